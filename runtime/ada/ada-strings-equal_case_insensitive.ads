--  Whether the two are equal, ignoring letter case.
--  RM: A.4.10
function Ada.Strings.Equal_Case_Insensitive (Left, Right : String) return Boolean
  with Import, Convention => Intrinsic, External_Name => "characters.equal_case_insensitive";
