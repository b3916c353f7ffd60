with Ada.Calendar;            use Ada.Calendar;
with Ada.Calendar.Arithmetic; use Ada.Calendar.Arithmetic;
with Ada.Calendar.Formatting;
with Ada.Text_IO;             use Ada.Text_IO;
procedure Birthdays is
   Born  : constant Time := Formatting.Time_Of (1980, 12, 10, 8, 30, 15, 0.25);
   Party : constant Time := Formatting.Value ("2024-02-29 18:00:00");
   Days  : constant Day_Count := Party - Born;
   Y     : Year_Number;
   M     : Month_Number;
   D     : Day_Number;
   S     : Day_Duration;
begin
   Put_Line (Formatting.Image (Born, Include_Time_Fraction => True) & " " & Formatting.Day_Of_Week (Born)'Image);
   Put_Line (Days'Image & " days; then " & Formatting.Image (Party + Day_Count'(365), Time_Zone => 90));
   Split (Time_Of (1999, 12, 31, 86_399.5) + Duration'(1.0), Y, M, D, S);
   Put_Line (Y'Image & M'Image & D'Image & S'Image);
   Put_Line (Formatting.Image (Duration'(3_725.5), True) & Duration'Image (Formatting.Value ("01:00:30")));
   Put_Line (Boolean'Image (Born < Party and Party < Clock));
   Put_Line (Year (Time_Of (2023, 2, 29))'Image);
exception
   when Time_Error => Put_Line ("no such day");
end Birthdays;
