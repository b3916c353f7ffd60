#include search.ads.inc
   procedure Delete (Container : in out $Container; Position : in out Cursor);
#if Hashed
   function $Equivalent (Left, Right : Cursor) return Boolean;
   function $Equivalent (Left : Cursor; Right : $Sought) return Boolean;
   function $Equivalent (Left : $Sought; Right : Cursor) return Boolean;
#else
   procedure Delete_First (Container : in out $Container);
   procedure Delete_Last (Container : in out $Container);
   function $Equivalent (Left, Right : $Sought) return Boolean;
   function "<" (Left, Right : Cursor) return Boolean;
   function ">" (Left, Right : Cursor) return Boolean;
   function "<" (Left : Cursor; Right : $Sought) return Boolean;
   function ">" (Left : Cursor; Right : $Sought) return Boolean;
   function "<" (Left : $Sought; Right : Cursor) return Boolean;
   function ">" (Left : $Sought; Right : Cursor) return Boolean;
#end

