--  Adds to an atomic modular integer in one step. `X := X + 1` is two steps, even when X is atomic, and can
--  lose an update.
--  RM: C.6.5
--  Example:
--     with System.Atomic_Operations.Modular_Arithmetic;
--     type Counter is mod 2**32 with Atomic;
--     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
--     Hits : aliased Counter := 10;
--     Counters.Atomic_Add (Hits, 1);
generic
   --  The type of the shared objects.
   --  RM: C.6.5(3)
   --  Example:
   --     with System.Atomic_Operations.Modular_Arithmetic;
   --     type Counter is mod 2**32 with Atomic;
   --     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
   --     Hits : aliased Counter := 10;
   type Atomic_Type is mod <> with Atomic;
package System.Atomic_Operations.Modular_Arithmetic with Pure is

   --  Adds Value to Item in one step.
   --  RM: C.6.5(12)
   --  Example:
   --     with System.Atomic_Operations.Modular_Arithmetic;
   --     type Counter is mod 2**32 with Atomic;
   --     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
   --     Hits : aliased Counter := 10;
   --     Counters.Atomic_Add (Hits, 1);
   --     pragma Assert (Hits = 11);
   procedure Atomic_Add (Item : aliased in out Atomic_Type; Value : Atomic_Type);

   --  Subtracts Value from Item in one step.
   --  RM: C.6.5(14)
   --  Example:
   --     with System.Atomic_Operations.Modular_Arithmetic;
   --     type Counter is mod 2**32 with Atomic;
   --     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
   --     Hits : aliased Counter := 10;
   --     Counters.Atomic_Subtract (Hits, 1);
   --     pragma Assert (Hits = 9);
   procedure Atomic_Subtract (Item : aliased in out Atomic_Type; Value : Atomic_Type);

   --  Adds Value to Item and returns what Item held before, in one step.
   --  RM: C.6.5(16)
   --  Example:
   --     with System.Atomic_Operations.Modular_Arithmetic;
   --     type Counter is mod 2**32 with Atomic;
   --     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
   --     Hits : aliased Counter := 10;
   --     Ticket : constant Counter := Counters.Atomic_Fetch_And_Add (Hits, 1);
   --     pragma Assert (Ticket = 10);
   function Atomic_Fetch_And_Add (Item : aliased in out Atomic_Type; Value : Atomic_Type) return Atomic_Type;

   --  Subtracts Value from Item and returns what Item held before, in one step.
   --  RM: C.6.5(18)
   --  Example:
   --     with System.Atomic_Operations.Modular_Arithmetic;
   --     type Counter is mod 2**32 with Atomic;
   --     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
   --     Hits : aliased Counter := 10;
   --     Before : constant Counter := Counters.Atomic_Fetch_And_Subtract (Hits, 1);
   --     pragma Assert (Before = 10);
   function Atomic_Fetch_And_Subtract (Item : aliased in out Atomic_Type; Value : Atomic_Type) return Atomic_Type;

   --  Whether these operations need no lock for Item: always True here.
   --  RM: C.6.1(4)
   --  Example:
   --     with System.Atomic_Operations.Modular_Arithmetic;
   --     type Counter is mod 2**32 with Atomic;
   --     package Counters is new System.Atomic_Operations.Modular_Arithmetic (Counter);
   --     Hits : aliased Counter := 10;
   --     pragma Assert (Counters.Is_Lock_Free (Hits));
   function Is_Lock_Free (Item : aliased Atomic_Type) return Boolean is (True);
end System.Atomic_Operations.Modular_Arithmetic;
