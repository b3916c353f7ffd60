--  For the predefined library only: the generator under Float_Random, Discrete_Random and GNAT.Random_Numbers.
package System.Random_Sources is
   type Source is new System.Runtime_Handle;
   type Position is mod 2**32;

   function Create return Source
     with Import, Convention => Intrinsic, External_Name => "random.create";
   procedure Reset (Item : Source)
     with Import, Convention => Intrinsic, External_Name => "random.reset";
   procedure Initiate (Item : Source; Initiator : Long_Long_Integer)
     with Import, Convention => Intrinsic, External_Name => "random.initiate";
   function Save (Item : Source) return Position
     with Import, Convention => Intrinsic, External_Name => "random.save";
   procedure Restore (Item : Source; To : Position)
     with Import, Convention => Intrinsic, External_Name => "random.restore";

   --  Number is a discrete or fixed point type.
   generic
      type Number is private;
   package Draws is
      function Between (Item : Source; First, Last : Number) return Number
        with Import, Convention => Intrinsic, External_Name => "random.between";
   end Draws;
end System.Random_Sources;
