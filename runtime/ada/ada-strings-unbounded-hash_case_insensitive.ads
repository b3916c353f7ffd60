with Ada.Containers;

--  A hash value of Key that ignores letter case.
--  RM: A.4.9
function Ada.Strings.Unbounded.Hash_Case_Insensitive (Key : Unbounded_String) return Containers.Hash_Type
  with Import, Convention => Intrinsic, External_Name => "characters.hash_case_insensitive";
