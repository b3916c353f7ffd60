with Ada.Text_IO;

--  Get and Put for Float.
--  RM: A.10.9
package Ada.Float_Text_IO is new Ada.Text_IO.Float_IO (Float);
