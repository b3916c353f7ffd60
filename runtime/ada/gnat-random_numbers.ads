with Interfaces;
private with System.Random_Sources;

--  Random numbers of many types from one generator. The same seed of the run gives the same ones.
package GNAT.Random_Numbers is
   pragma Incomplete_Unit;

   type Generator is limited private;
   type Initialization_Vector is array (Integer range <>) of Interfaces.Unsigned_32;

   --  A number from 0.0 to 1.0.
   function Random (Gen : Generator) return Float;
   function Random (Gen : Generator) return Long_Float;

   --  Any value of the type.
   function Random (Gen : Generator) return Interfaces.Integer_32;
   function Random (Gen : Generator) return Interfaces.Unsigned_32;
   function Random (Gen : Generator) return Interfaces.Integer_64;
   function Random (Gen : Generator) return Interfaces.Unsigned_64;
   function Random (Gen : Generator) return Interfaces.Integer_128;
   function Random (Gen : Generator) return Interfaces.Unsigned_128;
   function Random (Gen : Generator) return Integer;
   function Random (Gen : Generator) return Long_Integer;

   generic
      type Result_Subtype is (<>);
      Default_Min : Result_Subtype := Result_Subtype'Val (0);
   function Random_Discrete
     (Gen : Generator; Min : Result_Subtype := Default_Min; Max : Result_Subtype := Result_Subtype'Last)
      return Result_Subtype;

   generic
      type Result_Subtype is delta <>;
      Default_Min : Result_Subtype := 0.0;
   function Random_Ordinary_Fixed
     (Gen : Generator; Min : Result_Subtype := Default_Min; Max : Result_Subtype := Result_Subtype'Last)
      return Result_Subtype;

   generic
      type Result_Subtype is delta <> digits <>;
      Default_Min : Result_Subtype := 0.0;
   function Random_Decimal_Fixed
     (Gen : Generator; Min : Result_Subtype := Default_Min; Max : Result_Subtype := Result_Subtype'Last)
      return Result_Subtype;

   generic
      type Result_Subtype is digits <>;
   function Random_Float (Gen : Generator) return Result_Subtype;

   --  A number from the normal distribution with mean 0.0 and standard deviation 1.0.
   function Random_Gaussian (Gen : Generator) return Long_Float;
   function Random_Gaussian (Gen : Generator) return Float;

   --  Starts a sequence that depends on the seed of the run.
   procedure Reset (Gen : out Generator);

   --  Starts a sequence that depends only on Initiator.
   procedure Reset (Gen : out Generator; Initiator : Integer);
   procedure Reset (Gen : out Generator; Initiator : Interfaces.Integer_32);
   procedure Reset (Gen : out Generator; Initiator : Interfaces.Unsigned_32);
   procedure Reset (Gen : out Generator; Initiator : Initialization_Vector);

   --  Goes on from where the other generator is.
   procedure Reset (Gen : out Generator; From_State : Generator);

   Max_Image_Width : constant := 11;
   function Image (Gen : Generator) return String;
   function Value (Coded_State : String) return Generator;
private
   type Generator is limited record
      Numbers : System.Random_Sources.Source := System.Random_Sources.Create;
   end record;
end GNAT.Random_Numbers;
