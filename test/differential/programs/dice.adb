with Ada.Numerics.Discrete_Random;
with Ada.Numerics.Float_Random;
with Ada.Text_IO; use Ada.Text_IO;
procedure Dice is
   subtype Face is Integer range 1 .. 6;
   package Faces is new Ada.Numerics.Discrete_Random (Face);
   package Fractions renames Ada.Numerics.Float_Random;
   Die    : Faces.Generator;
   Dart   : Fractions.Generator;
   Mark   : Faces.State;
   Tally  : array (Face) of Natural := (others => 0);
   Thrown : Face;
   Hits   : Natural := 0;
begin
   Faces.Reset (Die);
   for Throw in 1 .. 6_000 loop
      Thrown := Faces.Random (Die);
      Tally (Thrown) := Tally (Thrown) + 1;
   end loop;
   Put_Line ("fair: " & Boolean'Image (for all Times of Tally => Times in 800 .. 1_200));
   Faces.Save (Die, Mark);
   Thrown := Faces.Random (Die);
   Faces.Reset (Die, Faces.Value (Faces.Image (Mark)));
   Put_Line ("repeats: " & Boolean'Image (Faces.Random (Die) = Thrown));
   Fractions.Reset (Dart, 7);
   for Throw in 1 .. 10_000 loop
      if Fractions.Random (Dart)**2 + Fractions.Random (Dart)**2 <= 1.0 then
         Hits := Hits + 1;
      end if;
   end loop;
   Put_Line ("pi is about" & Integer'Image (4 * Hits / 10_000));
end Dice;
