with System.Multiprocessors;
private with Ada.Finalization;

--  A budget of processor time that several tasks share. When it runs out a handler is called, and the tasks
--  go on.
--  RM: D.14.2
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Task_Identification; use Ada.Task_Identification;
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
--     protected Overrun is
--        procedure Report (GB : in out Group_Budget);
--     end Overrun;
--     protected body Overrun is
--        procedure Report (GB : in out Group_Budget) is
--        begin
--           Put_Line ("budget used up");
--        end Report;
--     end Overrun;
--     Group : Group_Budget;
--     Add_Task (Group, Current_Task);
--     Set_Handler (Group, Overrun.Report'Unrestricted_Access);
--     Replenish (Group, Milliseconds (1));
--     while not Budget_Has_Expired (Group) loop
--        null;
--     end loop;
package Ada.Execution_Time.Group_Budgets is

   --  A group of tasks and the time left to them. It starts with no tasks, no budget and no handler.
   --  RM: D.14.2(13)
   --  Example:
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     pragma Assert (Budget_Has_Expired (Group));
   type Group_Budget (CPU : System.Multiprocessors.CPU := System.Multiprocessors.CPU'First) is tagged limited private;

   --  What runs each time a budget falls to zero. An exception from it is lost. 'Access needs a protected
   --  object at library level.
   --  Bounded error: to block in the handler.
   --  RM: D.14.2(15)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     protected Overrun is
   --        procedure Report (GB : in out Group_Budget);
   --     end Overrun;
   --     protected body Overrun is
   --        procedure Report (GB : in out Group_Budget) is
   --        begin
   --           Put_Line ("budget used up");
   --        end Report;
   --     end Overrun;
   --     Group : Group_Budget;
   --     Add_Task (Group, Current_Task);
   --     Set_Handler (Group, Overrun.Report'Unrestricted_Access);
   --     Replenish (Group, Milliseconds (1));
   --     while not Budget_Has_Expired (Group) loop
   --        null;
   --     end loop;
   type Group_Budget_Handler is access protected procedure (GB : in out Group_Budget);

   --  The tasks of a group.
   --  RM: D.14.2(20)
   --  Example:
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     All_Of_Them : constant Task_Array := Members (Group);
   type Task_Array is array (Positive range <>) of Ada.Task_Identification.Task_Id;

   --  The lowest ceiling that the protected object of a handler may have.
   --  RM: D.14.2(29)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Put_Line (Integer'Image (Min_Handler_Ceiling));
   Min_Handler_Ceiling : constant System.Any_Priority := System.Any_Priority'Last;

   --  Makes T a member of GB.
   --  Raises: Group_Budget_Error if T is in another group; Program_Error if T is Null_Task_Id; Tasking_Error
   --    if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.2(16)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Add_Task (Group, Current_Task);
   procedure Add_Task (GB : in out Group_Budget; T : Ada.Task_Identification.Task_Id);

   --  Takes T out of GB.
   --  Raises: Group_Budget_Error if T is not a member; Program_Error if T is Null_Task_Id; Tasking_Error if
   --    the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.2(17)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Add_Task (Group, Current_Task);
   --     Remove_Task (Group, Current_Task);
   procedure Remove_Task (GB : in out Group_Budget; T : Ada.Task_Identification.Task_Id);

   --  Whether T is in GB.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.2(18)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     pragma Assert (not Is_Member (Group, Current_Task));
   function Is_Member (GB : Group_Budget; T : Ada.Task_Identification.Task_Id) return Boolean;

   --  Whether T is in any group.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14.2(19)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Add_Task (Group, Current_Task);
   --     pragma Assert (Is_A_Group_Member (Current_Task));
   function Is_A_Group_Member (T : Ada.Task_Identification.Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "group_budgets.in_any_group";

   --  The tasks in GB. A task leaves its group when it terminates.
   --  RM: D.14.2(20)
   --  Example:
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Add_Task (Group, Current_Task);
   --     pragma Assert (Members (Group)'Length = 1);
   function Members (GB : Group_Budget) return Task_Array;

   --  Sets the budget to To.
   --  Raises: Group_Budget_Error if To is not positive.
   --  RM: D.14.2(21)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Replenish (Group, Milliseconds (10));
   procedure Replenish (GB : in out Group_Budget; To : Time_Span);

   --  Lengthens the budget by Interval, or shortens it if that is negative. Reaching zero calls the handler.
   --  RM: D.14.2(22)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Add (Group, Milliseconds (10));
   procedure Add (GB : in out Group_Budget; Interval : Time_Span);

   --  Whether nothing is left of the budget.
   --  RM: D.14.2(23)
   --  Example:
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     pragma Assert (Budget_Has_Expired (Group));
   function Budget_Has_Expired (GB : Group_Budget) return Boolean;

   --  What is left of the budget.
   --  RM: D.14.2(24)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Replenish (Group, Milliseconds (10));
   --     pragma Assert (Budget_Remaining (Group) = Milliseconds (10));
   function Budget_Remaining (GB : Group_Budget) return Time_Span;

   --  Gives GB a handler in place of any it had; null takes it away.
   --  RM: D.14.2(25)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     protected Overrun is
   --        procedure Report (GB : in out Group_Budget);
   --     end Overrun;
   --     protected body Overrun is
   --        procedure Report (GB : in out Group_Budget) is
   --        begin
   --           Put_Line ("budget used up");
   --        end Report;
   --     end Overrun;
   --     Group : Group_Budget;
   --     Add_Task (Group, Current_Task);
   --     Set_Handler (Group, Overrun.Report'Unrestricted_Access);
   --     Replenish (Group, Milliseconds (1));
   --     while not Budget_Has_Expired (Group) loop
   --        null;
   --     end loop;
   procedure Set_Handler (GB : in out Group_Budget; Handler : Group_Budget_Handler);

   --  The handler of GB, or null.
   --  RM: D.14.2(27)
   --  Example:
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     pragma Assert (Current_Handler (Group) = null);
   function Current_Handler (GB : Group_Budget) return Group_Budget_Handler;

   --  Takes the handler away. Cancelled says whether there was one.
   --  RM: D.14.2(28)
   --  Example:
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     Had_One : Boolean;
   --     Cancel_Handler (Group, Had_One);
   procedure Cancel_Handler (GB : in out Group_Budget; Cancelled : out Boolean);

   --  Raised for a wrong change of membership, or a budget that is not positive.
   --  RM: D.14.2(16)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Task_Identification; use Ada.Task_Identification;
   --     with Ada.Execution_Time.Group_Budgets; use Ada.Execution_Time.Group_Budgets;
   --     Group : Group_Budget;
   --     begin
   --        Remove_Task (Group, Current_Task);
   --     exception
   --        when Group_Budget_Error => Put_Line ("not a member");
   --     end;
   Group_Budget_Error : exception;
private
   function Create (CPU : System.Multiprocessors.CPU) return System.Runtime_Handle
     with Import, Convention => Intrinsic, External_Name => "group_budgets.create";

   type Group_Budget (CPU : System.Multiprocessors.CPU := System.Multiprocessors.CPU'First) is
     new Ada.Finalization.Limited_Controlled with record
      Handle : System.Runtime_Handle := Create (CPU);
   end record;

   overriding procedure Finalize (GB : in out Group_Budget);
end Ada.Execution_Time.Group_Budgets;
