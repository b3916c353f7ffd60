package body Ada.Dispatching.EDF is
   use type Ada.Real_Time.Time;

   procedure Delay_Until_And_Set_Deadline
     (Delay_Until_Time : Ada.Real_Time.Time; Deadline_Offset : Ada.Real_Time.Time_Span) is
   begin
      Set_Deadline (Delay_Until_Time + Deadline_Offset);
      delay until Delay_Until_Time;
   end Delay_Until_And_Set_Deadline;
end Ada.Dispatching.EDF;
