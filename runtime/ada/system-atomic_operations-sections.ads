--  Makes a read and a write one indivisible step: between Enter and Leave no other task runs.
private package System.Atomic_Operations.Sections with Pure is
   procedure Enter
     with Import, Convention => Intrinsic, External_Name => "indivisible.begin";
   procedure Leave
     with Import, Convention => Intrinsic, External_Name => "indivisible.end";
end System.Atomic_Operations.Sections;
