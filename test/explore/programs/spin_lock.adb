--  EXPECT: data-race. A failed exchange stores the value that is there already.
with System.Atomic_Operations.Exchange;
procedure Spin_Lock is
   Bug : constant Boolean := True;
   type Flag is new Boolean with Atomic;
   package Flags is new System.Atomic_Operations.Exchange (Flag);
   Locked : aliased Flag := False;
   Total  : Integer := 0;
   task type Adder;
   task body Adder is
   begin
      if Bug then
         while Locked loop
            null;
         end loop;
         Locked := True;
      else
         while Flags.Atomic_Exchange (Locked, True) loop
            null;
         end loop;
      end if;
      Total := Total + 1;
      Locked := False;
   end Adder;
   Adders : array (1 .. 2) of Adder;
begin
   null;
end Spin_Lock;
