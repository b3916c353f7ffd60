with Ada.Execution_Time;
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;
procedure Stopwatch is
   use type Ada.Execution_Time.CPU_Time;
   Start : constant Time := Clock;
   Used  : constant Ada.Execution_Time.CPU_Time := Ada.Execution_Time.Clock;
   Lap   : constant Time_Span := Milliseconds (20) + Microseconds (500);
   Whole : Seconds_Count;
   Rest  : Time_Span;
begin
   delay until Start + 2 * Lap;
   Put_Line ("waited: " & Boolean'Image (Clock - Start >= Milliseconds (41)));
   Put_Line ("hardly computed: " & Boolean'Image (Ada.Execution_Time.Clock - Used < Lap));
   Put_Line (To_Duration (Lap / 4)'Image & Integer'Image (Seconds (1) / Lap) & To_Duration (abs (-Minutes (2)))'Image);
   Split (Time_Of (10, To_Time_Span (2.75)), Whole, Rest);
   Put_Line (Whole'Image & To_Duration (Rest)'Image);
end Stopwatch;
