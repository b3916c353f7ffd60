with Ada.Calendar.Time_Zones;

--  Hours, minutes and weekdays, and times as text.
--  RM: 9.6.1
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
--     Put_Line (Image (Ada.Calendar.Clock));
package Ada.Calendar.Formatting is

   --  A day of the week.
   --  RM: 9.6.1(17)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Put_Line (Day_Name'Image (Day_Of_Week (Noon)));
   type Day_Name is (Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday);

   --  The weekday of Date.
   --  RM: 9.6.1(52)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Day_Of_Week (Noon) = Thursday);
   function Day_Of_Week (Date : Time) return Day_Name
     with Import, Convention => Intrinsic, External_Name => "calendar.day_of_week";

   --  An hour of the day.
   --  RM: 9.6.1(20)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Part : constant Hour_Number := Hour (Noon);
   subtype Hour_Number is Natural range 0 .. 23;

   --  A minute of the hour.
   --  RM: 9.6.1(20)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Part : constant Minute_Number := Minute (Noon);
   subtype Minute_Number is Natural range 0 .. 59;

   --  A second of the minute.
   --  RM: 9.6.1(20)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Part : constant Second_Number := Second (Noon);
   subtype Second_Number is Natural range 0 .. 59;

   --  A part of a second.
   --  RM: 9.6.1(20)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Part : constant Second_Duration := Sub_Second (Noon);
   subtype Second_Duration is Day_Duration range 0.0 .. 1.0;

   --  The year of Date in the given zone.
   --  RM: 9.6.1(54)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Ada.Calendar.Formatting.Year (Noon) = 2024);
   function Year (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Year_Number;

   --  The month of Date in the given zone.
   --  RM: 9.6.1(56)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Ada.Calendar.Formatting.Month (Noon) = 2);
   function Month (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Month_Number;

   --  The day of Date in the given zone.
   --  RM: 9.6.1(58)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Ada.Calendar.Formatting.Day (Noon) = 29);
   function Day (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Day_Number;

   --  The hour of Date in the given zone.
   --  RM: 9.6.1(60)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Hour (Noon) = 12);
   function Hour (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Hour_Number;

   --  The minute of Date in the given zone.
   --  RM: 9.6.1(62)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Minute (Noon) = 30);
   function Minute (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Minute_Number;

   --  The second of Date within its minute.
   --  RM: 9.6.1(64)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Second (Noon) = 15);
   function Second (Date : Time) return Second_Number;

   --  The part of a second in Date.
   --  RM: 9.6.1(66)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Sub_Second (Noon) = 0.25);
   function Sub_Second (Date : Time) return Second_Duration
     with Import, Convention => Intrinsic, External_Name => "real_time.sub_second";

   --  A time of day as seconds since midnight.
   --  RM: 9.6.1(68)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     pragma Assert (Seconds_Of (1, 30) = 5_400.0);
   function Seconds_Of
     (Hour : Hour_Number; Minute : Minute_Number; Second : Second_Number := 0;
      Sub_Second : Second_Duration := 0.0) return Day_Duration;

   --  Takes seconds since midnight apart.
   --  Raises: Time_Error if Seconds is 86_400.0.
   --  RM: 9.6.1(70)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     H, M, S : Natural;
   --     Part    : Duration;
   --     Split (5_400.0, H, M, S, Part);
   --     pragma Assert (H = 1 and M = 30);
   procedure Split
     (Seconds : Day_Duration; Hour : out Hour_Number; Minute : out Minute_Number; Second : out Second_Number;
      Sub_Second : out Second_Duration);

   --  The moment of a date and a time on the clock.
   --  Raises: Time_Error if there is no such date, or Leap_Second is True.
   --  RM: 9.6.1(72)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Hour (Noon) = 12);
   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Hour : Hour_Number; Minute : Minute_Number;
      Second : Second_Number; Sub_Second : Second_Duration := 0.0; Leap_Second : Boolean := False;
      Time_Zone : Time_Zones.Time_Offset := 0) return Time;

   --  The moment of a date and the seconds since its midnight.
   --  Raises: Time_Error if there is no such date, or Leap_Second is True.
   --  RM: 9.6.1(74)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     pragma Assert (Hour (Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 3_600.0)) = 1);
   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Seconds : Day_Duration := 0.0;
      Leap_Second : Boolean := False; Time_Zone : Time_Zones.Time_Offset := 0) return Time;

   --  Takes Date apart, down to the part of a second.
   --  RM: 9.6.1(80)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Y, Mo, D, H, M, S : Natural;
   --     Part : Duration;
   --     Split (Noon, Y, Mo, D, H, M, S, Part);
   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Hour : out Hour_Number;
      Minute : out Minute_Number; Second : out Second_Number; Sub_Second : out Second_Duration;
      Time_Zone : Time_Zones.Time_Offset := 0);

   --  Takes Date apart, down to the part of a second. Leap_Second is always False.
   --  RM: 9.6.1(76)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Y, Mo, D, H, M, S : Natural;
   --     Part : Duration;
   --     Leap : Boolean;
   --     Split (Noon, Y, Mo, D, H, M, S, Part, Leap);
   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Hour : out Hour_Number;
      Minute : out Minute_Number; Second : out Second_Number; Sub_Second : out Second_Duration;
      Leap_Second : out Boolean; Time_Zone : Time_Zones.Time_Offset := 0);

   --  Takes Date apart into a date and the seconds since its midnight. Leap_Second is always False.
   --  RM: 9.6.1(78)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Y, M, D : Natural;
   --     Since   : Duration;
   --     Leap    : Boolean;
   --     Split (Noon, Y, M, D, Since, Leap);
   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Seconds : out Day_Duration;
      Leap_Second : out Boolean; Time_Zone : Time_Zones.Time_Offset := 0);

   --  Date as YYYY-MM-DD HH:MM:SS, with hundredths on request.
   --  RM: 9.6.1(82)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     pragma Assert (Image (Noon) = "2024-02-29 12:30:15");
   function Image
     (Date : Time; Include_Time_Fraction : Boolean := False; Time_Zone : Time_Zones.Time_Offset := 0) return String;

   --  Like Image, in the local time zone.
   --  RM: 9.6.1(82)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     Noon : constant Ada.Calendar.Time := Ada.Calendar.Formatting.Time_Of (2024, 2, 29, 12, 30, 15, 0.25);
   --     Put_Line (Local_Image (Noon));
   function Local_Image (Date : Time; Include_Time_Fraction : Boolean := False) return String is
     (Image (Date, Include_Time_Fraction));

   --  Reads what Image writes.
   --  Raises: Constraint_Error if the text is not of that form.
   --  RM: 9.6.1(84)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     pragma Assert (Hour (Value ("2024-02-29 12:30:15")) = 12);
   function Value (Date : String; Time_Zone : Time_Zones.Time_Offset := 0) return Time;

   --  A length of time as HH:MM:SS, with hundredths on request.
   --  Raises: Time_Error for 100 hours or more.
   --  RM: 9.6.1(86)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     pragma Assert (Image (90.5, Include_Time_Fraction => True) = "00:01:30.50");
   function Image (Elapsed_Time : Duration; Include_Time_Fraction : Boolean := False) return String
     with Import, Convention => Intrinsic, External_Name => "calendar.elapsed_image";

   --  Reads a length of time as Image writes it.
   --  Raises: Constraint_Error if the text is not of that form.
   --  RM: 9.6.1(88)
   --  Example:
   --     with Ada.Calendar.Formatting; use Ada.Calendar.Formatting;
   --     pragma Assert (Value ("00:01:30") = 90.0);
   function Value (Elapsed_Time : String) return Duration
     with Import, Convention => Intrinsic, External_Name => "calendar.elapsed_value";
end Ada.Calendar.Formatting;
