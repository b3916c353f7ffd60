-- case: a buffer serves its queues in order
-- prints: 1 2 11 3 12 13
with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   protected Slot is
      entry Put (Item : Integer);
      entry Get (Item : out Integer);
   private
      Held : Integer := 0;
   end Slot;
   protected body Slot is
      entry Put (Item : Integer) when Held = 0 is begin Held := Item; end Put;
      entry Get (Item : out Integer) when Held /= 0 is begin Item := Held; Held := 0; end Get;
   end Slot;
   task type Producer (Base : Integer);
   task body Producer is begin for Item in 1 .. 3 loop Slot.Put (Base + Item); end loop; end Producer;
   A : Producer (0);
   B : Producer (10);
   Item : Integer;
begin
   delay 0.1;
   for Round in 1 .. 6 loop
      Slot.Get (Item);
      Put (Item'Image ((if Round = 1 then 2 else 1) .. Item'Image'Last));
      delay 0.1;
   end loop;
end Main;

-- case: a caller opens the barrier by queuing, and a body's exception goes to its own caller
-- prints: main passed
-- prints: waiter failed
with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   protected Pair is entry Meet (Fail : Boolean); private Open : Boolean := False; end Pair;
   protected body Pair is
      entry Meet (Fail : Boolean) when Meet'Count = 2 or Open is
      begin
         Open := Meet'Count > 0;
         if Fail then raise Program_Error; end if;
      end Meet;
   end Pair;
   task Waiter;
   task body Waiter is
   begin
      Pair.Meet (Fail => True);
   exception
      when Program_Error => Put_Line ("waiter failed");
   end Waiter;
begin
   delay 0.1;
   Pair.Meet (Fail => False);
   Put_Line ("main passed");
end Main;

-- case: a body that raises still serves the queues, where a barrier then raises
-- prints: main: CONSTRAINT_ERROR
-- prints: waiter: PROGRAM_ERROR
with Ada.Exceptions, Ada.Text_IO; use Ada.Exceptions, Ada.Text_IO;
procedure Main is
   protected Meter is entry Clear; entry Await; private Divisor : Integer := 1; end Meter;
   protected body Meter is
      entry Clear when True is begin Divisor := 0; raise Constraint_Error; end Clear;
      entry Await when 10 / Divisor = 5 is begin null; end Await;
   end Meter;
   task Waiter;
   task body Waiter is
   begin
      Meter.Await;
   exception
      when E : others => Put_Line ("waiter: " & Exception_Name (E));
   end Waiter;
begin
   delay 0.1;
   Meter.Clear;
exception
   when E : others => Put_Line ("main: " & Exception_Name (E));
end Main;

-- case: a simple call serves an entry that needs its caller, and triggers the caller's own select
-- prints: triggered by main_task#1
with Ada.Task_Identification, Ada.Text_IO; use Ada.Task_Identification;
procedure Main is
   protected Alarm is entry Ring; entry Await (Who : out Task_Id); private Rung : Boolean := False; end Alarm;
   protected body Alarm is
      entry Ring when True is begin Rung := True; end Ring;
      entry Await (Who : out Task_Id) when Rung is begin Who := Await'Caller; end Await;
   end Alarm;
   Who : Task_Id;
begin
   select
      Alarm.Await (Who);
      Ada.Text_IO.Put_Line ("triggered by " & Image (Who));
   then abort
      Alarm.Ring;
      Ada.Text_IO.Put_Line ("not aborted");
   end select;
end Main;
