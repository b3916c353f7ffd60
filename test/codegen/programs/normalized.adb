pragma Initialize_Scalars;
with Ada.Text_IO; use Ada.Text_IO;
procedure Normalized is
   type Counts is array (1 .. 2) of Natural;
   Count : Natural;
   Both  : Counts;
begin
   Put_Line (Count'Valid'Image & " " & Both (2)'Valid'Image);
end Normalized;
--> FALSE FALSE
