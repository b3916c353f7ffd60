-- case: an interrupt handler raises
-- says: exception: Device.Handle, the handler of interrupt 3, raises PROGRAM_ERROR
-- prints: goes on
package Board is
   protected Device is procedure Handle with Attach_Handler => 3; end Device;
end Board;
package body Board is
   protected body Device is procedure Handle is begin raise Program_Error; end Handle; end Device;
end Board;
with Ada.Interrupts.Simulation, Ada.Text_IO, Board;
procedure Main is
begin
   Ada.Interrupts.Simulation.Generate (3);
   Ada.Text_IO.Put_Line ("goes on");
end Main;

-- case: an execution-time timer's handler raises
-- says: exception: Watch.Ring, the handler of the execution-time timer, raises PROGRAM_ERROR
with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
package Dog is
   protected Watch is procedure Ring (T : in out Timer); end Watch;
end Dog;
package body Dog is
   protected body Watch is procedure Ring (T : in out Timer) is begin raise Program_Error; end Ring; end Watch;
end Dog;
with Ada.Execution_Time.Timers, Ada.Real_Time, Ada.Task_Identification, Dog;
procedure Main is
   Me : aliased constant Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task;
   T  : Ada.Execution_Time.Timers.Timer (Me'Access);
begin
   T.Set_Handler (Ada.Real_Time.Time_Span_Zero, Dog.Watch.Ring'Access);
   delay 0.1;
end Main;

-- case: Set_Handler checks the ceiling, and a handler that passes may raise
-- prints: refused
-- says: exception: High.Ring, the handler of a timing event, raises CONSTRAINT_ERROR
pragma Locking_Policy (Ceiling_Locking);
with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
package Alarms is
   protected type Alarm (Ceiling : Integer) with Interrupt_Priority => Ceiling is
      procedure Ring (E : in out Timing_Event);
   end Alarm;
   Low   : Alarm (97);
   High  : Alarm (98);
   Event : Timing_Event;
end Alarms;
package body Alarms is
   protected body Alarm is
      procedure Ring (E : in out Timing_Event) is begin raise Constraint_Error; end Ring;
   end Alarm;
end Alarms;
with Ada.Real_Time, Ada.Text_IO, Alarms; use Alarms;
procedure Main is
begin
   Event.Set_Handler (Ada.Real_Time.Milliseconds (1), High.Ring'Access);
   delay 0.1;
   Event.Set_Handler (Ada.Real_Time.Milliseconds (1), Low.Ring'Access);
exception
   when Program_Error => Ada.Text_IO.Put_Line ("refused");
end Main;

-- case: a task ends under No_Task_Termination
-- says: bounded-error: task Brief ends, against the restriction No_Task_Termination
-- omits: main
-- explore: bounded-error
pragma Restrictions (No_Task_Termination);
package Crew is task Brief; end Crew;
package body Crew is task body Brief is begin null; end Brief; end Crew;
with Crew;
procedure Main is begin null; end Main;

-- case: a live task with discriminants is freed
-- says: bounded-error: task Early is freed before it has terminated
-- omits: Late
-- omits: Plain
-- explore: bounded-error
with Ada.Unchecked_Deallocation;
procedure Main is
   task type Helper (Id : Positive);
   task body Helper is begin delay 1.0; end Helper;
   task type Simple;
   task body Simple is begin delay 1.0; end Simple;
   type Ref is access Helper;
   type Simple_Ref is access Simple;
   procedure Free is new Ada.Unchecked_Deallocation (Helper, Ref);
   procedure Free is new Ada.Unchecked_Deallocation (Simple, Simple_Ref);
   Early : Ref := new Helper (1);
   Late  : Ref := new Helper (2);
   Plain : Simple_Ref := new Simple;
begin
   Free (Early);
   Free (Plain);
   delay 2.0;
   Free (Late);
end Main;

-- case: a task is allocated after its master has awaited its tasks
-- prints: too late
with Ada.Finalization, Ada.Text_IO;
procedure Main is
   task type Late;
   task body Late is begin Ada.Text_IO.Put_Line ("ran"); end Late;
   type Ref is access Late;
   R : Ref;
   type Guard is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Finalize (X : in out Guard) is
   begin
      R := new Late;
   exception
      when Program_Error => Ada.Text_IO.Put_Line ("too late");
   end Finalize;
   X : Guard;
begin
   null;
end Main;

-- case: the trace tells of timeouts
-- traces: main_task calls Server.Slow, with a timeout at 1 s
-- traces: main_task passes its timeout at 1 s, but waits on: its call of Server.Slow was already accepted
-- traces: main_task cancels the call of Server.Slow, at its timeout
-- traces: main_task calls Server.Slow, if it can be served at once
procedure Main is
   task Server is entry Slow; end Server;
   task body Server is begin accept Slow do delay 2.0; end Slow; delay 2.0; end Server;
begin
   select Server.Slow; or delay 1.0; end select;
   select Server.Slow; or delay 1.0; end select;
   select Server.Slow; else null; end select;
end Main;
