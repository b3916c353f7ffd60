with Ada.Calendar;

--  The Ada 83 name of Ada.Calendar.
--  RM: J.1
package Calendar renames Ada.Calendar;
