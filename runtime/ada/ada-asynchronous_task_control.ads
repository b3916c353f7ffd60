with Ada.Task_Identification;

--  Lets one task pause and resume another.
--  RM: D.11
--  Example:
--     with Ada.Asynchronous_Task_Control; use Ada.Asynchronous_Task_Control;
--     task Worker;
--     task body Worker is begin delay 0.1; end Worker;
--     Hold (Worker'Identity);
--     pragma Assert (Is_Held (Worker'Identity));
--     Continue (Worker'Identity);
package Ada.Asynchronous_Task_Control with Preelaborate is

   --  Stops T from running until Continue. T first finishes any protected action, and still runs on a
   --  priority that it inherits.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.11(5)
   --  Example:
   --     with Ada.Asynchronous_Task_Control; use Ada.Asynchronous_Task_Control;
   --     task Worker;
   --     task body Worker is begin delay 0.1; end Worker;
   --     Hold (Worker'Identity);
   --     pragma Assert (Is_Held (Worker'Identity));
   --     Continue (Worker'Identity);
   procedure Hold (T : Ada.Task_Identification.Task_Id)
     with Import, Convention => Intrinsic, External_Name => "scheduling.hold";

   --  Lets a held task run again. It does nothing to one that is not held.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.11(6)
   --  Example:
   --     with Ada.Asynchronous_Task_Control; use Ada.Asynchronous_Task_Control;
   --     task Worker;
   --     task body Worker is begin delay 0.1; end Worker;
   --     Hold (Worker'Identity);
   --     pragma Assert (Is_Held (Worker'Identity));
   --     Continue (Worker'Identity);
   procedure Continue (T : Ada.Task_Identification.Task_Id)
     with Import, Convention => Intrinsic, External_Name => "scheduling.continue";

   --  Whether T is held.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.11(7)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Asynchronous_Task_Control; use Ada.Asynchronous_Task_Control;
   --     pragma Assert (not Is_Held (Current_Task));
   function Is_Held (T : Ada.Task_Identification.Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "scheduling.is_held";
end Ada.Asynchronous_Task_Control;
