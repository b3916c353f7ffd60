with Ada.Numerics.Generic_Elementary_Functions;

--  Sqrt, Log, Sin and the rest, for Short_Float.
--  RM: A.5.1
package Ada.Numerics.Short_Elementary_Functions is
  new Ada.Numerics.Generic_Elementary_Functions (Short_Float);
