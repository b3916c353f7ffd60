with Ada.Numerics.Generic_Complex_Types;

--  Complex numbers over Long_Long_Float.
--  RM: G.1.1
package Ada.Numerics.Long_Long_Complex_Types is
  new Ada.Numerics.Generic_Complex_Types (Long_Long_Float);
