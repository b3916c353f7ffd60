package body Ada.Numerics.Generic_Real_Arrays is
   subtype Scalar is Real'Base;

   function Sqrt (X : Scalar) return Scalar
     with Import, Convention => Intrinsic, External_Name => "elementary.sqrt";

   procedure Check_Lengths (Left, Right : Natural) is
   begin
      if Left /= Right then
         raise Constraint_Error with "the lengths" & Left'Image & " and" & Right'Image & " do not match";
      end if;
   end Check_Lengths;

   --  X with its indices starting at Top and Left.
   function Slid (X : Real_Matrix; Top, Left : Integer) return Real_Matrix is
      Result : constant Real_Matrix (Top .. Top + X'Length (1) - 1, Left .. Left + X'Length (2) - 1) := X;
   begin
      return Result;
   end Slid;

   function Slid (X : Real_Vector; First : Integer) return Real_Vector is
      Result : constant Real_Vector (First .. First + X'Length - 1) := X;
   begin
      return Result;
   end Slid;

   function Row (X : Real_Matrix; Index : Integer) return Real_Vector is (for C in X'Range (2) => X (Index, C));
   function Column (X : Real_Matrix; Index : Integer) return Real_Vector is (for R in X'Range (1) => X (R, Index));

   function "+" (Right : Real_Vector) return Real_Vector is (Right);
   function "-" (Right : Real_Vector) return Real_Vector is (Right * (-1.0));
   function "abs" (Right : Real_Vector) return Real_Vector is (for Each in Right'Range => abs Right (Each));

   function "+" (Left, Right : Real_Vector) return Real_Vector is
      Other : constant Real_Vector (Left'Range) := Right;
   begin
      return (for Each in Left'Range => Left (Each) + Other (Each));
   end "+";

   function "-" (Left, Right : Real_Vector) return Real_Vector is (Left + (-Right));

   function "*" (Left, Right : Real_Vector) return Real'Base is
      Other : constant Real_Vector (Left'Range) := Right;
      Sum   : Scalar := 0.0;
   begin
      for Each in Left'Range loop
         Sum := Sum + Left (Each) * Other (Each);
      end loop;
      return Sum;
   end "*";

   function "abs" (Right : Real_Vector) return Real'Base is (Sqrt (Right * Right));
   function "*" (Left : Real'Base; Right : Real_Vector) return Real_Vector is (Right * Left);
   function "*" (Left : Real_Vector; Right : Real'Base) return Real_Vector is
     (for Each in Left'Range => Left (Each) * Right);
   function "/" (Left : Real_Vector; Right : Real'Base) return Real_Vector is
     (for Each in Left'Range => Left (Each) / Right);

   function Unit_Vector (Index : Integer; Order : Positive; First : Integer := 1) return Real_Vector is
      Result : Real_Vector (First .. First + Order - 1) := (others => 0.0);
   begin
      Result (Index) := 1.0;
      return Result;
   end Unit_Vector;

   function Unit_Matrix (Order : Positive; First_1, First_2 : Integer := 1) return Real_Matrix is
     (Slid ((for R in 1 .. Order => (for C in 1 .. Order => (if R = C then 1.0 else 0.0))), First_1, First_2));

   function "+" (Right : Real_Matrix) return Real_Matrix is (Right);
   function "-" (Right : Real_Matrix) return Real_Matrix is (Right * (-1.0));
   function "abs" (Right : Real_Matrix) return Real_Matrix is
     (for R in Right'Range (1) => (for C in Right'Range (2) => abs Right (R, C)));
   function Transpose (X : Real_Matrix) return Real_Matrix is
     (for C in X'Range (2) => (for R in X'Range (1) => X (R, C)));

   function "+" (Left, Right : Real_Matrix) return Real_Matrix is
      Other : constant Real_Matrix (Left'Range (1), Left'Range (2)) := Right;
   begin
      return (for R in Left'Range (1) => (for C in Left'Range (2) => Left (R, C) + Other (R, C)));
   end "+";

   function "-" (Left, Right : Real_Matrix) return Real_Matrix is (Left + (-Right));
   function "*" (Left, Right : Real_Matrix) return Real_Matrix is
     (for R in Left'Range (1) => (for C in Right'Range (2) => Row (Left, R) * Column (Right, C)));
   function "*" (Left, Right : Real_Vector) return Real_Matrix is
     (for R in Left'Range => (for C in Right'Range => Left (R) * Right (C)));
   function "*" (Left : Real_Vector; Right : Real_Matrix) return Real_Vector is
     (for C in Right'Range (2) => Left * Column (Right, C));
   function "*" (Left : Real_Matrix; Right : Real_Vector) return Real_Vector is
     (for R in Left'Range (1) => Row (Left, R) * Right);
   function "*" (Left : Real'Base; Right : Real_Matrix) return Real_Matrix is (Right * Left);
   function "*" (Left : Real_Matrix; Right : Real'Base) return Real_Matrix is
     (for R in Left'Range (1) => (for C in Left'Range (2) => Left (R, C) * Right));
   function "/" (Left : Real_Matrix; Right : Real'Base) return Real_Matrix is
     (for R in Left'Range (1) => (for C in Left'Range (2) => Left (R, C) / Right));

   --  Replaces two rows of M with A * Upper + B * Lower and C * Upper + D * Lower.
   procedure Combine (M : in out Real_Matrix; Upper, Lower : Integer; A, B, C, D : Scalar) is
      Above : Scalar;
   begin
      for Each in M'Range (2) loop
         Above := M (Upper, Each);
         M (Upper, Each) := A * Above + B * M (Lower, Each);
         M (Lower, Each) := C * Above + D * M (Lower, Each);
      end loop;
   end Combine;

   --  Gauss-Jordan elimination with partial pivoting makes M diagonal, and Side follows. Both start at 1.
   procedure Eliminate (M, Side : in out Real_Matrix; Product : out Scalar) is
      Best : Integer;

      procedure Combine_Both (Upper, Lower : Integer; A, B, C, D : Scalar) is
      begin
         Combine (M, Upper, Lower, A, B, C, D);
         Combine (Side, Upper, Lower, A, B, C, D);
      end Combine_Both;
   begin
      Check_Lengths (M'Length (1), M'Length (2));
      Check_Lengths (M'Length (1), Side'Length (1));
      Product := 1.0;
      for Pivot in M'Range (1) loop
         Best := Pivot;
         for R in Pivot + 1 .. M'Last (1) loop
            Best := (if abs M (R, Pivot) > abs M (Best, Pivot) then R else Best);
         end loop;
         if Best /= Pivot then
            Combine_Both (Pivot, Best, 0.0, 1.0, 1.0, 0.0);
            Product := -Product;
         end if;
         Product := Product * M (Pivot, Pivot);
         exit when M (Pivot, Pivot) = 0.0;
         for R in M'Range (1) loop
            if R /= Pivot then
               Combine_Both (Pivot, R, 1.0, 0.0, -(M (R, Pivot) / M (Pivot, Pivot)), 1.0);
            end if;
         end loop;
      end loop;
   end Eliminate;

   function Solve (A, X : Real_Matrix) return Real_Matrix is
      M       : Real_Matrix := Slid (A, 1, 1);
      Side    : Real_Matrix := Slid (X, 1, 1);
      Product : Scalar;
   begin
      Eliminate (M, Side, Product);
      if (for some Pivot in M'Range (1) => M (Pivot, Pivot) = 0.0) then
         raise Constraint_Error with "the matrix is singular";
      end if;
      Side := (for R in Side'Range (1) => (for C in Side'Range (2) => Side (R, C) / M (R, R)));
      return Slid (Side, A'First (2), X'First (2));
   end Solve;

   function Solve (A : Real_Matrix; X : Real_Vector) return Real_Vector is
     (Column (Solve (A, Real_Matrix'(for R in X'Range => (1 => X (R)))), 1));

   function Inverse (A : Real_Matrix) return Real_Matrix is
     (Solve (A, Unit_Matrix (A'Length (1), A'First (2), A'First (1))));

   function Determinant (A : Real_Matrix) return Real'Base is
      M       : Real_Matrix := Slid (A, 1, 1);
      Side    : Real_Matrix (M'Range (1), 1 .. 0);
      Product : Scalar;
   begin
      Eliminate (M, Side, Product);
      return Product;
   end Determinant;

   --  Jacobi's method: rotations clear the elements off the diagonal, and the rows of Basis follow.
   procedure Eigensystem (A : Real_Matrix; Values : out Real_Vector; Vectors : out Real_Matrix) is
      M     : Real_Matrix := Slid (A, 1, 1);
      Basis : Real_Matrix := Unit_Matrix (A'Length (1));

      procedure Rotate (P, Q : Integer; Cosine, Sine : Scalar) is
      begin
         Combine (Basis, P, Q, Cosine, -Sine, Sine, Cosine);
         Combine (M, P, Q, Cosine, -Sine, Sine, Cosine);
         M := Transpose (M);
         Combine (M, P, Q, Cosine, -Sine, Sine, Cosine);
      end Rotate;

      procedure Clear (P, Q : Integer) is
         Ratio   : constant Scalar := (M (Q, Q) - M (P, P)) / (2.0 * M (P, Q));
         Tangent : constant Scalar := Scalar'Copy_Sign (1.0, Ratio) / (abs Ratio + Sqrt (Ratio**2 + 1.0));
         Cosine  : constant Scalar := 1.0 / Sqrt (Tangent**2 + 1.0);
      begin
         Rotate (P, Q, Cosine, Tangent * Cosine);
         M (P, Q) := 0.0;
         M (Q, P) := 0.0;
      end Clear;

      Most_Sweeps : constant := 50;
   begin
      Check_Lengths (A'Length (1), A'Length (2));
      if M /= Transpose (M) then
         raise Argument_Error with "the matrix is not symmetric";
      end if;
      for Sweep in 1 .. Most_Sweeps loop
         for P in M'Range (1) loop
            for Q in P + 1 .. M'Last (1) loop
               if abs M (P, Q) > Scalar'Model_Epsilon**2 * (abs M (P, P) + abs M (Q, Q)) then
                  Clear (P, Q);
               end if;
            end loop;
         end loop;
      end loop;
      --  A quarter turn swaps two eigenvalues.
      for P in M'Range (1) loop
         for Q in P + 1 .. M'Last (1) loop
            if M (Q, Q) > M (P, P) then
               Rotate (P, Q, 0.0, 1.0);
            end if;
         end loop;
      end loop;
      Values := Slid (Real_Vector'(for P in M'Range (1) => M (P, P)), A'First (1));
      Vectors := Transpose (Basis);
   end Eigensystem;

   function Eigenvalues (A : Real_Matrix) return Real_Vector is
      Values  : Real_Vector (A'Range (1));
      Vectors : Real_Matrix (A'Range (1), A'Range (2));
   begin
      Eigensystem (A, Values, Vectors);
      return Values;
   end Eigenvalues;
end Ada.Numerics.Generic_Real_Arrays;
