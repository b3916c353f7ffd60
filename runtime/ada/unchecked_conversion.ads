with Ada.Unchecked_Conversion;

--  The Ada 83 name of Ada.Unchecked_Conversion.
--  RM: J.1
generic function Unchecked_Conversion renames Ada.Unchecked_Conversion;
