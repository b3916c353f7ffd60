package body Ada.Numerics.Big_Numbers.Big_Reals is
   use Big_Integers;

   function Scanned (Text : String; Denominator : Boolean) return Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_reals.scan";
   function Image (Num, Den : Big_Integer; Fore, Aft, Exp : Field) return String
     with Import, Convention => Intrinsic, External_Name => "big_reals.image";

   function Is_Valid (Arg : Big_Real) return Boolean is (Is_Valid (Arg.Den));

   function "/" (Num, Den : Big_Integers.Valid_Big_Integer) return Valid_Big_Real is
      Common : constant Big_Integer :=
        (if Den = 0 then raise Constraint_Error with "divide by zero" else Greatest_Common_Divisor (Num, Den));
      Factor : constant Big_Integer := (if Den < 0 then -Common else Common);
   begin
      return (Num / Factor, Den / Factor);
   end "/";

   function Numerator (Arg : Valid_Big_Real) return Big_Integers.Valid_Big_Integer is (+Arg.Num);
   function Denominator (Arg : Valid_Big_Real) return Big_Integers.Big_Positive is (+Arg.Den);
   function To_Big_Real (Arg : Big_Integers.Valid_Big_Integer) return Valid_Big_Real is (+Arg, 1);
   function To_Real (Arg : Integer) return Valid_Big_Real is (To_Big_Integer (Arg), 1);

   function "=" (L, R : Valid_Big_Real) return Boolean is (L.Num * R.Den = R.Num * L.Den);
   function "<" (L, R : Valid_Big_Real) return Boolean is (L.Num * R.Den < R.Num * L.Den);
   function "<=" (L, R : Valid_Big_Real) return Boolean is (L.Num * R.Den <= R.Num * L.Den);
   function ">" (L, R : Valid_Big_Real) return Boolean is (L.Num * R.Den > R.Num * L.Den);
   function ">=" (L, R : Valid_Big_Real) return Boolean is (L.Num * R.Den >= R.Num * L.Den);

   package body Float_Conversions is
      function Part (Arg : Num'Base; Denominator : Boolean) return Big_Integer
        with Import, Convention => Intrinsic, External_Name => "big_reals.of_float";
      function Nearest (Top, Bottom : Big_Integer) return Num'Base
        with Import, Convention => Intrinsic, External_Name => "big_reals.to_float";

      function To_Big_Real (Arg : Num) return Valid_Big_Real is (Part (Arg, False), Part (Arg, True));
      function From_Big_Real (Arg : Valid_Big_Real) return Num is (Nearest (Arg.Num, Arg.Den));
   end Float_Conversions;

   package body Fixed_Conversions is
      --  A fixed point value is held as its count of smalls.
      function Count_Of (Arg : Num) return Big_Integer
        with Import, Convention => Intrinsic, External_Name => "big_integers.from_integer";
      function Of_Count (Count : Big_Integer) return Num
        with Import, Convention => Intrinsic, External_Name => "big_integers.to_integer";

      function Small return Big_Real is (From_Universal_Image (Num'Small_Numerator'Image, Num'Small_Denominator'Image));
      function To_Big_Real (Arg : Num) return Valid_Big_Real is (To_Big_Real (Count_Of (Arg)) * Small);

      function From_Big_Real (Arg : Valid_Big_Real) return Num is
         Count : constant Big_Real := Arg / Small;
      begin
         return Of_Count (Count.Num / Count.Den);
      end From_Big_Real;
   end Fixed_Conversions;

   function To_String (Arg : Valid_Big_Real; Fore : Field := 2; Aft : Field := 3; Exp : Field := 0) return String is
     (Image (Arg.Num, Arg.Den, Fore, Aft, Exp));
   function From_String (Arg : String) return Valid_Big_Real is (Scanned (Arg, False) / Scanned (Arg, True));
   function From_Universal_Image (Arg : String) return Valid_Big_Real is (From_String (Arg));
   function From_Universal_Image (Num, Den : String) return Valid_Big_Real is
     (Big_Integers.From_String (Num) / Big_Integers.From_String (Den));
   function To_Quotient_String (Arg : Valid_Big_Real) return String is
     (To_String (Arg.Num) & " / " & To_String (Arg.Den));

   function From_Quotient_String (Arg : String) return Valid_Big_Real is
   begin
      for Bar in Arg'Range loop
         if Arg (Bar) = '/' then
            return From_Universal_Image (Arg (Arg'First .. Bar - 1), Arg (Bar + 1 .. Arg'Last));
         end if;
      end loop;
      raise Constraint_Error with "no quotient found";
   end From_Quotient_String;

   procedure Put_Image (Buffer : in out Ada.Strings.Text_Buffers.Root_Buffer_Type'Class; Arg : Big_Real) is
   begin
      Buffer.Put (To_String (Arg));
   end Put_Image;

   function "+" (L : Valid_Big_Real) return Valid_Big_Real is (+L.Num, L.Den);
   function "-" (L : Valid_Big_Real) return Valid_Big_Real is (-L.Num, L.Den);
   function "abs" (L : Valid_Big_Real) return Valid_Big_Real is (abs L.Num, L.Den);
   function "+" (L, R : Valid_Big_Real) return Valid_Big_Real is ((L.Num * R.Den + R.Num * L.Den) / (L.Den * R.Den));
   function "-" (L, R : Valid_Big_Real) return Valid_Big_Real is (L + (-R));
   function "*" (L, R : Valid_Big_Real) return Valid_Big_Real is ((L.Num * R.Num) / (L.Den * R.Den));
   function "/" (L, R : Valid_Big_Real) return Valid_Big_Real is ((L.Num * R.Den) / (L.Den * R.Num));
   function Min (L, R : Valid_Big_Real) return Valid_Big_Real is (if L < R then L else R);
   function Max (L, R : Valid_Big_Real) return Valid_Big_Real is (if L > R then L else R);
   function "**" (L : Valid_Big_Real; R : Integer) return Valid_Big_Real is
     (if R >= 0 then (L.Num**R, L.Den**R) else L.Den**(-R) / L.Num**(-R));
end Ada.Numerics.Big_Numbers.Big_Reals;
