with Ada.Containers;

--  A hash value of Key that ignores letter case.
--  RM: A.4.9
generic
   with package Bounded is new Ada.Strings.Bounded.Generic_Bounded_Length (<>);
function Ada.Strings.Bounded.Hash_Case_Insensitive (Key : Bounded.Bounded_String) return Containers.Hash_Type
  with Import, Convention => Intrinsic, External_Name => "characters.hash_case_insensitive";
