package body Ada.Calendar is
   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number;
      Seconds : out Day_Duration) is
   begin
      Year := Calendar.Year (Date);
      Month := Calendar.Month (Date);
      Day := Calendar.Day (Date);
      Seconds := Calendar.Seconds (Date);
   end Split;
end Ada.Calendar;
