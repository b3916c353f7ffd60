package body Ada.Numerics.Float_Random is
   function Fraction (Source : Random_Sources.Source) return Float
     with Import, Convention => Intrinsic, External_Name => "random.fraction";

   function Random (Gen : Generator) return Uniformly_Distributed is (Fraction (Gen.Source));

   procedure Reset (Gen : Generator) is
   begin
      Random_Sources.Reset (Gen.Source);
   end Reset;

   procedure Reset (Gen : Generator; Initiator : Integer) is
   begin
      Random_Sources.Initiate (Gen.Source, Initiator);
   end Reset;

   procedure Save (Gen : Generator; To_State : out State) is
   begin
      To_State := Save (Gen.Source);
   end Save;

   procedure Reset (Gen : Generator; From_State : State) is
   begin
      Restore (Gen.Source, From_State);
   end Reset;

   function Image (Of_State : State) return String is (State'Image (Of_State));
   function Value (Coded_State : String) return State is (State'Value (Coded_State));
end Ada.Numerics.Float_Random;
