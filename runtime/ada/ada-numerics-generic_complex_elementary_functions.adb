with Ada.Numerics.Generic_Elementary_Functions;

package body Ada.Numerics.Generic_Complex_Elementary_Functions is
   package Reals is new Generic_Elementary_Functions (Real'Base);
   use Reals;

   One : constant Complex := (1.0, 0.0);

   function Sqrt (X : Complex) return Complex is
      Larger : constant Real'Base := Sqrt ((abs X.Re + Modulus (X)) / 2.0);
   begin
      if Larger = 0.0 then
         return (0.0, X.Im);
      elsif X.Re >= 0.0 then
         return (Larger, X.Im / (2.0 * Larger));
      else
         return (abs X.Im / (2.0 * Larger), Real'Copy_Sign (Larger, X.Im));
      end if;
   end Sqrt;

   function Log (X : Complex) return Complex is (Log (Modulus (X)), Argument (X));
   function Exp (X : Complex) return Complex is (Compose_From_Polar (Exp (X.Re), X.Im));
   function Exp (X : Imaginary) return Complex is (Cos (Im (X)), Sin (Im (X)));

   function "**" (Left : Complex; Right : Complex) return Complex is
   begin
      if Left.Re /= 0.0 or Left.Im /= 0.0 then
         return (if Right = One then Left else Exp (Right * Log (Left)));
      elsif Right.Re = 0.0 then
         raise Argument_Error with "zero to the power zero";
      elsif Right.Re < 0.0 then
         raise Constraint_Error with "zero to a negative power";
      end if;
      return Left;
   end "**";

   function "**" (Left : Complex; Right : Real'Base) return Complex is (Left**Complex'(Right, 0.0));
   function "**" (Left : Real'Base; Right : Complex) return Complex is (Complex'(Left, 0.0)**Right);

   function Sin (X : Complex) return Complex is (Sin (X.Re) * Cosh (X.Im), Cos (X.Re) * Sinh (X.Im));
   function Cos (X : Complex) return Complex is (Cos (X.Re) * Cosh (X.Im), -(Sin (X.Re) * Sinh (X.Im)));
   function Sinh (X : Complex) return Complex is (Sinh (X.Re) * Cos (X.Im), Cosh (X.Re) * Sin (X.Im));
   function Cosh (X : Complex) return Complex is (Cosh (X.Re) * Cos (X.Im), Sinh (X.Re) * Sin (X.Im));

   --  Far from the imaginary axis, the quotient would overflow on its way to one.
   function Tanh (X : Complex) return Complex is
     (if abs X.Re > 20.0 then (Real'Copy_Sign (1.0, X.Re), 0.0) else Sinh (X) / Cosh (X));
   function Coth (X : Complex) return Complex is (One / Tanh (X));
   function Tan (X : Complex) return Complex is (-(i * Tanh (i * X)));
   function Cot (X : Complex) return Complex is (One / Tan (X));

   --  Kahan's forms, which keep to the right side of each branch cut.
   function Arcsin (X : Complex) return Complex is
      Below : constant Complex := Sqrt (1.0 - X);
      Above : constant Complex := Sqrt (1.0 + X);
   begin
      return (Arctan (X.Re, Re (Below * Above)), Arcsinh (Im (Conjugate (Below) * Above)));
   end Arcsin;

   function Arccos (X : Complex) return Complex is
      Below : constant Complex := Sqrt (1.0 - X);
      Above : constant Complex := Sqrt (1.0 + X);
   begin
      return (2.0 * Arctan (Below.Re, Above.Re), Arcsinh (Im (Conjugate (Above) * Below)));
   end Arccos;

   function Arccosh (X : Complex) return Complex is
      Below : constant Complex := Sqrt (X - 1.0);
      Above : constant Complex := Sqrt (X + 1.0);
   begin
      return (Arcsinh (Re (Conjugate (Below) * Above)), 2.0 * Arctan (Below.Im, Above.Re));
   end Arccosh;

   function Arcsinh (X : Complex) return Complex is (-(i * Arcsin (i * X)));
   function Arctanh (X : Complex) return Complex is ((Log (1.0 + X) - Log (1.0 - X)) / 2.0);
   function Arctan (X : Complex) return Complex is (-(i * Arctanh (i * X)));
   function Arccot (X : Complex) return Complex is (Pi / 2.0 - Arctan (X));

   function Arccoth (X : Complex) return Complex is
      Result : constant Complex := (Log (X + 1.0) - Log (X - 1.0)) / 2.0;
   begin
      return (Result.Re, (if Result.Im < 0.0 then Result.Im + Pi else Result.Im));
   end Arccoth;
end Ada.Numerics.Generic_Complex_Elementary_Functions;
