with Ada.Numerics.Long_Long_Complex_Types;
with Ada.Numerics.Generic_Complex_Elementary_Functions;

--  Sqrt, Log, Sin and the rest, for complex numbers over Long_Long_Float.
--  RM: G.1.2
package Ada.Numerics.Long_Long_Complex_Elementary_Functions is
  new Ada.Numerics.Generic_Complex_Elementary_Functions (Ada.Numerics.Long_Long_Complex_Types);
