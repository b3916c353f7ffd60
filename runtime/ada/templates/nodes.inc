#include store.inc
#if Map
   type Key_Slot is access Key_Type;
   procedure Free is new Ada.Unchecked_Deallocation (Key_Type, Key_Slot);

   function New_Node (Key : Key_Slot; Item : Slot) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.create";
   function Key_Of (Position : Cursor) return Key_Slot
     with Import, Convention => Intrinsic, External_Name => "nodes.key";
   procedure Set_Key (Position : Cursor; Key : Key_Slot)
     with Import, Convention => Intrinsic, External_Name => "nodes.set_key";
#else
   function New_Node (Item : Slot) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.create_item";
#end
#if Set
   function Key_Of (Position : Cursor) return Slot
     with Import, Convention => Intrinsic, External_Name => "nodes.item";
#end
   function Held (Position : Cursor) return Slot
     with Import, Convention => Intrinsic, External_Name => "nodes.item";
   procedure Set_Held (Position : Cursor; Item : Slot)
     with Import, Convention => Intrinsic, External_Name => "nodes.set_item";
   function Owner (Position : Cursor) return Store
     with Import, Convention => Intrinsic, External_Name => "nodes.table";

   --  Both return Position, once it is known to belong to Data. Member also refuses No_Element.
   function Within (Data : Store; Position : Cursor) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.within";
   function Member (Data : Store; Position : Cursor) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.member";

   function Clone (Data : Store) return Store
     with Import, Convention => Intrinsic, External_Name => "nodes.clone";
   procedure Unlink (Position : Cursor)
     with Import, Convention => Intrinsic, External_Name => "nodes.unlink";
   function Head (Data : Store) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.first";
   function After (Position : Cursor) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.next";
#if not Hashed
   function Tail (Data : Store) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.last";
   function Behind (Position : Cursor) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.previous";

   function Last (Container : $Container) return Cursor is (Tail (Container.Data));
   function Previous (Position : Cursor) return Cursor is (Behind (Position));
#end
   function First (Container : $Container) return Cursor is (Head (Container.Data));
   function Next (Position : Cursor) return Cursor is (After (Position));
   function Has_Element (Position : Cursor) return Boolean is (Position /= No_Element);

   procedure Remove (Position : Cursor) is
      Item : constant Slot := Held (Position);
#if Map
      Key  : Key_Slot := Key_Of (Position);
#end
   begin
      Unlink (Position);
#if Map
      Free (Key);
#end
      Discard (Item);
   end Remove;

   procedure Overwrite (Position : Cursor; New_Item : Element_Type) is
#if Indefinite or Set
      Old : constant Slot := Held (Position);
   begin
      Set_Held (Position, New_Slot (New_Item));
      Discard (Old);
#else
   begin
      Held (Position).Item := New_Item;
#end
   end Overwrite;
#if not Set

   procedure Replace_Element (Container : in out $Container; Position : Cursor; New_Item : Element_Type) is
   begin
      Overwrite (Member (Container.Data, Position), New_Item);
   end Replace_Element;
#end

   procedure Clear (Container : in out $Container) is
   begin
      while Size (Container.Data) > 0 loop
#if Hashed
         Remove (Head (Container.Data));
#else
         Remove (Tail (Container.Data));
#end
      end loop;
   end Clear;

   overriding procedure Adjust (Container : in out $Container) is
      Position : Cursor;
   begin
      Container.Data := Clone (Container.Data);
      Position := Head (Container.Data);
      while Position /= No_Element loop
#if Map
         Set_Key (Position, new Key_Type'(Key_Of (Position).all));
#end
         Set_Held (Position, New_Slot (Held (Position).$Item));
         Position := After (Position);
      end loop;
   end Adjust;

   --  Adds a copy of each element of Source to Target.
   procedure Duplicate (Target : in out $Container; Source : $Container) is
      Position : Cursor := Head (Source.Data);
   begin
      while Position /= No_Element loop
#if List
         Append (Target, Held (Position).$Item);
#else
         Insert (Target, ${Key_First}Held (Position).$Item);
#end
         Position := After (Position);
      end loop;
   end Duplicate;

