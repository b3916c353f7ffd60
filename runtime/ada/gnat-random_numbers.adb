with Ada.Numerics.Long_Elementary_Functions;

package body GNAT.Random_Numbers is
   use Interfaces, System.Random_Sources;

   function Random_Discrete
     (Gen : Generator; Min : Result_Subtype := Default_Min; Max : Result_Subtype := Result_Subtype'Last)
      return Result_Subtype
   is
      package Results is new Draws (Result_Subtype);
   begin
      return Results.Between (Gen.Numbers, Min, Max);
   end Random_Discrete;

   function Random_Ordinary_Fixed
     (Gen : Generator; Min : Result_Subtype := Default_Min; Max : Result_Subtype := Result_Subtype'Last)
      return Result_Subtype
   is
      package Results is new Draws (Result_Subtype);
   begin
      return Results.Between (Gen.Numbers, Min, Max);
   end Random_Ordinary_Fixed;

   function Random_Decimal_Fixed
     (Gen : Generator; Min : Result_Subtype := Default_Min; Max : Result_Subtype := Result_Subtype'Last)
      return Result_Subtype
   is
      package Results is new Draws (Result_Subtype);
   begin
      return Results.Between (Gen.Numbers, Min, Max);
   end Random_Decimal_Fixed;

   function Random_Float (Gen : Generator) return Result_Subtype is
     (Result_Subtype (Long_Float'(Random (Gen))));

   function Any is new Random_Discrete (Integer_32, Integer_32'First);
   function Random (Gen : Generator) return Integer_32 is (Any (Gen));
   function Any is new Random_Discrete (Unsigned_32, Unsigned_32'First);
   function Random (Gen : Generator) return Unsigned_32 is (Any (Gen));
   function Any is new Random_Discrete (Integer_64, Integer_64'First);
   function Random (Gen : Generator) return Integer_64 is (Any (Gen));
   function Any is new Random_Discrete (Unsigned_64, Unsigned_64'First);
   function Random (Gen : Generator) return Unsigned_64 is (Any (Gen));
   function Any is new Random_Discrete (Integer_128, Integer_128'First);
   function Random (Gen : Generator) return Integer_128 is (Any (Gen));
   function Any is new Random_Discrete (Unsigned_128, Unsigned_128'First);
   function Random (Gen : Generator) return Unsigned_128 is (Any (Gen));
   function Any is new Random_Discrete (Integer, Integer'First);
   function Random (Gen : Generator) return Integer is (Any (Gen));
   function Any is new Random_Discrete (Long_Integer, Long_Integer'First);
   function Random (Gen : Generator) return Long_Integer is (Any (Gen));

   function Random (Gen : Generator) return Long_Float is
     (Long_Float (Shift_Right (Unsigned_64'(Random (Gen)), 11)) / 2.0**53);
   function Random (Gen : Generator) return Float is (Float (Long_Float'(Random (Gen))));

   --  The transform of Box and Muller.
   function Random_Gaussian (Gen : Generator) return Long_Float is
      use Ada.Numerics.Long_Elementary_Functions;
      Radius : constant Long_Float := Sqrt (-2.0 * Log (1.0 - Long_Float'(Random (Gen))));
   begin
      return Radius * Cos (Random (Gen), Cycle => 1.0);
   end Random_Gaussian;

   function Random_Gaussian (Gen : Generator) return Float is (Float (Long_Float'(Random_Gaussian (Gen))));

   procedure Reset (Gen : out Generator) is
   begin
      Reset (Gen.Numbers);
   end Reset;

   procedure Reset (Gen : out Generator; Initiator : Integer) is
   begin
      Initiate (Gen.Numbers, Long_Long_Integer (Initiator));
   end Reset;

   procedure Reset (Gen : out Generator; Initiator : Integer_32) is
   begin
      Initiate (Gen.Numbers, Long_Long_Integer (Initiator));
   end Reset;

   procedure Reset (Gen : out Generator; Initiator : Unsigned_32) is
   begin
      Initiate (Gen.Numbers, Long_Long_Integer (Initiator));
   end Reset;

   procedure Reset (Gen : out Generator; Initiator : Initialization_Vector) is
   begin
      Initiate (Gen.Numbers, 0);
      for Word of Initiator loop
         Initiate (Gen.Numbers, Long_Long_Integer (Save (Gen.Numbers) xor Position (Word)));
      end loop;
   end Reset;

   procedure Reset (Gen : out Generator; From_State : Generator) is
   begin
      Restore (Gen.Numbers, Save (From_State.Numbers));
   end Reset;

   function Image (Gen : Generator) return String is (Save (Gen.Numbers)'Image);

   function Value (Coded_State : String) return Generator is
   begin
      return Gen : Generator do
         Restore (Gen.Numbers, Position'Value (Coded_State));
      end return;
   end Value;
end GNAT.Random_Numbers;
