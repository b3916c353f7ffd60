   --  Designates one element of one container, or none.
   type Cursor is private;

   Empty_$Container : constant $Container;
   No_Element : constant Cursor;

   function Has_Element (Position : Cursor) return Boolean;
   function Has_Element (Container : $Container; Position : Cursor) return Boolean;

   package ${Container}_Iterator_Interfaces is new Ada.Iterator_Interfaces (Cursor, Has_Element);

   type Constant_Reference_Type (Element : not null access constant Element_Type) is private
     with Implicit_Dereference => Element;
#if not Set
   type Reference_Type (Element : not null access Element_Type) is private
     with Implicit_Dereference => Element;
#end

   overriding function "=" (Left, Right : $Container) return Boolean;
   function Tampering_With_Cursors_Prohibited (Container : $Container) return Boolean;
#if Vector or Hashed or Bounded
   function Empty (Capacity : Count_Type := 10) return $Container;
#else
   function Empty return $Container;
#end

   --  The number of elements.
   function Length (Container : $Container) return Count_Type;

   function Is_Empty (Container : $Container) return Boolean;

   --  Removes every element.
   procedure Clear (Container : in out $Container);

   procedure Assign (Target : in out $Container; Source : $Container);
#if Hashed and Bounded
   function Copy (Source : $Container; Capacity : Count_Type := 0; Modulus : Hash_Type := 0) return $Container;
   function Default_Modulus (Capacity : Count_Type) return Hash_Type;
#elsif Vector or Hashed or Bounded
   function Copy (Source : $Container; Capacity : Count_Type := 0) return $Container;
#else
   function Copy (Source : $Container) return $Container;
#end
   procedure Move (Target : in out $Container; Source : in out $Container);
#if Vector or Hashed
   function Capacity (Container : $Container) return Count_Type;
   procedure Reserve_Capacity (Container : in out $Container; Capacity : Count_Type);
#end

   --  A copy of the element at Position.
   --  Raises: Constraint_Error if Position is No_Element.
   function Element (Position : Cursor) return Element_Type;

   function Element (Container : $Container; Position : Cursor) return Element_Type;
   procedure Replace_Element (Container : in out $Container; Position : Cursor; New_Item : Element_Type);
#if Map
   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Key : Key_Type; Element : Element_Type));
   procedure Query_Element
     (Container : Map; Position : Cursor; Process : not null access procedure (Key : Key_Type; Element : Element_Type));
   procedure Update_Element
     (Container : in out Map; Position : Cursor;
      Process : not null access procedure (Key : Key_Type; Element : in out Element_Type));
#else
   procedure Query_Element (Position : Cursor; Process : not null access procedure (Element : Element_Type));
   procedure Query_Element
     (Container : $Container; Position : Cursor; Process : not null access procedure (Element : Element_Type));
#end
#if Vector or List
   procedure Update_Element
     (Container : in out $Container; Position : Cursor;
      Process : not null access procedure (Element : in out Element_Type));
#end
   function Constant_Reference (Container : aliased $Container; Position : Cursor) return Constant_Reference_Type;
#if not Set
   function Reference (Container : aliased in out $Container; Position : Cursor) return Reference_Type;
#end

   --  A cursor at the first element, or No_Element if there is none.
   function First (Container : $Container) return Cursor;

   --  A cursor at the next element, or No_Element after the last.
   function Next (Position : Cursor) return Cursor;

   function Next (Container : $Container; Position : Cursor) return Cursor;
   procedure Next (Position : in out Cursor);
   procedure Next (Container : $Container; Position : in out Cursor);
   procedure Iterate (Container : $Container; Process : not null access procedure (Position : Cursor));

   --  For loops over cursors. Adding or deleting an element during such a loop raises Program_Error.
   function Iterate (Container : $Container) return ${Container}_Iterator_Interfaces.$Iterator'Class;
#if not Hashed

   function Iterate (Container : $Container; Start : Cursor) return ${Container}_Iterator_Interfaces.$Iterator'Class;
   procedure Reverse_Iterate (Container : $Container; Process : not null access procedure (Position : Cursor));
   function Last (Container : $Container) return Cursor;
   function Previous (Position : Cursor) return Cursor;
   function Previous (Container : $Container; Position : Cursor) return Cursor;
   procedure Previous (Position : in out Cursor);
   procedure Previous (Container : $Container; Position : in out Cursor);
   function First_Element (Container : $Container) return Element_Type;
   function Last_Element (Container : $Container) return Element_Type;
#end

