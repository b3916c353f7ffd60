with Ada.Numerics.Generic_Elementary_Functions;

--  Sqrt, Log, Sin and the rest, for Long_Float.
--  RM: A.5.1
package Ada.Numerics.Long_Elementary_Functions is
  new Ada.Numerics.Generic_Elementary_Functions (Long_Float);
