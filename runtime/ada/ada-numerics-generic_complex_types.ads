--  Complex and imaginary numbers over a floating point type.
--  RM: G.1.1
generic
   type Real is digits <>;
package Ada.Numerics.Generic_Complex_Types with Pure is
   type Complex is record
      Re, Im : Real'Base;
   end record;

   type Imaginary is private;
   i : constant Imaginary;
   j : constant Imaginary;

   function Re (X : Complex) return Real'Base is (X.Re);
   function Im (X : Complex) return Real'Base is (X.Im);
   function Im (X : Imaginary) return Real'Base;
   procedure Set_Re (X : in out Complex; Re : Real'Base);
   procedure Set_Im (X : in out Complex; Im : Real'Base);
   procedure Set_Im (X : out Imaginary; Im : Real'Base);
   function Compose_From_Cartesian (Re, Im : Real'Base) return Complex is (Re, Im);
   function Compose_From_Cartesian (Re : Real'Base) return Complex is (Re, 0.0);
   function Compose_From_Cartesian (Im : Imaginary) return Complex;
   function Modulus (X : Complex) return Real'Base;
   function "abs" (Right : Complex) return Real'Base renames Modulus;
   function Argument (X : Complex) return Real'Base;
   function Argument (X : Complex; Cycle : Real'Base) return Real'Base;
   function Compose_From_Polar (Modulus, Argument : Real'Base) return Complex;
   function Compose_From_Polar (Modulus, Argument, Cycle : Real'Base) return Complex;

   function "+" (Right : Complex) return Complex is (Right);
   function "-" (Right : Complex) return Complex is (-Right.Re, -Right.Im);
   function Conjugate (X : Complex) return Complex is (X.Re, -X.Im);
   function "+" (Left, Right : Complex) return Complex is (Left.Re + Right.Re, Left.Im + Right.Im);
   function "-" (Left, Right : Complex) return Complex is (Left.Re - Right.Re, Left.Im - Right.Im);
   function "*" (Left, Right : Complex) return Complex is
     (Left.Re * Right.Re - Left.Im * Right.Im, Left.Re * Right.Im + Left.Im * Right.Re);
   function "/" (Left, Right : Complex) return Complex;
   function "**" (Left : Complex; Right : Integer) return Complex;

   function "+" (Right : Imaginary) return Imaginary;
   function "-" (Right : Imaginary) return Imaginary;
   function Conjugate (X : Imaginary) return Imaginary renames "-";
   function "abs" (Right : Imaginary) return Real'Base is (abs Im (Right));
   function "+" (Left, Right : Imaginary) return Imaginary;
   function "-" (Left, Right : Imaginary) return Imaginary;
   function "*" (Left, Right : Imaginary) return Real'Base is (-(Im (Left) * Im (Right)));
   function "/" (Left, Right : Imaginary) return Real'Base is (Im (Left) / Im (Right));
   function "**" (Left : Imaginary; Right : Integer) return Complex is (Compose_From_Cartesian (Left)**Right);
   function "<" (Left, Right : Imaginary) return Boolean is (Im (Left) < Im (Right));
   function "<=" (Left, Right : Imaginary) return Boolean is (Im (Left) <= Im (Right));
   function ">" (Left, Right : Imaginary) return Boolean is (Im (Left) > Im (Right));
   function ">=" (Left, Right : Imaginary) return Boolean is (Im (Left) >= Im (Right));

   function "+" (Left : Complex; Right : Real'Base) return Complex is (Left.Re + Right, Left.Im);
   function "+" (Left : Real'Base; Right : Complex) return Complex is (Left + Right.Re, Right.Im);
   function "-" (Left : Complex; Right : Real'Base) return Complex is (Left.Re - Right, Left.Im);
   function "-" (Left : Real'Base; Right : Complex) return Complex is (Left - Right.Re, -Right.Im);
   function "*" (Left : Complex; Right : Real'Base) return Complex is (Left.Re * Right, Left.Im * Right);
   function "*" (Left : Real'Base; Right : Complex) return Complex is (Left * Right.Re, Left * Right.Im);
   function "/" (Left : Complex; Right : Real'Base) return Complex is (Left.Re / Right, Left.Im / Right);
   function "/" (Left : Real'Base; Right : Complex) return Complex is (Compose_From_Cartesian (Left) / Right);

   function "+" (Left : Complex; Right : Imaginary) return Complex is (Left.Re, Left.Im + Im (Right));
   function "+" (Left : Imaginary; Right : Complex) return Complex is (Right.Re, Im (Left) + Right.Im);
   function "-" (Left : Complex; Right : Imaginary) return Complex is (Left.Re, Left.Im - Im (Right));
   function "-" (Left : Imaginary; Right : Complex) return Complex is (-Right.Re, Im (Left) - Right.Im);
   function "*" (Left : Complex; Right : Imaginary) return Complex is (-(Left.Im * Im (Right)), Left.Re * Im (Right));
   function "*" (Left : Imaginary; Right : Complex) return Complex is (Right * Left);
   function "/" (Left : Complex; Right : Imaginary) return Complex is (Left.Im / Im (Right), -(Left.Re / Im (Right)));
   function "/" (Left : Imaginary; Right : Complex) return Complex is (Compose_From_Cartesian (Left) / Right);

   function "+" (Left : Imaginary; Right : Real'Base) return Complex is (Right, Im (Left));
   function "+" (Left : Real'Base; Right : Imaginary) return Complex is (Left, Im (Right));
   function "-" (Left : Imaginary; Right : Real'Base) return Complex is (-Right, Im (Left));
   function "-" (Left : Real'Base; Right : Imaginary) return Complex is (Left, -Im (Right));
   function "*" (Left : Imaginary; Right : Real'Base) return Imaginary;
   function "*" (Left : Real'Base; Right : Imaginary) return Imaginary;
   function "/" (Left : Imaginary; Right : Real'Base) return Imaginary;
   function "/" (Left : Real'Base; Right : Imaginary) return Imaginary;
private
   type Imaginary is record
      Part : Real'Base;
   end record;
   i : constant Imaginary := (Part => 1.0);
   j : constant Imaginary := (Part => 1.0);
end Ada.Numerics.Generic_Complex_Types;
