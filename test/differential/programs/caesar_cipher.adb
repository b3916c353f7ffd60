with Ada.Characters.Handling; use Ada.Characters.Handling;
with Ada.Characters.Latin_1;
with Ada.Text_IO;             use Ada.Text_IO;
procedure Caesar_Cipher is
   function Shift (Text : String; By : Integer) return String is
      Result : String := Text;
      Base   : Natural;
   begin
      for C of Result loop
         if Is_Letter (C) then
            Base := Character'Pos (if Is_Upper (C) then 'A' else 'a');
            C := Character'Val (Base + (Character'Pos (C) - Base + By) mod 26);
         end if;
      end loop;
      return Result;
   end Shift;
   Letters, Specials, Controls : Natural := 0;
begin
   Put_Line (Shift ("Veni, vidi, vici!", 3) & Ada.Characters.Latin_1.HT & Shift ("Abc", -1));
   Put_Line (To_Upper ("mixed Case 42") & To_Lower ('Q'));
   for C in Character loop
      Letters := Letters + Boolean'Pos (Is_Letter (C));
      Specials := Specials + Boolean'Pos (Is_Special (C));
      Controls := Controls + Boolean'Pos (Is_Control (C));
   end loop;
   Put_Line (Letters'Image & Specials'Image & Controls'Image);
   Put_Line (To_Basic (Ada.Characters.Latin_1.LC_E_Acute) & Is_Hexadecimal_Digit ('g')'Image & ASCII.LF'Image);
end Caesar_Cipher;
