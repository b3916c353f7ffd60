with Ada.Numerics.Generic_Elementary_Functions;

package body Ada.Numerics.Generic_Complex_Types is
   package Math is new Generic_Elementary_Functions (Real'Base);

   function Hypotenuse (X, Y : Real'Base) return Real'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.hypotenuse";

   function Im (X : Imaginary) return Real'Base is (X.Part);

   procedure Set_Re (X : in out Complex; Re : Real'Base) is
   begin
      X.Re := Re;
   end Set_Re;

   procedure Set_Im (X : in out Complex; Im : Real'Base) is
   begin
      X.Im := Im;
   end Set_Im;

   procedure Set_Im (X : out Imaginary; Im : Real'Base) is
   begin
      X.Part := Im;
   end Set_Im;

   function Compose_From_Cartesian (Im : Imaginary) return Complex is (0.0, Im.Part);
   function Modulus (X : Complex) return Real'Base is (Hypotenuse (X.Re, X.Im));
   function Argument (X : Complex) return Real'Base is (if X = (0.0, 0.0) then 0.0 else Math.Arctan (X.Im, X.Re));
   function Argument (X : Complex; Cycle : Real'Base) return Real'Base is
     (Math.Arctan (X.Im, (if X = (0.0, 0.0) then 1.0 else X.Re), Cycle));
   function Compose_From_Polar (Modulus, Argument : Real'Base) return Complex is
     (Modulus * Math.Cos (Argument), Modulus * Math.Sin (Argument));
   function Compose_From_Polar (Modulus, Argument, Cycle : Real'Base) return Complex is
     (Modulus * Math.Cos (Argument, Cycle), Modulus * Math.Sin (Argument, Cycle));

   function "/" (Left, Right : Complex) return Complex is
     (if Right = (0.0, 0.0) then raise Constraint_Error with "divide by zero"
      else Left * Conjugate (Right) / (Right.Re**2 + Right.Im**2));

   function "**" (Left : Complex; Right : Integer) return Complex is
      Result : Complex := (1.0, 0.0);
      Square : Complex := Left;
      Rest   : Integer := Right;
   begin
      while Rest /= 0 loop
         if Rest rem 2 /= 0 then
            Result := Result * Square;
         end if;
         Square := Square * Square;
         Rest := Rest / 2;
      end loop;
      return (if Right < 0 then Complex'(1.0, 0.0) / Result else Result);
   end "**";

   function "+" (Right : Imaginary) return Imaginary is (Right);
   function "-" (Right : Imaginary) return Imaginary is (Part => -Right.Part);
   function "+" (Left, Right : Imaginary) return Imaginary is (Part => Left.Part + Right.Part);
   function "-" (Left, Right : Imaginary) return Imaginary is (Part => Left.Part - Right.Part);
   function "*" (Left : Imaginary; Right : Real'Base) return Imaginary is (Part => Left.Part * Right);
   function "*" (Left : Real'Base; Right : Imaginary) return Imaginary is (Part => Left * Right.Part);
   function "/" (Left : Imaginary; Right : Real'Base) return Imaginary is (Part => Left.Part / Right);
   function "/" (Left : Real'Base; Right : Imaginary) return Imaginary is (Part => -(Left / Right.Part));
end Ada.Numerics.Generic_Complex_Types;
