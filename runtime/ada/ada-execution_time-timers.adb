package body Ada.Execution_Time.Timers is
   subtype Handle is System.Runtime_Handle;
   subtype Task_Id is Ada.Task_Identification.Task_Id;

   procedure Set (Watch : Handle; T : Task_Id; At_Time : CPU_Time; Handler : Timer_Handler; TM : Timer'Class)
     with Import, Convention => Intrinsic, External_Name => "cpu_timers.set";
   function Cancel (Watch : Handle; T : Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "cpu_timers.cancel";
   function Handler_Of (Watch : Handle; T : Task_Id) return Timer_Handler
     with Import, Convention => Intrinsic, External_Name => "cpu_timers.handler";
   function Remaining (Watch : Handle; T : Task_Id) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "cpu_timers.remaining";
   procedure Clear (Watch : Handle)
     with Import, Convention => Intrinsic, External_Name => "cpu_timers.clear";

   procedure Set_Handler (TM : in out Timer; In_Time : Time_Span; Handler : Timer_Handler) is
   begin
      Set (TM.Handle, TM.T.all, Clock (TM.T.all) + In_Time, Handler, TM);
   end Set_Handler;

   procedure Set_Handler (TM : in out Timer; At_Time : CPU_Time; Handler : Timer_Handler) is
   begin
      Set (TM.Handle, TM.T.all, At_Time, Handler, TM);
   end Set_Handler;

   function Current_Handler (TM : Timer) return Timer_Handler is (Handler_Of (TM.Handle, TM.T.all));

   procedure Cancel_Handler (TM : in out Timer; Cancelled : out Boolean) is
   begin
      Cancelled := Cancel (TM.Handle, TM.T.all);
   end Cancel_Handler;

   function Time_Remaining (TM : Timer) return Time_Span is (Remaining (TM.Handle, TM.T.all));

   overriding procedure Finalize (TM : in out Timer) is
   begin
      Clear (TM.Handle);
   end Finalize;
end Ada.Execution_Time.Timers;
