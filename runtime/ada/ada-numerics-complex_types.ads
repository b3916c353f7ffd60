with Ada.Numerics.Generic_Complex_Types;

--  Complex numbers over Float.
--  RM: G.1.1
package Ada.Numerics.Complex_Types is new Ada.Numerics.Generic_Complex_Types (Float);
