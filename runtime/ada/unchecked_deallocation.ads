with Ada.Unchecked_Deallocation;

--  The Ada 83 name of Ada.Unchecked_Deallocation.
--  RM: J.1
generic procedure Unchecked_Deallocation renames Ada.Unchecked_Deallocation;
