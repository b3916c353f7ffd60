--  A bounded buffer between a fast producer and a slow consumer. The barriers of Put and Get do all the waiting:
--  the producer queues on Put while the buffer is full, and the consumer on Get while it is empty.
with Ada.Text_IO; use Ada.Text_IO;

procedure Producer_Consumer is
   Item_Count : constant := 6;

   type Slot is mod 3;
   type Ring is array (Slot) of Integer;

   protected Buffer is
      entry Put (Item : Integer);
      entry Get (Item : out Integer);
   private
      Items      : Ring;
      Head, Tail : Slot := 0;
      Used       : Natural := 0;
   end Buffer;

   protected body Buffer is
      entry Put (Item : Integer) when Used < Ring'Length is
      begin
         Items (Tail) := Item;
         Tail := Tail + 1;
         Used := Used + 1;
      end Put;

      entry Get (Item : out Integer) when Used > 0 is
      begin
         Item := Items (Head);
         Head := Head + 1;
         Used := Used - 1;
      end Get;
   end Buffer;

   task Producer;
   task Consumer;

   task body Producer is
   begin
      for Item in 1 .. Item_Count loop
         delay 0.1;
         Buffer.Put (Item);
         Put_Line ("produced" & Item'Image);
      end loop;
   end Producer;

   task body Consumer is
      Item  : Integer;
      Total : Integer := 0;
   begin
      for Round in 1 .. Item_Count loop
         delay 0.45;
         Buffer.Get (Item);
         delay 0.01;
         Put_Line ("            consumed" & Item'Image);
         Total := Total + Item;
      end loop;
      Put_Line ("total:" & Total'Image);
   end Consumer;
begin
   --  Both tasks start here, and the procedure does not return until both have ended.
   null;
end Producer_Consumer;
