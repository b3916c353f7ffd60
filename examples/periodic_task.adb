--  Two tasks that each do 30 ms of work every 100 ms. Steady waits until an absolute time and keeps its period.
--  Drifting waits for a duration, so the time of its work is added to every cycle.
--
--  Time is virtual, so the run takes no waiting. Remove the bounds of the loops, and --until 2 ends it instead.
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;

procedure Periodic_Task is
   Period : constant Time_Span := Milliseconds (100);
   Start  : constant Time := Clock;

   procedure Work (Who : String) is
      Elapsed : constant Integer := (Clock - Start) / Milliseconds (10) * 10;
   begin
      Put_Line (Who & " starts a cycle at" & Elapsed'Image & " ms");
      delay 0.03;
   end Work;

   task Steady;
   task Drifting;

   task body Steady is
      Next : Time := Start;
   begin
      for Cycle in 1 .. 5 loop
         Next := Next + Period;
         delay until Next;
         Work ("steady  ");
      end loop;
   end Steady;

   task body Drifting is
   begin
      delay 0.02;
      for Cycle in 1 .. 5 loop
         delay To_Duration (Period);
         Work ("drifting");
      end loop;
   end Drifting;
begin
   null;
end Periodic_Task;
