private with System;

--  Names tasks by value, so that a program can store them, compare them, print them and ask about their
--  state.
--  RM: C.7.1
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Task_Identification; use Ada.Task_Identification;
--     Put_Line ("I am " & Image (Current_Task));
package Ada.Task_Identification with Preelaborate is

   --  Identifies one task, or none. A new object holds Null_Task_Id. T'Identity, E'Caller and Current_Task
   --  give the others.
   --  Erroneous: to use the value once the task object has ceased to exist.
   --  RM: C.7.1(5)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     task Worker;
   --     task body Worker is begin null; end Worker;
   --     Id : constant Task_Id := Worker'Identity;
   --     Put_Line (Image (Id));
   type Task_Id is private;

   --  The value that identifies no task.
   --  RM: C.7.1(5)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     Owner : Task_Id;
   --     pragma Assert (Owner = Null_Task_Id);
   Null_Task_Id : constant Task_Id;

   --  True when both identify one and the same task, or both are Null_Task_Id.
   --  Erroneous: if either task object has ceased to exist.
   --  RM: C.7.1(6)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     pragma Assert (Current_Task = Environment_Task);
   function "=" (Left, Right : Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "task_identification.equal";

   --  A text that tells T apart from other tasks: its name and a number. It is empty for Null_Task_Id.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.1(7)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     Put_Line (Image (Current_Task));
   --     pragma Assert (Image (Null_Task_Id) = "");
   function Image (T : Task_Id) return String
     with Import, Convention => Intrinsic, External_Name => "task_identification.image";

   --  The task that makes this call. In an accept statement that is the accepting task; E'Caller gives the
   --  other one.
   --  Bounded error: to call it in an entry body or barrier, an interrupt handler, or the finalization of a
   --    task attribute, since any task may be running that code. In an entry body, use E'Caller.
   --  RM: C.7.1(8)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     task Worker;
   --     task body Worker is
   --     begin
   --        pragma Assert (Current_Task = Worker'Identity);
   --     end Worker;
   function Current_Task return Task_Id
     with Import, Convention => Intrinsic, External_Name => "task_identification.current_task";

   --  The task that elaborates the library units and then calls the main subprogram.
   --  RM: C.7.1(8.1)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     pragma Assert (Current_Task = Environment_Task);
   function Environment_Task return Task_Id
     with Import, Convention => Intrinsic, External_Name => "task_identification.environment_task";

   --  Aborts T and the tasks that depend on it, as an abort statement does. Aborting the environment task
   --  ends the whole program.
   --  Raises: Program_Error if T is Null_Task_Id.
   --  Blocks: potentially, so it does not belong in a protected action.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.1(9)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     task Sleeper;
   --     task body Sleeper is begin delay 60.0; end Sleeper;
   --     Abort_Task (Sleeper'Identity);
   --     pragma Assert (not Sleeper'Callable);
   procedure Abort_Task (T : Task_Id)
     with Import, Convention => Intrinsic, External_Name => "task_identification.abort_task", Nonblocking => False;

   --  T'Terminated: whether the task has ended, with all its dependents, and has been finalized.
   --  Raises: Program_Error if T is Null_Task_Id.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.1(10)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     task Brief;
   --     task body Brief is begin null; end Brief;
   --     delay 0.1;
   --     pragma Assert (Is_Terminated (Brief'Identity));
   function Is_Terminated (T : Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "task_identification.is_terminated";

   --  T'Callable: True until the task completes or is aborted. For the environment task it turns False when
   --  the main subprogram has ended, which tells a library-level task that it is time to stop.
   --  Raises: Program_Error if T is Null_Task_Id.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.1(10)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     pragma Assert (Is_Callable (Environment_Task));
   function Is_Callable (T : Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "task_identification.is_callable";

   --  Whether T has finished elaborating its declarations, successfully or not. For the environment task:
   --  whether all library units are elaborated.
   --  Raises: Program_Error if T is Null_Task_Id.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.1(10.1)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     task Worker;
   --     task body Worker is begin null; end Worker;
   --     delay 0.0;
   --     pragma Assert (Activation_Is_Complete (Worker'Identity));
   function Activation_Is_Complete (T : Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "task_identification.activation_is_complete";
private
   type Task_Id is new System.Runtime_Handle;
   Null_Task_Id : constant Task_Id := null;
end Ada.Task_Identification;
