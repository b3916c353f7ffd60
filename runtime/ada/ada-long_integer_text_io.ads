with Ada.Text_IO;

--  Get and Put for Long_Integer.
--  RM: A.10.8
package Ada.Long_Integer_Text_IO is new Ada.Text_IO.Integer_IO (Long_Integer);
