   --  The first element from Position on that equals Item, or No_Element.
   function Find (Container : $Container; Item : Element_Type; Position : Cursor := No_Element) return Cursor;

   function Reverse_Find (Container : $Container; Item : Element_Type; Position : Cursor := No_Element) return Cursor;
   function Contains (Container : $Container; Item : Element_Type) return Boolean;
   procedure Delete (Container : in out $Container; Position : in out Cursor; Count : Count_Type := 1);
   procedure Delete_First (Container : in out $Container; Count : Count_Type := 1);
   procedure Delete_Last (Container : in out $Container; Count : Count_Type := 1);
   procedure Reverse_Elements (Container : in out $Container);
   procedure Swap (Container : in out $Container; I, J : Cursor);

   --  Sorts and merges in the order that "<" gives.
   generic
      with function "<" (Left, Right : Element_Type) return Boolean is <>;
   package Generic_Sorting is
      function Is_Sorted (Container : $Container) return Boolean;
      procedure Sort (Container : in out $Container);
      procedure Merge (Target : in out $Container; Source : in out $Container);
   end Generic_Sorting;
