--  An address in hexadecimal. This function is GNAT's.
function System.Address_Image (A : Address) return String
  with Import, Convention => Intrinsic, External_Name => "address.image";
