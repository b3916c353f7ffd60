with Ada.Containers;

--  A hash value of Key, for hashed containers.
--  RM: A.4.9
generic
   with package Bounded is new Ada.Strings.Bounded.Generic_Bounded_Length (<>);
function Ada.Strings.Bounded.Hash (Key : Bounded.Bounded_String) return Containers.Hash_Type
  with Import, Convention => Intrinsic, External_Name => "characters.hash";
