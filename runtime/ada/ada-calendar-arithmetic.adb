package body Ada.Calendar.Arithmetic is
   procedure Difference
     (Left, Right : Time; Days : out Day_Count; Seconds : out Duration; Leap_Seconds : out Leap_Seconds_Count) is
   begin
      Days := Left - Right;
      Seconds := Left - Arithmetic."+" (Right, Days);
      Leap_Seconds := 0;
   end Difference;
end Ada.Calendar.Arithmetic;
