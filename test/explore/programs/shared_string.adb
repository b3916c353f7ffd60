--  EXPECT: data-race. The library writes what it is given.
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
procedure Shared_String is
   Bug : constant Boolean := True;
   Log : Unbounded_String;
   task Writer is
      entry Done;
   end Writer;
   task body Writer is
   begin
      Append (Log, "a");
      accept Done;
   end Writer;
begin
   if Bug then
      Append (Log, "b");
   end if;
   Writer.Done;
   Append (Log, "c");
end Shared_String;
