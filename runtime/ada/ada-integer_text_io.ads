with Ada.Text_IO;

--  Get and Put for Integer.
--  RM: A.10.8
package Ada.Integer_Text_IO is new Ada.Text_IO.Integer_IO (Integer);
