with Ada.IO_Exceptions;

--  The Ada 83 name of Ada.IO_Exceptions.
--  RM: J.1
package IO_Exceptions renames Ada.IO_Exceptions;
