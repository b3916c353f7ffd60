with Ada.Text_IO; use Ada.Text_IO;
procedure Weekdays is
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   subtype Weekend is Day range Sat .. Sun;
   package Day_IO is new Enumeration_IO (Day);
   package Flag_IO is new Enumeration_IO (Boolean);
   Today : Day;
begin
   while not End_Of_File loop
      begin
         Day_IO.Get (Today);
         Day_IO.Put (Today, Width => 5, Set => Lower_Case);
         Flag_IO.Put (Today in Weekend);
         Put_Line (" before " & Day'Image (if Today = Day'Last then Day'First else Day'Succ (Today)));
      exception
         when Data_Error =>
            Skip_Line;
            Put_Line ("not a day");
      end;
   end loop;
end Weekdays;
