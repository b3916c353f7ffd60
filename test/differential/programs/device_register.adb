with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;
procedure Device_Register is
   type Speed is (Slow, Medium, Fast) with Size => 2;
   type Channel is range 0 .. 31 with Size => 5;
   type Control is record
      Enabled : Boolean;
      Rate    : Speed;
      Line    : Channel;
   end record
     with Size => 8;
   for Control use record
      Enabled at 0 range 0 .. 0;
      Rate    at 0 range 1 .. 2;
      Line    at 0 range 3 .. 7;
   end record;
   type Flags is array (0 .. 7) of Boolean with Pack;
   Setting : constant Control := (Enabled => True, Rate => Fast, Line => 9);
   Mask    : Flags := (0 | 2 => True, others => False);
begin
   Put_Line (Control'Size'Image & Flags'Size'Image & Integer'Size'Image & Channel'Size'Image & Setting.Line'Image);
   Mask := Mask xor not Flags'(4 .. 7 => True, others => False);
   for Bit of reverse Mask loop
      Put (if Bit then '1' else '0');
   end loop;
   New_Line;
   Put_Line (Float'Digits'Image & Float'Last'Image & Unsigned_16'Modulus'Image);
end Device_Register;
