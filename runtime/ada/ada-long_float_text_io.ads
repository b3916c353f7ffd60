with Ada.Text_IO;

--  Get and Put for Long_Float.
--  RM: A.10.9
package Ada.Long_Float_Text_IO is new Ada.Text_IO.Float_IO (Long_Float);
