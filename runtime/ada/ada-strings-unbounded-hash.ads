with Ada.Containers;

--  A hash value of Key, for hashed containers.
--  RM: A.4.9
function Ada.Strings.Unbounded.Hash (Key : Unbounded_String) return Containers.Hash_Type
  with Import, Convention => Intrinsic, External_Name => "characters.hash";
