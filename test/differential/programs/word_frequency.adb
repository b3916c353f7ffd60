with Ada.Containers.Indefinite_Hashed_Maps;
with Ada.Containers.Indefinite_Ordered_Maps;
with Ada.Strings.Hash;
with Ada.Text_IO; use Ada.Text_IO;
procedure Word_Frequency is
   package Tallies is new Ada.Containers.Indefinite_Hashed_Maps (String, Natural, Ada.Strings.Hash, "=");
   package Indexes is new Ada.Containers.Indefinite_Ordered_Maps (String, Natural);
   Text   : constant String := "the cat and the dog and the bird saw a cat ";
   Tally  : Tallies.Map;
   Sorted : Indexes.Map;
   Start  : Positive := Text'First;
begin
   for Stop in Text'Range loop
      if Text (Stop) = ' ' then
         declare
            Word : String renames Text (Start .. Stop - 1);
         begin
            if Tally.Contains (Word) then
               Tally (Word) := Tally (Word) + 1;
            else
               Tally.Insert (Word, 1);
            end if;
         end;
         Start := Stop + 1;
      end if;
   end loop;
   Tally.Exclude ("a");
   for Position in Tally.Iterate loop
      Put (Tallies.Key (Position) & " ");
      Sorted.Include (Tallies.Key (Position), Tally (Position));
   end loop;
   New_Line;
   for Position in Sorted.Iterate loop
      Put_Line (Indexes.Key (Position) & Indexes.Element (Position)'Image);
   end loop;
   Put_Line (Indexes.Key (Sorted.Floor ("cow")) & Indexes.Key (Sorted.Ceiling ("cow")) & Sorted.Last_Key);
end Word_Frequency;
