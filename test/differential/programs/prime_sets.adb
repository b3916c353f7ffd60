with Ada.Containers.Hashed_Sets;
with Ada.Containers.Ordered_Sets;
with Ada.Text_IO; use Ada.Text_IO;
procedure Prime_Sets is
   package Sets is new Ada.Containers.Ordered_Sets (Positive);
   function Hash (Item : Character) return Ada.Containers.Hash_Type is (Character'Pos (Item));
   package Letters is new Ada.Containers.Hashed_Sets (Character, Hash, "=");
   use Sets;
   procedure Show (Items : Set) is
   begin
      for Item of Items loop
         Put (Item'Image);
      end loop;
      New_Line;
   end Show;
   Primes    : Set;
   Fibonacci : Set;
   Seen      : Letters.Set;
   type Numbers is array (Positive range <>) of Positive;
begin
   for N of Numbers'(1, 1, 2, 3, 5, 8, 13, 21) loop
      Fibonacci.Include (N);
   end loop;
   for N in 2 .. 25 loop
      if (for all Prime of Primes => N mod Prime /= 0) then
         Primes.Insert (N);
      end if;
   end loop;
   Show (Primes and Fibonacci);
   Show (Primes or Fibonacci);
   Show (Primes - Fibonacci);
   Show (Primes xor Fibonacci);
   Primes.Delete_First;
   Primes.Replace_Element (Primes.Find (7), 29);
   Primes.Symmetric_Difference (To_Set (3));
   Show (Primes);
   Put_Line (Primes.Overlap (Fibonacci)'Image & Primes.Is_Subset (Fibonacci)'Image & Element (Primes.Floor (16))'Image);
   for C of String'("mississippi river") loop
      Seen.Include (C);
   end loop;
   for C of Seen loop
      Put (C);
   end loop;
   Put_Line (Seen.Length'Image);
end Prime_Sets;
