with Ada.Numerics;                      use Ada.Numerics;
with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Generic_Elementary_Functions;
with Ada.Float_Text_IO;
with Ada.Text_IO;                       use Ada.Text_IO;
procedure Triangles is
   type Real is digits 12;
   package Math is new Generic_Elementary_Functions (Real);
   procedure Show (Label : String; X : Float) is
   begin
      Put (Label);
      Ada.Float_Text_IO.Put (X, 5, 4, 0);
      New_Line;
   end Show;
begin
   Show ("hypotenuse", Sqrt (3.0**2 + 4.0**2));
   Show ("angle", Arctan (4.0, 3.0, Cycle => 360.0));
   Show ("sine", Sin (Pi / 6.0));
   Show ("cosine", Cos (60.0, 360.0));
   Show ("log", Log (1_024.0, Base => 2.0) + Log (e));
   Show ("power", 2.0**0.5 + Exp (1.0) + Tanh (0.5));
   Put_Line (Math.Sqrt (2.0)'Image & Integer (2.5)'Image & Float'Floor (-1.5)'Image);
   Show ("root", Sqrt (-1.0));
exception
   when Argument_Error => Put_Line ("no real root");
end Triangles;
