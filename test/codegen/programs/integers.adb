with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;
procedure Integers is
   type Clock_Face is mod 12;
   function Id (X : Integer) return Integer is (X);
   Big  : Long_Long_Integer := 2**53;
   Hash : Unsigned_64 := 16#CBF2_9CE4_8422_2325#;
   Word : Unsigned_32 := 16#FFFF_FFFF#;
   Hour : Clock_Face := 9;
begin
   Put_Line (Integer'Image (Id (-7) / 2) & Integer'Image (Id (-7) mod 2) & Integer'Image (Id (-7) rem 2));
   Put_Line (Integer'Image (Id (0) * Id (-1)) & Integer'Image (Id (-2)**Id (5)) & Integer'Image (abs Id (-3)));
   Big := Big + 1;
   Put_Line (Big'Image & Long_Long_Integer'Image (Big * 1000 / 7) & Long_Long_Integer'Image (-Big mod 10));
   Hash := (Hash xor 97) * 16#100_0000_01B3#;
   Word := Word * Word + Shift_Left (Word, 4);
   Hour := Hour + 5;
   Put_Line (Hash'Image & Word'Image & Hour'Image & Clock_Face'Image (-Hour) & Rotate_Left (Hash, 17)'Image);
   Put_Line (Integer'Image (Integer'Value (" 16#FF# ")) & Integer'Image (Integer'Value ("-1_0E2")));
end Integers;

--> -3 1-1
-->  0-32 3
-->  9007199254740993 1286742750677284714-3
-->  12638187200555641996 4294967281 2 10 13301676185082224327
-->  255-1000
