--  Whether Left sorts before Right, ignoring letter case.
--  RM: A.4.10
function Ada.Strings.Fixed.Less_Case_Insensitive (Left, Right : String) return Boolean
  with Import, Convention => Intrinsic, External_Name => "characters.less_case_insensitive";
