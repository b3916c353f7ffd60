--  EXPECT: erroneous. An attribute's handle outlives its task.
with Ada.Task_Attributes;
procedure Stale_Handle is
   Bug : constant Boolean := True;
   package Marks is new Ada.Task_Attributes (Integer, 0);
   task Worker is
      entry Stop;
   end Worker;
   task body Worker is
   begin
      accept Stop;
   end Worker;
   Mark : Marks.Attribute_Handle;
begin
   Mark := Marks.Reference (Worker'Identity);
   if Bug then
      Worker.Stop;
      delay 0.1;
   end if;
   Mark.all := 1;
   if not Bug then
      Worker.Stop;
   end if;
end Stale_Handle;
