with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Conversion;
with Interfaces;  use Interfaces;
with System.Storage_Elements;
procedure Bit_Tricks is
   function Bits is new Ada.Unchecked_Conversion (Float, Unsigned_32);
   function Signed is new Ada.Unchecked_Conversion (Unsigned_8, Integer_8);
   function Checksum (Text : String) return Unsigned_32 is
      Sum : Unsigned_32 := 16#FFFF_FFFF#;
   begin
      for C of Text loop
         Sum := Sum xor Character'Pos (C);
         for Bit in 1 .. 8 loop
            Sum := Shift_Right (Sum, 1) xor (if (Sum and 1) = 1 then 16#EDB8_8320# else 0);
         end loop;
      end loop;
      return not Sum;
   end Checksum;
   Mixed : Unsigned_64 := 14_695_981_039_346_656_037;
   use System.Storage_Elements;
begin
   Put_Line (Checksum ("123456789")'Image & Bits (1.5)'Image & Signed (200)'Image);
   Put_Line (Rotate_Left (Unsigned_8'(129), 1)'Image & Shift_Right_Arithmetic (Unsigned_16'(16#8000#), 3)'Image);
   Mixed := (Mixed xor 97) * 1_099_511_628_211;
   Put_Line (Mixed'Image & Shift_Left (Mixed, 40)'Image & Integer_64'First'Image);
   Put_Line (System.Storage_Unit'Image & To_Integer (To_Address (4_096) + 16)'Image & System.Priority'Last'Image);
end Bit_Tricks;
