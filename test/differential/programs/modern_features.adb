pragma Ada_2022;
with Ada.Assertions; use Ada.Assertions;
with Ada.Text_IO;    use Ada.Text_IO;
procedure Modern_Features is
   type Point is record
      X, Y : Integer := 0;
   end record;
   type Numbers is array (Positive range <>) of Integer;
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   subtype Gym_Day is Day with Static_Predicate => Gym_Day in Mon | Wed .. Thu;

   procedure Double (Values : in out Numbers)
     with Post => (for all I in Values'Range => Values (I) = 2 * Values'Old (I));
   procedure Double (Values : in out Numbers) is
   begin
      Values := [for I in Values'Range => 2 * Values (I)];
   end Double;

   type Operation is access function (Left, Right : Integer) return Integer;
   function Plus (Left, Right : Integer) return Integer is (Left + Right);
   function Times (Left, Right : Integer) return Integer is (Left * Right);
   Table   : constant array (1 .. 2) of Operation := [Plus'Access, Times'Access];
   Origin  : constant Point := (others => <>);
   Moved   : constant Point := (Origin with delta Y => 4);
   Squares : Numbers := [for I in 1 .. 4 => I * I];
   Half    : Even := 2;
begin
   Double (Squares);
   for Each of Table loop
      Put (Each (Squares (2), Moved.Y)'Image);
   end loop;
   for Training in Gym_Day loop
      Put (" " & Training'Image);
   end loop;
   New_Line;
   Half := Half + 1;
exception
   when Assertion_Error => Put_Line ("odd");
end Modern_Features;
