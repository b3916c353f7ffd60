package body Ada.Streams.Storage is
   procedure Take (From : in out Ring; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
      Length : constant Stream_Element_Count := Stream_Element_Count'Min (From.Count, Item'Length);
   begin
      Last := Item'First + (Length - 1);
      for Index in Item'First .. Last loop
         Item (Index) := From.Elements (From.Skipped + 1);
         From.Skipped := (From.Skipped + 1) mod From.Capacity;
      end loop;
      From.Count := From.Count - Length;
   end Take;

   procedure Add (To : in out Ring; Item : Stream_Element_Array) is
   begin
      if Item'Length > To.Capacity - To.Count then
         raise Constraint_Error with "the stream has no room for what is written";
      end if;
      for Element of Item loop
         To.Elements ((To.Skipped + To.Count) mod To.Capacity + 1) := Element;
         To.Count := To.Count + 1;
      end loop;
   end Add;
end Ada.Streams.Storage;
