--  Whether the two are equal, ignoring letter case.
--  RM: A.4.10
generic
   with package Bounded is new Ada.Strings.Bounded.Generic_Bounded_Length (<>);
function Ada.Strings.Bounded.Equal_Case_Insensitive (Left, Right : Bounded.Bounded_String) return Boolean
  with Import, Convention => Intrinsic, External_Name => "characters.equal_case_insensitive";
