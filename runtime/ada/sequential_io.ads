with Ada.Sequential_IO;

--  The Ada 83 name of Ada.Sequential_IO.
--  RM: J.1
generic package Sequential_IO renames Ada.Sequential_IO;
