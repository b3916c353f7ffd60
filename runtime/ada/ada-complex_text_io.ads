with Ada.Numerics.Complex_Types;
with Ada.Text_IO.Complex_IO;

--  Get and Put for complex numbers over Float.
--  RM: G.1.3
package Ada.Complex_Text_IO is
  new Ada.Text_IO.Complex_IO (Ada.Numerics.Complex_Types);
