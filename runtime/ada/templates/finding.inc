   function Find (Container : $Container; Item : Element_Type; Position : Cursor := No_Element) return Cursor is
      Here : Cursor := (if Position = No_Element then First (Container) else Member (Container.Data, Position));
   begin
      while Has_Element (Here) and then not (Held (Here).$Item = Item) loop
         Next (Here);
      end loop;
      return Here;
   end Find;

   function Reverse_Find (Container : $Container; Item : Element_Type; Position : Cursor := No_Element) return Cursor is
      Here : Cursor := (if Position = No_Element then Last (Container) else Member (Container.Data, Position));
   begin
      while Has_Element (Here) and then not (Held (Here).$Item = Item) loop
         Previous (Here);
      end loop;
      return Here;
   end Reverse_Find;

   function Contains (Container : $Container; Item : Element_Type) return Boolean is
     (Has_Element (Find (Container, Item)));

