with Ada.Command_Line;
with Ada.Environment_Variables; use Ada.Environment_Variables;
with GNAT.IO;                   use GNAT.IO;
procedure Settings is
begin
   Put ("arguments: ");
   Put (Ada.Command_Line.Argument_Count);
   New_Line;
   Put_Line (Value ("COURSE_LEVEL", Default => "unset"));
   Set ("COURSE_LEVEL", "3");
   Put_Line (Value ("COURSE_LEVEL") & Exists ("COURSE_LEVEL")'Image);
   Clear ("COURSE_LEVEL");
   Ada.Command_Line.Set_Exit_Status (Ada.Command_Line.Success);
   Put_Line (Ada.Command_Line.Argument (1));
exception
   when Constraint_Error => Put_Line ("usage: settings LEVEL");
end Settings;
