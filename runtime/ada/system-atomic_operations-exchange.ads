--  Swaps the value of an atomic object in one step: the stuff of spin locks and lock-free structures.
--  RM: C.6.2
--  Example:
--     with System.Atomic_Operations.Exchange;
--     type Flag is new Boolean with Atomic;
--     package Flags is new System.Atomic_Operations.Exchange (Flag);
--     Locked : aliased Flag := False;
--     while Flags.Atomic_Exchange (Locked, True) loop
--        null;
--     end loop;
--     Locked := False;
generic
   --  The type of the shared objects.
   --  RM: C.6.2(5)
   --  Example:
   --     with System.Atomic_Operations.Exchange;
   --     type Flag is new Boolean with Atomic;
   --     package Flags is new System.Atomic_Operations.Exchange (Flag);
   --     Locked : aliased Flag := False;
   type Atomic_Type is private with Atomic;
package System.Atomic_Operations.Exchange with Pure is

   --  Stores Value in Item and returns what Item held, in one step.
   --  RM: C.6.2(10)
   --  Example:
   --     with System.Atomic_Operations.Exchange;
   --     type Flag is new Boolean with Atomic;
   --     package Flags is new System.Atomic_Operations.Exchange (Flag);
   --     Locked : aliased Flag := False;
   --     while Flags.Atomic_Exchange (Locked, True) loop
   --        null;
   --     end loop;
   --     Locked := False;
   function Atomic_Exchange (Item : aliased in out Atomic_Type; Value : Atomic_Type) return Atomic_Type;

   --  In one step: if Item equals Prior, stores Desired in Item and returns True; otherwise copies Item to
   --  Prior and returns False.
   --  RM: C.6.2(11)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with System.Atomic_Operations.Exchange;
   --     type Flag is new Boolean with Atomic;
   --     package Flags is new System.Atomic_Operations.Exchange (Flag);
   --     Locked : aliased Flag := False;
   --     Expected : aliased Flag := False;
   --     if Flags.Atomic_Compare_And_Exchange (Locked, Expected, Desired => True) then
   --        Put_Line ("got the lock");
   --     end if;
   function Atomic_Compare_And_Exchange
     (Item : aliased in out Atomic_Type; Prior : aliased in out Atomic_Type; Desired : Atomic_Type) return Boolean;

   --  Whether these operations need no lock for Item: always True here.
   --  RM: C.6.1(4)
   --  Example:
   --     with System.Atomic_Operations.Exchange;
   --     type Flag is new Boolean with Atomic;
   --     package Flags is new System.Atomic_Operations.Exchange (Flag);
   --     Locked : aliased Flag := False;
   --     pragma Assert (Flags.Is_Lock_Free (Locked));
   function Is_Lock_Free (Item : aliased Atomic_Type) return Boolean is (True);
end System.Atomic_Operations.Exchange;
