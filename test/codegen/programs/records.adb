with Ada.Text_IO; use Ada.Text_IO;
procedure Records is
   subtype Size is Natural range 0 .. 10;
   type Name (Length : Size := 0) is record
      Text : String (1 .. Length) := (others => '?');
   end record;
   type Person is record
      Called : Name;
      Age    : Natural := 1;
   end record;
   procedure Rename (Item : in out Name; To : String) is
   begin
      Put_Line (Item'Constrained'Image);
      Item := (To'Length, To);
   end Rename;
   Ada_L : Person;
   Twin  : Person;
   Fixed : Name (2);
begin
   Rename (Ada_L.Called, "Augusta");
   Twin := Ada_L;
   Twin.Called.Text (1) := 'a';
   Put_Line (Ada_L.Called.Text & " " & Twin.Called.Text & " " & Fixed.Text & " " & Boolean'Image (Twin = Ada_L));
   Rename (Fixed, "ok");
   Put_Line (Person'(Twin with delta Age => 36)'Image);
   Rename (Fixed, "too long");
exception
   when Constraint_Error =>
      Put_Line ("a constrained object keeps its discriminant");
end Records;

--> FALSE
--> Augusta augusta ?? FALSE
--> TRUE
-->
--> (CALLED =>
-->  (LENGTH =>  7,
-->   TEXT => "augusta"),
-->  AGE =>  36)
--> TRUE
--> a constrained object keeps its discriminant
