--  Finalizes and frees the object that X designates, and sets X to null.
--  RM: 13.11.2
generic
   type Object (<>) is limited private;
   type Name is access Object;
procedure Ada.Unchecked_Deallocation (X : in out Name)
  with Import, Convention => Intrinsic, External_Name => "unchecked_deallocation";
