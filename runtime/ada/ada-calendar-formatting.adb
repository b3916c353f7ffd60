package body Ada.Calendar.Formatting is
   use type Time_Zones.Time_Offset;

   function Whole_Seconds (Seconds : Day_Duration) return Natural
     with Import, Convention => Intrinsic, External_Name => "real_time.whole_seconds";
   function UTC_Image (Date : Time; Include_Time_Fraction : Boolean) return String
     with Import, Convention => Intrinsic, External_Name => "calendar.date_image";
   function UTC_Value (Date : String) return Time
     with Import, Convention => Intrinsic, External_Name => "calendar.date_value";

   --  The moment at which a clock in UTC shows what a clock in Time_Zone shows at Date.
   function Shifted (Date : Time; Time_Zone : Time_Zones.Time_Offset) return Time is
     (Date + Duration (Integer (Time_Zone) * 60));

   function Since_Midnight (Date : Time; Time_Zone : Time_Zones.Time_Offset) return Natural is
     (Whole_Seconds (Seconds (Shifted (Date, Time_Zone))));

   function Year (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Year_Number is
     (Calendar.Year (Shifted (Date, Time_Zone)));

   function Month (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Month_Number is
     (Calendar.Month (Shifted (Date, Time_Zone)));

   function Day (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Day_Number is
     (Calendar.Day (Shifted (Date, Time_Zone)));

   function Hour (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Hour_Number is
     (Since_Midnight (Date, Time_Zone) / 3_600);

   function Minute (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Minute_Number is
     (Since_Midnight (Date, Time_Zone) / 60 mod 60);

   function Second (Date : Time) return Second_Number is (Since_Midnight (Date, 0) mod 60);

   function Seconds_Of
     (Hour : Hour_Number; Minute : Minute_Number; Second : Second_Number := 0;
      Sub_Second : Second_Duration := 0.0) return Day_Duration is
     (Duration (Hour * 3_600 + Minute * 60 + Second) + Sub_Second);

   procedure Split
     (Seconds : Day_Duration; Hour : out Hour_Number; Minute : out Minute_Number; Second : out Second_Number;
      Sub_Second : out Second_Duration) is
      Whole : constant Natural := Whole_Seconds (Seconds);
   begin
      if Seconds = Day_Duration'Last then
         raise Time_Error with "86_400.0 seconds is the next day";
      end if;
      Hour := Whole / 3_600;
      Minute := Whole / 60 mod 60;
      Second := Whole mod 60;
      Sub_Second := Seconds - Duration (Whole);
   end Split;

   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Hour : Hour_Number; Minute : Minute_Number;
      Second : Second_Number; Sub_Second : Second_Duration := 0.0; Leap_Second : Boolean := False;
      Time_Zone : Time_Zones.Time_Offset := 0) return Time is
     (Time_Of (Year, Month, Day, Seconds_Of (Hour, Minute, Second, Sub_Second), Leap_Second, Time_Zone));

   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Seconds : Day_Duration := 0.0;
      Leap_Second : Boolean := False; Time_Zone : Time_Zones.Time_Offset := 0) return Time is
   begin
      if Leap_Second then
         raise Time_Error with "this calendar has no leap seconds";
      end if;
      return Shifted (Calendar.Time_Of (Year, Month, Day, Seconds), -Time_Zone);
   end Time_Of;

   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Hour : out Hour_Number;
      Minute : out Minute_Number; Second : out Second_Number; Sub_Second : out Second_Duration;
      Time_Zone : Time_Zones.Time_Offset := 0) is
      Elapsed : Day_Duration;
   begin
      Calendar.Split (Shifted (Date, Time_Zone), Year, Month, Day, Elapsed);
      Split (Elapsed, Hour, Minute, Second, Sub_Second);
   end Split;

   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Hour : out Hour_Number;
      Minute : out Minute_Number; Second : out Second_Number; Sub_Second : out Second_Duration;
      Leap_Second : out Boolean; Time_Zone : Time_Zones.Time_Offset := 0) is
   begin
      Split (Date, Year, Month, Day, Hour, Minute, Second, Sub_Second, Time_Zone);
      Leap_Second := False;
   end Split;

   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Seconds : out Day_Duration;
      Leap_Second : out Boolean; Time_Zone : Time_Zones.Time_Offset := 0) is
   begin
      Calendar.Split (Shifted (Date, Time_Zone), Year, Month, Day, Seconds);
      Leap_Second := False;
   end Split;

   function Image
     (Date : Time; Include_Time_Fraction : Boolean := False; Time_Zone : Time_Zones.Time_Offset := 0) return String is
     (UTC_Image (Shifted (Date, Time_Zone), Include_Time_Fraction));

   function Value (Date : String; Time_Zone : Time_Zones.Time_Offset := 0) return Time is
     (Shifted (UTC_Value (Date), -Time_Zone));
end Ada.Calendar.Formatting;
