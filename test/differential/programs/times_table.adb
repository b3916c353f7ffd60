with Ada.Text_IO;         use Ada.Text_IO;
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
procedure Times_Table is
   Field : String (1 .. 8);
   Value : Integer;
   Last  : Positive;
begin
   for Row in 1 .. 4 loop
      for Column in 1 .. 6 loop
         Put (Row * Column, Width => 4);
      end loop;
      New_Line;
   end loop;
   Put (42);
   Put (-255, Width => 12, Base => 16);
   Put (5, 0, 2);
   New_Line (2);
   Put (Field, -17);
   Put_Line ("[" & Field & "]");
   Get ("  16#FF# rest", Value, Last);
   Put_Line (Value'Image & Last'Image);
   Put (Field, 123_456_789);
exception
   when Layout_Error =>
      Put ("too wide, and no line end");
end Times_Table;
