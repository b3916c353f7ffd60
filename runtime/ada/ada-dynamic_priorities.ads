with Ada.Task_Identification;
with System;

--  Changes the priority of a task while it runs.
--  RM: D.5.1
--  Example:
--     with System;
--     with Ada.Dynamic_Priorities; use Ada.Dynamic_Priorities;
--     Set_Priority (Get_Priority + 1);
--     pragma Assert (Get_Priority = System.Default_Priority + 1);
package Ada.Dynamic_Priorities with Preelaborate is

   --  Sets the base priority of T, once it is outside any protected action, and puts it last among the ready
   --  tasks of that priority. It does nothing to a terminated task.
   --  Raises: Program_Error if T is Null_Task_Id.
   --  Bounded error: to raise T above the ceiling of a protected object on whose entry it is queued.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.5.1(7)
   --  Example:
   --     with System;
   --     with Ada.Dynamic_Priorities; use Ada.Dynamic_Priorities;
   --     Set_Priority (Get_Priority + 1);
   --     pragma Assert (Get_Priority = System.Default_Priority + 1);
   procedure Set_Priority
     (Priority : System.Any_Priority; T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task)
     with Import, Convention => Intrinsic, External_Name => "scheduling.set_priority";

   --  The base priority of T, without any that it inherits from a caller or a ceiling.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.5.1(8)
   --  Example:
   --     with System;
   --     with Ada.Dynamic_Priorities; use Ada.Dynamic_Priorities;
   --     pragma Assert (Get_Priority = System.Default_Priority);
   function Get_Priority
     (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return System.Any_Priority
     with Import, Convention => Intrinsic, External_Name => "scheduling.get_priority";
end Ada.Dynamic_Priorities;
