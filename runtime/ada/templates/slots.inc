#if Indefinite or Set
   type Slot is access Element_Type;
   procedure Free is new Ada.Unchecked_Deallocation (Element_Type, Slot);
   function New_Slot (Item : Element_Type) return Slot is (new Element_Type'(Item));
#else
   --  The record keeps an element whose discriminants have defaults unconstrained.
   type Box is record
      Item : aliased Element_Type;
   end record;
   type Slot is access Box;
   procedure Free is new Ada.Unchecked_Deallocation (Box, Slot);
   function New_Slot (Item : Element_Type) return Slot is (new Box'(Item => Item));
#end

   procedure Discard (Held : Slot) is
      Doomed : Slot := Held;
   begin
      Free (Doomed);
   end Discard;

