with System;
private with Ada.Finalization;

--  Calls a protected procedure when a task has used a given amount of processor time, to catch overruns.
--  RM: D.14.1
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Task_Identification; use Ada.Task_Identification;
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
--     protected Overrun is
--        procedure Report (TM : in out Timer);
--     end Overrun;
--     protected body Overrun is
--        procedure Report (TM : in out Timer) is
--        begin
--           Put_Line ("budget used up");
--        end Report;
--     end Overrun;
--     Me    : aliased constant Task_Id := Current_Task;
--     Watch : Timer (Me'Access);
--     Set_Handler (Watch, Milliseconds (1), Overrun.Report'Unrestricted_Access);
--     while Current_Handler (Watch) /= null loop
--        null;
--     end loop;
package Ada.Execution_Time.Timers is

   --  Watches the processor time of the task that T designates. It starts cleared, and is cleared when it
   --  ceases to exist.
   --  RM: D.14.1(11)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     pragma Assert (Current_Handler (Watch) = null);
   type Timer (T : not null access constant Ada.Task_Identification.Task_Id) is tagged limited private;

   --  What runs when a timer expires. The timer is cleared first. An exception from the handler is lost.
   --  'Access needs a protected object at library level.
   --  Bounded error: to block in the handler.
   --  RM: D.14.1(13)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     protected Overrun is
   --        procedure Report (TM : in out Timer);
   --     end Overrun;
   --     protected body Overrun is
   --        procedure Report (TM : in out Timer) is
   --        begin
   --           Put_Line ("budget used up");
   --        end Report;
   --     end Overrun;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     Set_Handler (Watch, Milliseconds (1), Overrun.Report'Unrestricted_Access);
   --     while Current_Handler (Watch) /= null loop
   --        null;
   --     end loop;
   type Timer_Handler is access protected procedure (TM : in out Timer);

   --  The lowest ceiling that the protected object of a handler may have.
   --  RM: D.14.1(21)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     Put_Line (Integer'Image (Min_Handler_Ceiling));
   Min_Handler_Ceiling : constant System.Any_Priority := System.Any_Priority'Last;

   --  Sets TM to call Handler when its task has used In_Time more. A null Handler clears the timer.
   --  Raises: Program_Error if TM.T.all is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.1(15)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     protected Overrun is
   --        procedure Report (TM : in out Timer);
   --     end Overrun;
   --     protected body Overrun is
   --        procedure Report (TM : in out Timer) is
   --        begin
   --           Put_Line ("budget used up");
   --        end Report;
   --     end Overrun;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     Set_Handler (Watch, Milliseconds (1), Overrun.Report'Unrestricted_Access);
   --     while Current_Handler (Watch) /= null loop
   --        null;
   --     end loop;
   procedure Set_Handler (TM : in out Timer; In_Time : Time_Span; Handler : Timer_Handler);

   --  Sets TM to call Handler when its task has used At_Time in all. A null Handler clears the timer.
   --  Raises: Program_Error if TM.T.all is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.1(15)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     protected Overrun is
   --        procedure Report (TM : in out Timer);
   --     end Overrun;
   --     protected body Overrun is
   --        procedure Report (TM : in out Timer) is
   --        begin
   --           Put_Line ("budget used up");
   --        end Report;
   --     end Overrun;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     Set_Handler (Watch, Ada.Execution_Time.Clock, Overrun.Report'Unrestricted_Access);
   --     while Current_Handler (Watch) /= null loop
   --        null;
   --     end loop;
   procedure Set_Handler (TM : in out Timer; At_Time : CPU_Time; Handler : Timer_Handler);

   --  The handler of TM, or null if it is not set.
   --  Raises: Program_Error if TM.T.all is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.1(18)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     pragma Assert (Current_Handler (Watch) = null);
   function Current_Handler (TM : Timer) return Timer_Handler;

   --  Clears TM. Cancelled says whether it was still set.
   --  Raises: Program_Error if TM.T.all is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.1(19)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     Was_Set : Boolean;
   --     Cancel_Handler (Watch, Was_Set);
   procedure Cancel_Handler (TM : in out Timer; Cancelled : out Boolean);

   --  How much more processor time the task may use before TM expires; zero if it is not set.
   --  Raises: Program_Error if TM.T.all is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.1(20)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     pragma Assert (Time_Remaining (Watch) = Time_Span_Zero);
   function Time_Remaining (TM : Timer) return Time_Span;

   --  For a system that has run out of timers. There is no limit here, so it is never raised.
   --  RM: D.14.1(14)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Timers; use Ada.Execution_Time.Timers;
   --     Me    : aliased constant Task_Id := Current_Task;
   --     Watch : Timer (Me'Access);
   --     begin
   --        Set_Handler (Watch, Milliseconds (1), null);
   --     exception
   --        when Timer_Resource_Error => Put_Line ("no timer left");
   --     end;
   Timer_Resource_Error : exception;
private
   function Create return System.Runtime_Handle
     with Import, Convention => Intrinsic, External_Name => "cpu_timers.create";

   type Timer (T : not null access constant Ada.Task_Identification.Task_Id) is
     new Ada.Finalization.Limited_Controlled with record
      Handle : System.Runtime_Handle := Create;
   end record;

   overriding procedure Finalize (TM : in out Timer);
end Ada.Execution_Time.Timers;
