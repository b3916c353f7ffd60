--  A flag that is tested and set in one step: the simplest spin lock.
--  RM: C.6.3
--  Example:
--     with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
--     Busy : aliased Test_And_Set_Flag;
--     while Atomic_Test_And_Set (Busy) loop
--        null;
--     end loop;
--     Atomic_Clear (Busy);
package System.Atomic_Operations.Test_And_Set with Pure is

   --  A flag that is set or clear. It starts clear.
   --  RM: C.6.3(9)
   --  Example:
   --     with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
   --     Busy : aliased Test_And_Set_Flag;
   --     while Atomic_Test_And_Set (Busy) loop
   --        null;
   --     end loop;
   --     Atomic_Clear (Busy);
   type Test_And_Set_Flag is mod 2**8 with Atomic, Default_Value => 0, Size => 8;

   --  Sets Item, and returns whether it was set already, in one step.
   --  RM: C.6.3(10)
   --  Example:
   --     with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
   --     Busy : aliased Test_And_Set_Flag;
   --     while Atomic_Test_And_Set (Busy) loop
   --        null;
   --     end loop;
   --     Atomic_Clear (Busy);
   function Atomic_Test_And_Set (Item : aliased in out Test_And_Set_Flag) return Boolean;

   --  Clears Item.
   --  RM: C.6.3(11)
   --  Example:
   --     with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
   --     Busy : aliased Test_And_Set_Flag;
   --     while Atomic_Test_And_Set (Busy) loop
   --        null;
   --     end loop;
   --     Atomic_Clear (Busy);
   procedure Atomic_Clear (Item : aliased in out Test_And_Set_Flag);

   --  Whether these operations need no lock for Item: always True here.
   --  RM: C.6.1(4)
   --  Example:
   --     with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
   --     Busy : aliased Test_And_Set_Flag;
   --     pragma Assert (Is_Lock_Free (Busy));
   function Is_Lock_Free (Item : aliased Test_And_Set_Flag) return Boolean is (True);
end System.Atomic_Operations.Test_And_Set;
