with System;

--  The generator under Float_Random and Discrete_Random.
private package Ada.Numerics.Random_Sources is
   type Source is new System.Runtime_Handle;
   type Position is mod 2**32;

   function Create return Source
     with Import, Convention => Intrinsic, External_Name => "random.create";
   procedure Reset (Item : Source)
     with Import, Convention => Intrinsic, External_Name => "random.reset";
   procedure Initiate (Item : Source; Initiator : Integer)
     with Import, Convention => Intrinsic, External_Name => "random.initiate";
   function Save (Item : Source) return Position
     with Import, Convention => Intrinsic, External_Name => "random.save";
   procedure Restore (Item : Source; To : Position)
     with Import, Convention => Intrinsic, External_Name => "random.restore";
end Ada.Numerics.Random_Sources;
