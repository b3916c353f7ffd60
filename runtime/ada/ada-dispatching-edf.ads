with Ada.Real_Time;
with Ada.Task_Identification;

--  Deadlines of tasks. Under earliest-deadline-first dispatching, they order the ready tasks of one priority.
--  RM: D.2.6
--  Example:
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
--     Due : constant Deadline := Clock + Milliseconds (10);
--     Set_Deadline (Due);
--     pragma Assert (Get_Deadline = Due);
package Ada.Dispatching.EDF is

   --  The time by which a task should have done its work.
   --  RM: D.2.6(1)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Due : constant Deadline := Clock + Milliseconds (10);
   --     Set_Deadline (Due);
   --     pragma Assert (Get_Deadline = Due);
   subtype Deadline is Ada.Real_Time.Time;

   --  How long after its release a task should have done its work.
   --  RM: D.2.6(14.1)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Allowed : constant Relative_Deadline := Milliseconds (10);
   --     Set_Relative_Deadline (Allowed);
   --     pragma Assert (Get_Relative_Deadline = Allowed);
   subtype Relative_Deadline is Ada.Real_Time.Time_Span;

   --  The deadline of a task that has none: the end of time.
   --  RM: D.2.6(13)
   --  Example:
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Get_Deadline = Default_Deadline);
   Default_Deadline : constant Deadline := Ada.Real_Time.Time_Last;

   --  The relative deadline of a task that has none.
   --  RM: D.2.6(13)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     pragma Assert (Default_Relative_Deadline = Time_Span_Last);
   Default_Relative_Deadline : constant Relative_Deadline := Ada.Real_Time.Time_Span_Last;

   --  Sets the deadline of T, which may let another task run.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.2.6(14)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Due : constant Deadline := Clock + Milliseconds (10);
   --     Set_Deadline (Due);
   --     pragma Assert (Get_Deadline = Due);
   procedure Set_Deadline (D : Deadline; T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task)
     with Import, Convention => Intrinsic, External_Name => "scheduling.set_deadline";

   --  The deadline of T.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.2.6(14)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Due : constant Deadline := Clock + Milliseconds (10);
   --     Set_Deadline (Due);
   --     pragma Assert (Get_Deadline = Due);
   function Get_Deadline (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return Deadline
     with Import, Convention => Intrinsic, External_Name => "scheduling.get_deadline";

   --  Sets the relative deadline of T.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.2.6(14.1)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Allowed : constant Relative_Deadline := Milliseconds (10);
   --     Set_Relative_Deadline (Allowed);
   --     pragma Assert (Get_Relative_Deadline = Allowed);
   procedure Set_Relative_Deadline
     (D : Relative_Deadline; T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task)
     with Import, Convention => Intrinsic, External_Name => "scheduling.set_relative_deadline";

   --  The relative deadline of T.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.2.6(14.1)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Allowed : constant Relative_Deadline := Milliseconds (10);
   --     Set_Relative_Deadline (Allowed);
   --     pragma Assert (Get_Relative_Deadline = Allowed);
   function Get_Relative_Deadline
     (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return Relative_Deadline
     with Import, Convention => Intrinsic, External_Name => "scheduling.get_relative_deadline";

   --  Waits until Delay_Until_Time, and wakes with the deadline Deadline_Offset after that time.
   --  Blocks: until Delay_Until_Time.
   --  Bounded error: to call it in a protected action.
   --  RM: D.2.6(15)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     Delay_Until_And_Set_Deadline (Clock + Milliseconds (10), Milliseconds (5));
   procedure Delay_Until_And_Set_Deadline
     (Delay_Until_Time : Ada.Real_Time.Time; Deadline_Offset : Ada.Real_Time.Time_Span)
     with Nonblocking => False;

   --  When T last became ready after waiting. It is recorded only under a dispatching policy.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  RM: D.2.6(14.2)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.EDF; use Ada.Dispatching.EDF;
   --     delay 0.1;
   --     pragma Assert (Get_Last_Release_Time <= Clock);
   function Get_Last_Release_Time
     (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return Ada.Real_Time.Time
     with Import, Convention => Intrinsic, External_Name => "scheduling.last_release_time";
end Ada.Dispatching.EDF;
