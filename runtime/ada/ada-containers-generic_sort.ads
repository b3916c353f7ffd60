--  Sorts anything that has indices, given a way to compare and to swap. Equal elements may change order.
--  RM: A.18.26
generic
   type Index_Type is (<>);
   with function Before (Left, Right : Index_Type) return Boolean;
   with procedure Swap (Left, Right : Index_Type);
procedure Ada.Containers.Generic_Sort (First, Last : Index_Type'Base)
  with Pure;
