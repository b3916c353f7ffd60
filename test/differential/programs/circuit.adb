with Ada.Float_Text_IO;          use Ada.Float_Text_IO;
with Ada.Numerics.Complex_Types; use Ada.Numerics.Complex_Types;
with Ada.Numerics.Real_Arrays;   use Ada.Numerics.Real_Arrays;
with Ada.Text_IO;                use Ada.Text_IO;
procedure Circuit is
   procedure Show (Values : Real_Vector) is
   begin
      for X of Values loop
         Put (X, 4, 3, 0);
      end loop;
      New_Line;
   end Show;
   Coil  : constant Complex := 3.0 + 4.0 * i;
   Both  : constant Complex := Coil * (1.0, -2.0) / (Coil + (1.0, -2.0));
   Loops : constant Real_Matrix := ((4.0, -1.0, 0.5), (-1.0, 3.0, 1.0), (0.5, 1.0, 5.0));
   Volts : constant Real_Vector := (1.0, 2.0, 3.0);
begin
   Show ((Both.Re, Both.Im, Modulus (Coil), Argument (Coil, 360.0), Re (Coil**3)));
   Show (Solve (Loops, Volts));
   Show (Inverse (Loops) * Volts + 2.0 * Volts);
   Show ((Determinant (Loops), abs Volts, Volts * Volts));
   Show (Eigenvalues (Loops));
end Circuit;
