with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers;
with Ada.Text_IO;                           use Ada.Text_IO;
procedure Late_Checks is
   type Pair is array (1 .. 2) of Integer with Dynamic_Predicate => Pair (1) < Pair (2);
   procedure Take (P : Pair) is null;
   type Row is array (1 .. 2) of Integer;
   type Rows is array (Positive range <>) of Row;
   type Text (Length : Boolean := False) is null record;
   type Handle is access all Integer;
   type Level is range 1 .. 9;
   type Shape is tagged null record;
   package Shapes is
      type Circle is new Shape with null record;
      procedure Draw (C : access Circle) is null;
   end Shapes;
   function Narrowed (S : access Shape'Class) return access Shape is
      type Any is access all Shape;
   begin
      return Any (S);
   end Narrowed;
   function Slowly return Big_Integer is
   begin
      delay 0.0;
      return 14;
   end Slowly;

   Ends   : Pair := (1, 2);
   Both   : Rows (1 .. 2);
   Free   : aliased Text;
   Link   : constant access Text := Free'Access;
   Water  : Level := Level'Invalid_Value;
   Round  : aliased Shapes.Circle;
   Nobody : access Shapes.Circle;
begin
   Both := Row'(1, 2) & Row'(3, 4);
   Put_Line (Both (2) (1)'Image & Slowly'Image & " " & Water'Valid'Image);
   for Test in 1 .. 5 loop
      declare
         Loan : access Integer := new Integer'(3);
      begin
         case Test is
            when 1 => Ends (1) := 9; Take (Ends);
            when 2 => Link.all := (Length => True);
            when 3 => Put_Line (Handle (Loan).all'Image);
            when 4 => Shapes.Draw (Nobody);
            when 5 => Put_Line (Boolean'Image (Narrowed (Round'Access) = null));
         end case;
         Put_Line (Test'Image & " passes");
      exception
         when others => Put_Line (Test'Image & " fails");
      end;
   end loop;
end Late_Checks;
-->  3 14 FALSE
-->  1 fails
-->  2 fails
-->  3 fails
-->  4 fails
-->  5 fails
