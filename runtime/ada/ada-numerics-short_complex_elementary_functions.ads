with Ada.Numerics.Short_Complex_Types;
with Ada.Numerics.Generic_Complex_Elementary_Functions;

--  Sqrt, Log, Sin and the rest, for complex numbers over Short_Float.
--  RM: G.1.2
package Ada.Numerics.Short_Complex_Elementary_Functions is
  new Ada.Numerics.Generic_Complex_Elementary_Functions (Ada.Numerics.Short_Complex_Types);
