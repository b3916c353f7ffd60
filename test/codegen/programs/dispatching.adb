with Ada.Text_IO; use Ada.Text_IO;
procedure Dispatching is
   package Shapes is
      type Named is interface;
      function Name (Item : Named) return String is abstract;
      type Shape is tagged record
         Size : Integer := 1;
      end record;
      function Unit return Shape is (Size => 1);
      function Area (Item : Shape) return Integer is (0);
      type Square is new Shape and Named with null record;
      overriding function Area (Item : Square) return Integer is (Item.Size**2);
      overriding function Name (Item : Square) return String is ("square");
      type Box is new Square with record
         Height : Integer;
      end record;
      overriding function Unit return Box is (1, 1);
      overriding function Area (Item : Box) return Integer is (Square (Item).Area * Item.Height);
   end Shapes;
   use Shapes;
   Item  : Shape'Class := Box'(Square'(Size => 3) with Height => 2);
   Other : constant Shape'Class := Square'(Unit);
begin
   Put_Line (Item.Area'Image & Other.Area'Image & " " & Named'Class (Item).Name);
   Put_Line (Boolean'Image (Item in Square'Class) & " " & Boolean'Image (Item in Square) & " " & Boolean'Image (Item = Other));
   Box'Class (Item) := Unit;
   Put_Line (Box (Item).Height'Image);
   Item := Other;
exception
   when Constraint_Error =>
      Put_Line ("the tags differ");
end Dispatching;

-->  18 1 square
--> TRUE FALSE FALSE
-->  1
--> the tags differ
