package body Ada.Real_Time is
   function Whole_Seconds (T : Time) return Seconds_Count
     with Import, Convention => Intrinsic, External_Name => "real_time.whole_seconds";
   function Sub_Second (T : Time) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.sub_second";

   procedure Split (T : Time; SC : out Seconds_Count; TS : out Time_Span) is
   begin
      SC := Whole_Seconds (T);
      TS := Sub_Second (T);
   end Split;
end Ada.Real_Time;
