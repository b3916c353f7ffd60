package body Ada.Execution_Time is
   function Whole_Seconds (T : CPU_Time) return Seconds_Count
     with Import, Convention => Intrinsic, External_Name => "real_time.whole_seconds";
   function Sub_Second (T : CPU_Time) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.sub_second";

   procedure Split (T : CPU_Time; SC : out Seconds_Count; TS : out Time_Span) is
   begin
      SC := Whole_Seconds (T);
      TS := Sub_Second (T);
   end Split;
end Ada.Execution_Time;
