--  The parent of the packages that read and change an atomic object in one indivisible step.
--  RM: C.6.1
--  Example:
--     with System.Atomic_Operations; use System.Atomic_Operations;
--     with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
--     Busy : aliased Test_And_Set_Flag;
--     pragma Assert (not Atomic_Test_And_Set (Busy));
package System.Atomic_Operations with Pure is
end System.Atomic_Operations;
