--  EXPECT: data-race. To copy a record reads each of its components.
procedure Whole_Record is
   Bug : constant Boolean := True;
   type Pair is array (1 .. 2) of Integer;
   type State is record
      Left, Right : Pair := (0, 0);
   end record;
   Shared, Copy : State;
   task Writer;
   task body Writer is
   begin
      Shared.Left (2) := 1;
   end Writer;
begin
   if Bug then
      Copy := Shared;
   else
      Copy.Right := Shared.Right;
      Shared.Left (1 .. 1) := (1 => 5);
   end if;
end Whole_Record;
