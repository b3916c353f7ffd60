--  Whether the two are equal, ignoring letter case.
--  RM: A.4.10
function Ada.Strings.Unbounded.Equal_Case_Insensitive (Left, Right : Unbounded_String) return Boolean
  with Import, Convention => Intrinsic, External_Name => "characters.equal_case_insensitive";
