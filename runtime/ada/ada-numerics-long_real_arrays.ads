with Ada.Numerics.Generic_Real_Arrays;

--  Vectors and matrices of Long_Float.
--  RM: G.3.1
package Ada.Numerics.Long_Real_Arrays is new Ada.Numerics.Generic_Real_Arrays (Long_Float);
