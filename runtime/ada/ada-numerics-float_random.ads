private with Ada.Numerics.Random_Sources;

--  Random numbers from 0.0 to 1.0. The same seed of the run gives the same ones.
--  RM: A.5.2
package Ada.Numerics.Float_Random is
   type Generator is limited private;
   subtype Uniformly_Distributed is Float range 0.0 .. 1.0;

   --  The next number.
   function Random (Gen : Generator) return Uniformly_Distributed;

   --  Starts a sequence that depends on the seed of the run.
   procedure Reset (Gen : Generator);

   --  Starts a sequence that depends only on Initiator.
   procedure Reset (Gen : Generator; Initiator : Integer);

   type State is private;
   procedure Save (Gen : Generator; To_State : out State);
   procedure Reset (Gen : Generator; From_State : State);

   Max_Image_Width : constant := 11;
   function Image (Of_State : State) return String;
   function Value (Coded_State : String) return State;
private
   type Generator is limited record
      Source : Random_Sources.Source := Random_Sources.Create;
   end record;

   type State is new Random_Sources.Position;
end Ada.Numerics.Float_Random;
