with Ada.Text_IO; use Ada.Text_IO;
with System.Atomic_Operations.Exchange;
with System.Atomic_Operations.Integer_Arithmetic;
with System.Atomic_Operations.Modular_Arithmetic;
with System.Atomic_Operations.Test_And_Set; use System.Atomic_Operations.Test_And_Set;
procedure Atomic_Counter is
   type Counter is range 0 .. 1_000_000 with Atomic, Size => 32;
   type Ticket is mod 2**8 with Atomic;
   package Sums is new System.Atomic_Operations.Integer_Arithmetic (Counter);
   package Swaps is new System.Atomic_Operations.Exchange (Counter);
   package Tickets is new System.Atomic_Operations.Modular_Arithmetic (Ticket);
   Hits    : aliased Counter := 0;
   Guess   : aliased Counter := 7;
   Number  : aliased Ticket := 0;
   Lock    : aliased Test_And_Set_Flag;
   Guarded : Natural := 0;
begin
   declare
      task type Visitor;
      task body Visitor is
      begin
         for Visit in 1 .. 100 loop
            Sums.Atomic_Add (Hits, 2);
            Tickets.Atomic_Add (Number, 1);
            while Atomic_Test_And_Set (Lock) loop
               delay 0.0;
            end loop;
            Guarded := Guarded + 1;
            Atomic_Clear (Lock);
         end loop;
      end Visitor;
      Crowd : array (1 .. 3) of Visitor;
   begin
      null;
   end;
   Put_Line (Hits'Image & Number'Image & Guarded'Image);
   Put_Line (Swaps.Atomic_Compare_And_Exchange (Hits, Guess, 1)'Image);
   Put_Line (Guess'Image);
   Put_Line (Swaps.Atomic_Exchange (Hits, 5)'Image);
   Put_Line (Sums.Atomic_Fetch_And_Subtract (Hits, 1)'Image);
end Atomic_Counter;
