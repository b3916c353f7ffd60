with Ada.Strings;       use Ada.Strings;
with Ada.Strings.Fixed; use Ada.Strings.Fixed;
with Ada.Strings.Maps;  use Ada.Strings.Maps;
with Ada.Strings.Maps.Constants;
with Ada.Text_IO;       use Ada.Text_IO;
procedure Tokenizer is
   Line       : constant String := "x1 := alpha+42;  beta";
   Word_Chars : constant Character_Set := Constants.Alphanumeric_Set or To_Set ('_');
   Vowels     : constant Character_Set := To_Set ("aeiou");
   First      : Positive;
   Last       : Natural := 0;
begin
   while Last < Line'Last loop
      Find_Token (Line, Word_Chars, Last + 1, Inside, First, Last);
      exit when Last = 0;
      Put_Line (Line (First .. Last) & First'Image);
   end loop;
   Put_Line (To_Sequence (To_Set (Span => ('a', 'j')) - Vowels) & Is_In ('e', not Vowels)'Image);
   Put_Line (Translate (Line, To_Mapping ("abt", "487")) & To_Ranges (Vowels)'Length'Image);
   Put_Line (Trim ("--[core]--", To_Set ("-["), To_Set ("]-")) & Boolean'Image (Vowels = To_Set ("uoiea")));
   Put_Line (To_Domain (To_Mapping ("aa", "bc")));
exception
   when Translation_Error => Put_Line ("a repeated character");
end Tokenizer;
