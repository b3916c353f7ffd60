with Ada.Numerics.Generic_Elementary_Functions;

--  Sqrt, Log, Sin and the rest, for Float.
--  RM: A.5.1
package Ada.Numerics.Elementary_Functions is
  new Ada.Numerics.Generic_Elementary_Functions (Float);
