with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers;
with Ada.Text_IO;                           use Ada.Text_IO;
procedure Big_Factorial is
   function Factorial (N : Natural) return Big_Integer is
     (if N = 0 then To_Big_Integer (1) else To_Big_Integer (N) * Factorial (N - 1));
   Mersenne : constant Big_Integer := 2**127 - 1;
begin
   Put_Line (To_String (Factorial (30)));
   Put_Line (Mersenne'Image);
   Put_Line (To_String (-Mersenne mod 1_000) & To_String (-Mersenne rem 1_000));
   Put_Line (To_Integer (Greatest_Common_Divisor (Factorial (20), From_String ("1001")))'Image);
   Put_Line (Boolean'Image (Factorial (34) > Mersenne));
end Big_Factorial;
