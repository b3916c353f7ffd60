--  Counts in whole days, over spans too long for Duration.
--  RM: 9.6.1
--  Example:
--     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
--     with Ada.Calendar; use Ada.Calendar;
--     Today : constant Time := Clock;
--     pragma Assert (Today + Day_Count'(7) > Today);
package Ada.Calendar.Arithmetic is

   --  A number of days.
   --  RM: 9.6.1(10)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     Week : constant Day_Count := 7;
   type Day_Count is range -366 * 499 .. 366 * 499;

   --  A number of leap seconds. This calendar has none.
   --  RM: 9.6.1(11)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     with Ada.Calendar; use Ada.Calendar;
   --     Today : constant Time := Clock;
   --     Days : Day_Count;
   --     Rest : Duration;
   --     Leap : Leap_Seconds_Count;
   --     Difference (Today + 90_000.0, Today, Days, Rest, Leap);
   --     pragma Assert (Days = 1 and Rest = 3_600.0);
   subtype Leap_Seconds_Count is Integer range -2047 .. 2047;

   --  The time from Right to Left as whole days and a rest, both of the same sign.
   --  RM: 9.6.1(44)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     with Ada.Calendar; use Ada.Calendar;
   --     Today : constant Time := Clock;
   --     Days : Day_Count;
   --     Rest : Duration;
   --     Leap : Leap_Seconds_Count;
   --     Difference (Today + 90_000.0, Today, Days, Rest, Leap);
   --     pragma Assert (Days = 1 and Rest = 3_600.0);
   procedure Difference
     (Left, Right : Time; Days : out Day_Count; Seconds : out Duration; Leap_Seconds : out Leap_Seconds_Count);

   --  Right days after Left.
   --  Raises: Time_Error if the result is out of range.
   --  RM: 9.6.1(46)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     with Ada.Calendar; use Ada.Calendar;
   --     Today : constant Time := Clock;
   --     pragma Assert (Today + Day_Count'(1) = Today + 86_400.0);
   function "+" (Left : Time; Right : Day_Count) return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.add_days";

   --  Left days after Right.
   --  Raises: Time_Error if the result is out of range.
   --  RM: 9.6.1(46)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     with Ada.Calendar; use Ada.Calendar;
   --     Today : constant Time := Clock;
   --     pragma Assert (Day_Count'(1) + Today = Today + 86_400.0);
   function "+" (Left : Day_Count; Right : Time) return Time is (Right + Left);

   --  Right days before Left.
   --  Raises: Time_Error if the result is out of range.
   --  RM: 9.6.1(48)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     with Ada.Calendar; use Ada.Calendar;
   --     Today : constant Time := Clock;
   --     pragma Assert (Today - Day_Count'(1) < Today);
   function "-" (Left : Time; Right : Day_Count) return Time is (Left + (-Right));

   --  The whole days from Right to Left.
   --  RM: 9.6.1(50)
   --  Example:
   --     with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
   --     with Ada.Calendar; use Ada.Calendar;
   --     Today : constant Time := Clock;
   --     pragma Assert (Day_Count'((Today + 90_000.0) - Today) = 1);
   function "-" (Left, Right : Time) return Day_Count
     with Import, Convention => Intrinsic, External_Name => "calendar.days_between";
end Ada.Calendar.Arithmetic;
