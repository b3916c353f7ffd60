with Ada.Strings; use Ada.Strings;
with Ada.Strings.Bounded;
with Ada.Strings.Equal_Case_Insensitive;
with Ada.Strings.Hash;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Text_IO.Bounded_IO;
procedure Name_Badges is
   package Names is new Bounded.Generic_Bounded_Length (Max => 10);
   package Name_IO is new Bounded_IO (Names);
   use Names;
   Name : Bounded_String := To_Bounded_String ("Grace");
begin
   Name_IO.Put_Line (Name & " H.");
   Name_IO.Put_Line (Append (Name, " Hopper", Drop => Right));
   Name_IO.Put_Line (Append (Name, " Hopper", Drop => Left));
   Name_IO.Put_Line (Replicate (4, "abc", Right));
   Overwrite (Name, 5, "ious");
   Put_Line (To_String (Name) & Length (Name)'Image & Max_Length'Image & Index (Name, "c")'Image);
   Put_Line (Equal_Case_Insensitive ("ADA", "Ada")'Image & Hash ("Ada")'Image);
   Name := Name & " me!";
exception
   when Length_Error => Put_Line ("too long");
end Name_Badges;
