with Ada.Numerics.Long_Complex_Types;
with Ada.Text_IO.Complex_IO;

--  Get and Put for complex numbers over Long_Float.
--  RM: G.1.3
package Ada.Long_Complex_Text_IO is
  new Ada.Text_IO.Complex_IO (Ada.Numerics.Long_Complex_Types);
