with Ada.Direct_IO;

--  The Ada 83 name of Ada.Direct_IO.
--  RM: J.1
generic package Direct_IO renames Ada.Direct_IO;
