with Ada.Numerics.Generic_Real_Arrays;

--  Vectors and matrices of Float.
--  RM: G.3.1
package Ada.Numerics.Real_Arrays is new Ada.Numerics.Generic_Real_Arrays (Float);
