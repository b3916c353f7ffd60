private with Ada.Finalization;
private with Ada.Streams;

--  Holds one value of any size or tag, or none, so that it can be a component or be replaced.
--  RM: A.18.18
generic
   type Element_Type (<>) is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Indefinite_Holders with Preelaborate is
   type Holder is tagged private;
   Empty_Holder : constant Holder;

   overriding function "=" (Left, Right : Holder) return Boolean;
   function Empty return Holder;
   function To_Holder (New_Item : Element_Type) return Holder;
   function Is_Empty (Container : Holder) return Boolean;
   procedure Clear (Container : in out Holder);

   --  A copy of the value.
   --  Raises: Constraint_Error if the holder is empty.
   function Element (Container : Holder) return Element_Type;

   procedure Replace_Element (Container : in out Holder; New_Item : Element_Type);
   procedure Query_Element (Container : Holder; Process : not null access procedure (Element : Element_Type));
   procedure Update_Element
     (Container : in out Holder; Process : not null access procedure (Element : in out Element_Type));

   type Constant_Reference_Type (Element : not null access constant Element_Type) is private
     with Implicit_Dereference => Element;
   type Reference_Type (Element : not null access Element_Type) is private
     with Implicit_Dereference => Element;

   function Constant_Reference (Container : aliased Holder) return Constant_Reference_Type;
   function Reference (Container : aliased in out Holder) return Reference_Type;
   procedure Assign (Target : in out Holder; Source : Holder);
   function Copy (Source : Holder) return Holder;
   procedure Move (Target : in out Holder; Source : in out Holder);
   procedure Swap (Left, Right : in out Holder);
private
   type Slot is access Element_Type;

   type Holder is new Ada.Finalization.Controlled with record
      Item : Slot;
   end record
     with Read => Read, Write => Write;

   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : out Holder);
   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : Holder);
   overriding procedure Adjust (Container : in out Holder);
   overriding procedure Finalize (Container : in out Holder);

   type Constant_Reference_Type (Element : not null access constant Element_Type) is null record;
   type Reference_Type (Element : not null access Element_Type) is null record;

   Empty_Holder : constant Holder := (Ada.Finalization.Controlled with Item => null);
end Ada.Containers.Indefinite_Holders;
