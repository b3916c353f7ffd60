pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
pragma Locking_Policy (Ceiling_Locking);
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Execution_Time;
procedure Three_Periods is
   Start : constant Time := Clock;
   procedure Work (Ms : Natural) is
      use type Ada.Execution_Time.CPU_Time;
      Stop : constant Ada.Execution_Time.CPU_Time := Ada.Execution_Time.Clock + Milliseconds (Ms);
   begin
      while Ada.Execution_Time.Clock < Stop loop null; end loop;
   end Work;
   task type Periodic (Period, Cost, Urgency : Natural) with Priority => Urgency;
   task body Periodic is
      Next : Time := Start;
   begin
      for Round in 1 .. 4200 / Period loop
         Work (Cost);
         Next := Next + Milliseconds (Period);
         delay until Next;
      end loop;
   end Periodic;
   Fast : Periodic (70, 30, 30);
   Middle : Periodic (120, 30, 20);
   Slow : Periodic (200, 50, 10);
begin
   null;
end Three_Periods;
