with Ada.Exceptions;
with Ada.Task_Identification;

--  Calls a protected procedure when a task ends, and says why it ended. Without one, an exception that kills
--  a task goes unnoticed.
--  RM: C.7.3
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Task_Identification; use Ada.Task_Identification;
--     with Ada.Exceptions; use Ada.Exceptions;
--     with Ada.Task_Termination; use Ada.Task_Termination;
--     protected Log is
--        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence);
--     end Log;
--     protected body Log is
--        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence) is
--        begin
--           Put_Line (Image (T) & " ended: " & Cause'Image);
--        end Ended;
--     end Log;
--     Set_Dependents_Fallback_Handler (Log.Ended'Unrestricted_Access);
--     declare
--        task Worker;
--        task body Worker is begin null; end Worker;
--     begin
--        null;
--     end;
package Ada.Task_Termination with Preelaborate is

   --  Why a task ended. Normal: it reached its end, or took a terminate alternative. Abnormal: it was
   --  aborted. Unhandled_Exception: an exception left its body.
   --  RM: C.7.3(8)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Termination; use Ada.Task_Termination;
   --     for Cause in Cause_Of_Termination loop
   --        Put_Line (Cause'Image);
   --     end loop;
   type Cause_Of_Termination is (Normal, Abnormal, Unhandled_Exception);

   --  What runs as the last act of a terminating task T. X is the exception that killed it, or
   --  Null_Occurrence. An exception from the handler is lost. 'Access needs a protected object at library
   --  level.
   --  Bounded error: to block in the handler.
   --  RM: C.7.3(8)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Exceptions; use Ada.Exceptions;
   --     with Ada.Task_Termination; use Ada.Task_Termination;
   --     protected Log is
   --        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence);
   --     end Log;
   --     protected body Log is
   --        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence) is
   --        begin
   --           Put_Line (Image (T) & " ended: " & Cause'Image);
   --        end Ended;
   --     end Log;
   --     Set_Dependents_Fallback_Handler (Log.Ended'Unrestricted_Access);
   --     declare
   --        task Worker;
   --        task body Worker is begin null; end Worker;
   --     begin
   --        null;
   --     end;
   type Termination_Handler is access protected procedure
     (Cause : Cause_Of_Termination; T : Ada.Task_Identification.Task_Id; X : Ada.Exceptions.Exception_Occurrence);

   --  Sets the handler for the tasks that depend on the calling task, directly or not, and have no specific
   --  handler. The nearest such handler wins. It does not apply to the calling task itself. Null clears it.
   --  RM: C.7.3(10)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Exceptions; use Ada.Exceptions;
   --     with Ada.Task_Termination; use Ada.Task_Termination;
   --     protected Log is
   --        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence);
   --     end Log;
   --     protected body Log is
   --        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence) is
   --        begin
   --           Put_Line (Image (T) & " ended: " & Cause'Image);
   --        end Ended;
   --     end Log;
   --     Set_Dependents_Fallback_Handler (Log.Ended'Unrestricted_Access);
   --     declare
   --        task Worker;
   --        task body Worker is begin null; end Worker;
   --     begin
   --        null;
   --     end;
   procedure Set_Dependents_Fallback_Handler (Handler : Termination_Handler)
     with Import, Convention => Intrinsic, External_Name => "termination.set_fallback_handler";

   --  The handler that the calling task has set for its dependents, or null.
   --  RM: C.7.3(11)
   --  Example:
   --     with Ada.Task_Termination; use Ada.Task_Termination;
   --     pragma Assert (Current_Task_Fallback_Handler = null);
   function Current_Task_Fallback_Handler return Termination_Handler
     with Import, Convention => Intrinsic, External_Name => "termination.fallback_handler";

   --  Sets the handler for T alone, which takes the place of any fall-back handler. Null clears it.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.3(12)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Exceptions; use Ada.Exceptions;
   --     with Ada.Task_Termination; use Ada.Task_Termination;
   --     protected Log is
   --        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence);
   --     end Log;
   --     protected body Log is
   --        procedure Ended (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence) is
   --        begin
   --           Put_Line (Image (T) & " ended: " & Cause'Image);
   --        end Ended;
   --     end Log;
   --     task Worker;
   --     task body Worker is begin delay 0.1; end Worker;
   --     Set_Specific_Handler (Worker'Identity, Log.Ended'Unrestricted_Access);
   procedure Set_Specific_Handler (T : Ada.Task_Identification.Task_Id; Handler : Termination_Handler)
     with Import, Convention => Intrinsic, External_Name => "termination.set_specific_handler";

   --  The handler set for T alone, or null.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.3(13)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Task_Termination; use Ada.Task_Termination;
   --     pragma Assert (Specific_Handler (Current_Task) = null);
   function Specific_Handler (T : Ada.Task_Identification.Task_Id) return Termination_Handler
     with Import, Convention => Intrinsic, External_Name => "termination.specific_handler";
end Ada.Task_Termination;
