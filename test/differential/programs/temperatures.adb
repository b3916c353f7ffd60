with Ada.Text_IO;            use Ada.Text_IO;
with Ada.Float_Text_IO;      use Ada.Float_Text_IO;
with Ada.Long_Float_Text_IO; use Ada.Long_Float_Text_IO;
procedure Temperatures is
   type Samples is array (Positive range <>) of Float;
   Celsius : constant Samples := (-40.0, -0.004, 0.0, 0.125, 36.6, 99.995, 1.0E20, 9.876_543E-10);
   Third   : constant Long_Float := 1.0 / 3.0;
   Text    : String (1 .. 10);
begin
   for C of Celsius loop
      Put (C, Fore => 4, Aft => 2, Exp => 0);
      Put (C * 1.8 + 32.0);
      Put (C, 3, 14, 1);
      Put (C, 2, 0, 5);
      Put_Line (C'Image);
   end loop;
   Put (Third);
   Put (Third, 2, 35, 0);
   New_Line;
   Put (Text, Float'(3.14159), Aft => 3, Exp => 0);
   Put_Line (Text);
end Temperatures;
