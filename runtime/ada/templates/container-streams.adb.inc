   --  The length, and then each key and element, as GNAT lays them out.
   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : $Container) is
      Position : Cursor := First (Container);
   begin
      Count_Type'Write (Stream, Length (Container));
      while Has_Element (Position) loop
#if Indefinite and Vector
         Boolean'Write (Stream, True);
#elsif Map
         Key_Type'$Writing (Stream, Key (Position));
#end
         Element_Type'$Writing (Stream, Element (Position));
         Next (Position);
      end loop;
   end Write;

   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : out $Container) is
   begin
      Clear (Container);
      for Count in 1 .. Count_Type'Input (Stream) loop
         declare
#if Indefinite and Vector
            Is_Present : constant Boolean := Boolean'Input (Stream);
#elsif Indefinite and Map
            New_Key : constant Key_Type := Key_Type'Input (Stream);
#elsif Map
            New_Key : Key_Type;
#end
#if Indefinite
            New_Item : constant Element_Type := Element_Type'Input (Stream);
         begin
#else
            New_Item : Element_Type;
         begin
#if Map
            Key_Type'Read (Stream, New_Key);
#end
            Element_Type'Read (Stream, New_Item);
#end
#if Map
            Insert (Container, New_Key, New_Item);
#elsif Set
            Insert (Container, New_Item);
#else
            Append (Container, New_Item, Count => 1);
#end
         end;
      end loop;
   end Read;
