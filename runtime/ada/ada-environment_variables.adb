package body Ada.Environment_Variables is
   function Count return Natural
     with Import, Convention => Intrinsic, External_Name => "environment.count";
   function Name_At (Index : Positive) return String
     with Import, Convention => Intrinsic, External_Name => "environment.name_at";

   function Value (Name : String; Default : String) return String is (if Exists (Name) then Value (Name) else Default);

   procedure Iterate (Process : not null access procedure (Name, Value : String)) is
   begin
      for Index in 1 .. Count loop
         Process (Name_At (Index), Value (Name_At (Index)));
      end loop;
   end Iterate;
end Ada.Environment_Variables;
