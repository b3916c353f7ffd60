private with Ada.Numerics.Random_Sources;

--  Random values of a discrete subtype. The same seed of the run gives the same ones.
--  RM: A.5.2
generic
   type Result_Subtype is (<>);
package Ada.Numerics.Discrete_Random is
   type Generator is limited private;

   --  The next value; each one of the subtype is as likely as any other.
   function Random (Gen : Generator) return Result_Subtype;

   --  The next value from First to Last.
   function Random (Gen : Generator; First : Result_Subtype; Last : Result_Subtype) return Result_Subtype;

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
end Ada.Numerics.Discrete_Random;
