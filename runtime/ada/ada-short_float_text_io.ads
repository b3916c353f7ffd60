with Ada.Text_IO;

--  Get and Put for Short_Float.
--  RM: A.10.9
package Ada.Short_Float_Text_IO is new Ada.Text_IO.Float_IO (Short_Float);
