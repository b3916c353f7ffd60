--  The program's environment variables. Each run starts with none.
--  RM: A.17
package Ada.Environment_Variables with Preelaborate is
   function Value (Name : String) return String
     with Import, Convention => Intrinsic, External_Name => "environment.value";
   function Value (Name : String; Default : String) return String;
   function Exists (Name : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "environment.exists";
   procedure Set (Name : String; Value : String)
     with Import, Convention => Intrinsic, External_Name => "environment.set";
   procedure Clear (Name : String)
     with Import, Convention => Intrinsic, External_Name => "environment.clear";
   procedure Clear
     with Import, Convention => Intrinsic, External_Name => "environment.clear_all";
   procedure Iterate (Process : not null access procedure (Name, Value : String));
end Ada.Environment_Variables;
