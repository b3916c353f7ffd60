with Ada.Real_Time;

--  Suspension objects for tasks that are scheduled by deadline.
--  RM: D.10(5.1)
--  Example:
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Synchronous_Task_Control.EDF; use Ada.Synchronous_Task_Control.EDF;
--     Go : Ada.Synchronous_Task_Control.Suspension_Object;
--     Ada.Synchronous_Task_Control.Set_True (Go);
--     Suspend_Until_True_And_Set_Deadline (Go, Milliseconds (10));
package Ada.Synchronous_Task_Control.EDF is

   --  Waits as Suspend_Until_True does, then sets the caller's deadline to TS from now.
   --  Raises: Program_Error if another task already waits on S.
   --  Blocks: while S is False.
   --  Bounded error: to call it in a protected action.
   --  RM: D.10(11.1)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Synchronous_Task_Control.EDF; use Ada.Synchronous_Task_Control.EDF;
   --     Go : Ada.Synchronous_Task_Control.Suspension_Object;
   --     Ada.Synchronous_Task_Control.Set_True (Go);
   --     Suspend_Until_True_And_Set_Deadline (Go, Milliseconds (10));
   procedure Suspend_Until_True_And_Set_Deadline (S : in out Suspension_Object; TS : Ada.Real_Time.Time_Span)
     with Nonblocking => False;
end Ada.Synchronous_Task_Control.EDF;
