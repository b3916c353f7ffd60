with Ada.Dispatching.EDF;

package body Ada.Synchronous_Task_Control.EDF is
   use type Ada.Real_Time.Time;

   procedure Suspend_Until_True_And_Set_Deadline (S : in out Suspension_Object; TS : Ada.Real_Time.Time_Span) is
   begin
      Suspend_Until_True (S);
      Ada.Dispatching.EDF.Set_Deadline (Ada.Real_Time.Clock + TS);
   end Suspend_Until_True_And_Set_Deadline;
end Ada.Synchronous_Task_Control.EDF;
