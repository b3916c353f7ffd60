--  The date and the time of day. The clock is virtual: every run starts at the same moment, and a delay takes
--  no real time.
--  RM: 9.6
package Ada.Calendar is

   --  A moment, to the nanosecond. `delay until` takes one.
   type Time is private;

   subtype Year_Number is Integer range 1901 .. 2399;
   subtype Month_Number is Integer range 1 .. 12;
   subtype Day_Number is Integer range 1 .. 31;
   subtype Day_Duration is Duration range 0.0 .. 86_400.0;

   --  The present moment.
   function Clock return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.clock";

   function Year (Date : Time) return Year_Number
     with Import, Convention => Intrinsic, External_Name => "calendar.year";
   function Month (Date : Time) return Month_Number
     with Import, Convention => Intrinsic, External_Name => "calendar.month";
   function Day (Date : Time) return Day_Number
     with Import, Convention => Intrinsic, External_Name => "calendar.day";

   --  The seconds since midnight.
   function Seconds (Date : Time) return Day_Duration
     with Import, Convention => Intrinsic, External_Name => "calendar.seconds";

   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Seconds : out Day_Duration);

   --  The moment of a date and a time of day.
   --  Raises: Time_Error if there is no such date.
   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Seconds : Day_Duration := 0.0) return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.time_of";

   function "+" (Left : Time; Right : Duration) return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.add";
   function "+" (Left : Duration; Right : Time) return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.add";
   function "-" (Left : Time; Right : Duration) return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.subtract";

   --  How long after Right it is at Left.
   function "-" (Left : Time; Right : Time) return Duration
     with Import, Convention => Intrinsic, External_Name => "calendar.subtract";

   function "<" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less";
   function "<=" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less_or_equal";
   function ">" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater";
   function ">=" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater_or_equal";

   Time_Error : exception;
private
   --  Nanoseconds from 2150-01-01 00:00 UTC, so that every year fits in 64 bits.
   type Time is range -2**63 .. 2**63 - 1;
end Ada.Calendar;
