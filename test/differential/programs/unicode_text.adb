with Ada.Characters.Conversions;
with Ada.Strings.UTF_Encoding.Wide_Strings; use Ada.Strings.UTF_Encoding;
with Ada.Strings.Wide_Fixed;
with Ada.Strings.Wide_Unbounded;            use Ada.Strings.Wide_Unbounded;
with Ada.Wide_Characters.Handling;
with Ada.Wide_Text_IO;                      use Ada.Wide_Text_IO;
with Ada.Integer_Wide_Text_IO;
procedure Unicode_Text is
   Omega : constant Wide_Character := Wide_Character'Val (16#3C9#);
   Text  : Unbounded_Wide_String := To_Unbounded_Wide_String ("5 k");
begin
   Append (Text, Ada.Wide_Characters.Handling.To_Upper (Omega));
   declare
      Bytes : constant UTF_8_String := Wide_Strings.Encode (To_Wide_String (Text));
   begin
      for Byte of Bytes loop
         Ada.Integer_Wide_Text_IO.Put (Character'Pos (Byte), 7, 16);
      end loop;
      New_Line;
      Put_Line (Boolean'Wide_Image (Wide_Strings.Decode (Bytes) = Text) & Length (Text)'Wide_Image);
      Put_Line (Ada.Strings.Wide_Fixed.Head (Ada.Characters.Conversions.To_Wide_String (String'("narrow")), 8, '.'));
      Put_Line (Wide_Strings.Decode (Bytes (1 .. 4)));
   end;
exception
   when Encoding_Error => Put_Line ("cut in the middle of a character");
end Unicode_Text;
