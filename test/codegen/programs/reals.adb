with Ada.Text_IO; use Ada.Text_IO;
procedure Reals is
   type Volts is delta 0.125 range -100.0 .. 100.0;
   type Money is delta 0.01 digits 10;
   Third : Float := 1.0;
   Level : Volts := 2.625;
   Price : Money := 19.99;
   Wait  : Duration := 1.5;
   Half  : Long_Float := 2.5;
begin
   Third := Third / 3.0;
   Put_Line (Third'Image & Long_Float (Third)'Image & Float'Succ (Third)'Image);
   Put_Line (Integer (Half)'Image & Integer (-Half)'Image & Long_Float'Unbiased_Rounding (Half)'Image);
   Put_Line (Level'Image & Volts'Image (Level * 3) & Volts (Level * Level)'Image & Integer (Level)'Image);
   Put_Line (Money'Image (Price * 3) & Money (Price * 0.175)'Image & Money'Round (Price * 0.175)'Image);
   Put_Line (Duration'Image (Wait / 4) & Float (Wait)'Image & Duration (Half)'Image & Duration'Value ("0.25")'Image);
end Reals;

-->  3.33333E-01 3.33333343267441E-01 3.33333E-01
-->  3-3 2.00000000000000E+00
-->  2.6 7.9 6.9 3
-->  59.97 3.49 3.50
-->  0.375000000 1.50000E+00 2.500000000 0.250000000
