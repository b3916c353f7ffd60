with Ada.Text_IO;

--  The Ada 83 name of Ada.Text_IO.
--  RM: J.1
package Text_IO renames Ada.Text_IO;
