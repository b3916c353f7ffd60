with Ada.Containers.Generic_Array_Sort;
with Ada.Containers.Generic_Constrained_Array_Sort;
with Ada.Text_IO; use Ada.Text_IO;
procedure League_Table is
   type Team is record
      Name   : Character;
      Points : Natural;
   end record;
   type League is array (Positive range <>) of Team;
   function Ahead (Left, Right : Team) return Boolean is (Left.Points > Right.Points);
   procedure Rank is new Ada.Containers.Generic_Array_Sort (Positive, Team, League, Ahead);

   type Day is (Mon, Tue, Wed, Thu);
   type Rainfall is array (Day) of Float;
   procedure Sort is new Ada.Containers.Generic_Constrained_Array_Sort (Day, Float, Rainfall);

   Table : League := (('A', 3), ('B', 7), ('C', 3), ('D', 9), ('E', 7), ('F', 0), ('G', 3), ('H', 9), ('I', 1));
   Rain  : Rainfall := (2.5, 0.0, 7.25, 1.0);
begin
   Rank (Table);
   for Row of Table loop
      Put (Row.Name & Row.Points'Image & " ");
   end loop;
   Sort (Rain);
   Put_Line (Rain (Mon)'Image & Rain (Thu)'Image);
end League_Table;
