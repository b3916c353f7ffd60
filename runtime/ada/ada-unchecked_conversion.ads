--  Reads the bits of S as a value of another type.
--  RM: 13.9
generic
   type Source (<>) is limited private;
   type Target (<>) is limited private;
function Ada.Unchecked_Conversion (S : Source) return Target
  with Import, Convention => Intrinsic, External_Name => "unchecked_conversion";
