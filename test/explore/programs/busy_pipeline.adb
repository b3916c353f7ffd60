--  EXPECT: deadlock. Loops that count, or that empty a container, are not spinning.
with Ada.Containers.Vectors;
with Ada.Text_IO;
procedure Busy_Pipeline is
   Bug : constant Boolean := True;
   package Lists is new Ada.Containers.Vectors (Positive, Integer);
   protected Box is
      entry Put (Item : Integer);
      entry Get (Item : out Integer);
   private
      Value : Integer := 0;
      Full  : Boolean := False;
   end Box;
   protected body Box is
      entry Put (Item : Integer) when not Full is
      begin
         Value := Item;
         Full := True;
      end Put;
      entry Get (Item : out Integer) when Full is
      begin
         Item := Value;
         Full := False;
      end Get;
   end Box;
   task Producer;
   task body Producer is
      Items : Lists.Vector := [0, 0, 0];
   begin
      while not Items.Is_Empty loop
         Box.Put (Items.Last_Element);
         Items.Delete_Last;
      end loop;
   end Producer;
   Item, Count : Integer := 0;
begin
   while Count < (if Bug then 4 else 3) loop
      Box.Get (Item);
      Ada.Text_IO.Put_Line (Item'Image);
      Count := Count + 1;
   end loop;
end Busy_Pipeline;
