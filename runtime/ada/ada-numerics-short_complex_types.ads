with Ada.Numerics.Generic_Complex_Types;

--  Complex numbers over Short_Float.
--  RM: G.1.1
package Ada.Numerics.Short_Complex_Types is
  new Ada.Numerics.Generic_Complex_Types (Short_Float);
