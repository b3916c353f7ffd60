with Ada.Task_Identification; use Ada.Task_Identification;

--  Gives every task, present and future, a variable of its own. Each instance adds one. Its operations on one
--  task's variable are atomic. The variable is finalized when the task terminates or the instance ceases to
--  exist.
--  RM: C.7.2
--  Example:
--     with Ada.Task_Attributes;
--     package Score is new Ada.Task_Attributes (Integer, Initial_Value => 0);
--     Score.Set_Value (Score.Value + 1);
generic
   --  The type of each task's variable.
   --  Bounded error: for its Adjust or Finalize to use task attributes, or to call Current_Task while the
   --    attribute is being finalized.
   --  RM: C.7.2(8)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Is_Busy is new Ada.Task_Attributes (Attribute => Boolean, Initial_Value => False);
   --     Is_Busy.Set_Value (True);
   type Attribute is private;

   --  What each task's variable holds until it is changed.
   --  RM: C.7.2(8)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Lives is new Ada.Task_Attributes (Integer, Initial_Value => 9);
   --     Lives.Set_Value (Lives.Value - 1);
   --     pragma Assert (Lives.Value = 8);
   Initial_Value : Attribute;
package Ada.Task_Attributes is

   --  Designates one task's variable; Reference gives it.
   --  Erroneous: to dereference it after Reinitialize or after the task terminates, or while another task
   --    uses the same variable.
   --  RM: C.7.2(14)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Score is new Ada.Task_Attributes (Integer, Initial_Value => 0);
   --     Mine : constant Score.Attribute_Handle := Score.Reference;
   --     Mine.all := 3;
   type Attribute_Handle is access all Attribute;

   --  What the variable of T holds now.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.2(9)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Score is new Ada.Task_Attributes (Integer, Initial_Value => 0);
   --     Mine : constant Integer := Score.Value;
   --     pragma Assert (Mine = 0);
   function Value (T : Task_Id := Current_Task) return Attribute;

   --  A handle on the variable of T, to change it in place. Unlike the other operations, a use of the handle
   --  is not atomic.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist; to use the handle after Reinitialize, or after T
   --    terminates.
   --  RM: C.7.2(10)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Score is new Ada.Task_Attributes (Integer, Initial_Value => 0);
   --     Score.Reference.all := 7;
   --     pragma Assert (Score.Value = 7);
   function Reference (T : Task_Id := Current_Task) return Attribute_Handle;

   --  Assigns Val to the variable of T, finalizing the old value.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Bounded error: if Adjust or Finalize of the attribute uses task attributes.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.2(11)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Score is new Ada.Task_Attributes (Integer, Initial_Value => 0);
   --     Score.Set_Value (42);
   --     pragma Assert (Score.Value = 42);
   procedure Set_Value (Val : Attribute; T : Task_Id := Current_Task);

   --  Puts the variable of T back to Initial_Value. Handles on it may no longer be used.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: C.7.2(12)
   --  Example:
   --     with Ada.Task_Attributes;
   --     package Score is new Ada.Task_Attributes (Integer, Initial_Value => 0);
   --     Score.Set_Value (42);
   --     Score.Reinitialize;
   --     pragma Assert (Score.Value = 0);
   procedure Reinitialize (T : Task_Id := Current_Task);
end Ada.Task_Attributes;
