   --  A cursor at $Parameter, or No_Element if the $Noun does not hold it.
   function Find (Container : $Container; $Parameter : $Sought) return Cursor;

   function Contains (Container : $Container; $Parameter : $Sought) return Boolean;

   --  Removes $Parameter if the $Noun holds it.
   procedure Exclude (Container : in out $Container; $Parameter : $Sought);

   --  Removes $Parameter.
   --  Raises: Constraint_Error if the $Noun does not hold it.
   procedure Delete (Container : in out $Container; $Parameter : $Sought);
#if Ordered

   function Floor (Container : $Container; $Parameter : $Sought) return Cursor;
   function Ceiling (Container : $Container; $Parameter : $Sought) return Cursor;
#end

