with Ada.Text_IO;         use Ada.Text_IO;
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
with Ada.Float_Text_IO;   use Ada.Float_Text_IO;
procedure Average_Of_Input is
   Name   : String (1 .. 20);
   Length : Natural;
   Count  : Integer;
   Mark   : Float;
   Sum    : Float := 0.0;
   Answer : Character;
begin
   Put ("Name? ");
   Get_Line (Name, Length);
   Put_Line ("Hello, " & Name (1 .. Length));
   loop
      begin
         Get (Count);
         exit;
      exception
         when Data_Error =>
            Put_Line ("not a number, skipping: " & Get_Line);
      end;
   end loop;
   for Each in 1 .. Count loop
      Get (Mark);
      Sum := Sum + Mark;
   end loop;
   Put (Sum / Float (Count), 1, 2, 0);
   New_Line;
   Get (Answer);
   Put_Line ("answer " & Answer & " " & End_Of_Line'Image);
   Skip_Line;
   Get (Answer);
exception
   when End_Error =>
      Put_Line ("no more input");
end Average_Of_Input;
