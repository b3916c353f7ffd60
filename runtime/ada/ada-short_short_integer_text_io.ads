with Ada.Text_IO;

--  Get and Put for Short_Short_Integer.
--  RM: A.10.8
package Ada.Short_Short_Integer_Text_IO is new Ada.Text_IO.Integer_IO (Short_Short_Integer);
