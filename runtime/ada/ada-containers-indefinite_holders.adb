with Ada.Unchecked_Deallocation;

package body Ada.Containers.Indefinite_Holders is
   procedure Free is new Ada.Unchecked_Deallocation (Element_Type, Slot);

   function Held (Container : Holder) return Slot is
     (if Container.Item /= null then Container.Item else raise Constraint_Error with "the holder is empty");

   overriding procedure Adjust (Container : in out Holder) is
   begin
      if Container.Item /= null then
         Container.Item := new Element_Type'(Container.Item.all);
      end if;
   end Adjust;

   overriding procedure Finalize (Container : in out Holder) is
   begin
      Free (Container.Item);
   end Finalize;

   overriding function "=" (Left, Right : Holder) return Boolean is
     (if Left.Item = null or else Right.Item = null then Left.Item = Right.Item else Left.Item.all = Right.Item.all);

   function Empty return Holder is (Empty_Holder);
   function To_Holder (New_Item : Element_Type) return Holder is
     (Ada.Finalization.Controlled with Item => new Element_Type'(New_Item));
   function Is_Empty (Container : Holder) return Boolean is (Container.Item = null);
   function Element (Container : Holder) return Element_Type is (Held (Container).all);
   function Copy (Source : Holder) return Holder is (Source);

   function Constant_Reference (Container : aliased Holder) return Constant_Reference_Type is
     (Element => Held (Container).all'Access);
   function Reference (Container : aliased in out Holder) return Reference_Type is
     (Element => Held (Container).all'Access);

   procedure Clear (Container : in out Holder) is
   begin
      Free (Container.Item);
   end Clear;

   procedure Replace_Element (Container : in out Holder; New_Item : Element_Type) is
      Old : Slot := Container.Item;
   begin
      Container.Item := new Element_Type'(New_Item);
      Free (Old);
   end Replace_Element;

   procedure Query_Element (Container : Holder; Process : not null access procedure (Element : Element_Type)) is
   begin
      Process (Held (Container).all);
   end Query_Element;

   procedure Update_Element
     (Container : in out Holder; Process : not null access procedure (Element : in out Element_Type)) is
   begin
      Process (Held (Container).all);
   end Update_Element;

   procedure Assign (Target : in out Holder; Source : Holder) is
   begin
      Target := Source;
   end Assign;

   procedure Move (Target : in out Holder; Source : in out Holder) is
   begin
      if Target.Item /= Source.Item then
         Clear (Target);
         Swap (Target, Source);
      end if;
   end Move;

   procedure Swap (Left, Right : in out Holder) is
      Saved : constant Slot := Left.Item;
   begin
      Left.Item := Right.Item;
      Right.Item := Saved;
   end Swap;

   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : Holder) is
   begin
      Boolean'Write (Stream, Is_Empty (Container));
      if not Is_Empty (Container) then
         Element_Type'Output (Stream, Container.Item.all);
      end if;
   end Write;

   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : out Holder) is
   begin
      Clear (Container);
      if not Boolean'Input (Stream) then
         Replace_Element (Container, Element_Type'Input (Stream));
      end if;
   end Read;
end Ada.Containers.Indefinite_Holders;
