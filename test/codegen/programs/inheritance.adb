with Ada.Text_IO; use Ada.Text_IO;

procedure Inheritance is
   package Points is
      type Point is record
         X, Y : Integer;
      end record;
      function Identical (Left, Right : Point) return Boolean renames "=";
      function "=" (Left, Right : Point) return Boolean is (Left.X = Right.X);
   end Points;

   package Counts is
      type Count is range 0 .. 9;
      function Name (C : Count) return String is ("count");
   end Counts;

   package Tallies is
      type Tally is new Counts.Count;
   private
      function Name (T : Tally) return String is ("tally");
   end Tallies;

   type Score is new Tallies.Tally;

   package Shapes is
      type Shape (Corners : Natural) is tagged null record;
      function Name (S : Shape) return String is ("shape");
      type Polygon is new Shape with null record;
      overriding function Name (P : Polygon) return String is ("polygon");
      subtype Triangle is Shape (3);
   end Shapes;
   use Shapes;

   package Seeds is
      type Seed is tagged null record;
      function Fresh return Seed;
      procedure Sow (S : Seed := Fresh) is null;
      type Bean is new Seed with null record;
      overriding function Fresh return Bean;
   end Seeds;
   package Beds is
      type Runner is new Seeds.Bean with null record;
      overriding function Fresh return Runner;
   end Beds;
   package body Seeds is
      function Fresh return Seed is (null record);
      function Fresh return Bean is (null record);
   end Seeds;
   package body Beds is
      function Fresh return Runner is
      begin
         Put_Line ("runner");
         return (null record);
      end Fresh;
   end Beds;
   generic
   procedure Plant;
   procedure Plant is
   begin
      Beds.Sow;
   end Plant;
   procedure Plant_Now is new Plant;

   Square : constant Shape'Class := Polygon'(Corners => 4);
   function Its_Name return String renames Square.Name;
   use type Points.Point;
   A : constant Points.Point := (1, 2);
   B : constant Points.Point := (1, 3);
begin
   Put_Line (Boolean'Image (A = B) & " " & Points.Identical (A, B)'Image);
   Put_Line (Name (Score'(1)));
   Put_Line (Its_Name);
   Plant_Now;
   declare
      Three : constant Triangle'Class := Triangle'(Corners => 3);
   begin
      Put_Line (Three.Name);
   end;
end Inheritance;

--> TRUE FALSE
--> count
--> polygon
--> runner
--> shape
