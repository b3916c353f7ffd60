package body Ada.Numerics.Discrete_Random is
   function Between (Source : Random_Sources.Source; First, Last : Result_Subtype'Base) return Result_Subtype
     with Import, Convention => Intrinsic, External_Name => "random.between";

   function Random (Gen : Generator) return Result_Subtype is
     (Between (Gen.Source, Result_Subtype'First, Result_Subtype'Last));

   function Random (Gen : Generator; First : Result_Subtype; Last : Result_Subtype) return Result_Subtype is
     (Between (Gen.Source, First, Last));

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
end Ada.Numerics.Discrete_Random;
