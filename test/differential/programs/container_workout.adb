--  The same pseudo-random operations on a vector, a list, two maps and two sets.
with Ada.Containers; use Ada.Containers;
with Ada.Containers.Bounded_Ordered_Sets;
with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Hashed_Maps;
with Ada.Containers.Indefinite_Hashed_Sets;
with Ada.Containers.Indefinite_Vectors;
with Ada.Containers.Ordered_Maps;
with Ada.Exceptions;
with Ada.Text_IO;    use Ada.Text_IO;
procedure Container_Workout is
   function Hash (Key : Integer) return Hash_Type is (Hash_Type (Key) * 31);
   package Vectors is new Indefinite_Vectors (Positive, Integer);
   package Lists is new Doubly_Linked_Lists (Integer);
   package Trees is new Ordered_Maps (Integer, Integer);
   package Tables is new Hashed_Maps (Integer, Integer, Hash, "=");
   package Ranks is new Bounded_Ordered_Sets (Integer);
   package Bags is new Indefinite_Hashed_Sets (Integer, Hash, "=");
   package Vector_Sorting is new Vectors.Generic_Sorting;
   package List_Sorting is new Lists.Generic_Sorting (">");

   V, W : Vectors.Vector;
   L, M : Lists.List;
   Tree : Trees.Map;
   Table : Tables.Map;
   R, S : Ranks.Set (12);
   Bag : Bags.Set;
   Seed, Digest : Hash_Type := 1;

   function Draw (Limit : Positive) return Natural is
   begin
      Seed := Seed * 1_664_525 + 1_013_904_223;
      return Natural (Seed / 2**16) mod Limit;
   end Draw;

   procedure Note (Value : Integer) is
   begin
      Digest := Digest * 33 + Hash_Type'Mod (Value);
   end Note;

   procedure Step (Operation, A, B : Natural) is
      Few  : constant Count_Type := Count_Type (B mod 3);
      Here : Lists.Cursor := L.Find (A);
   begin
      case Operation is
         when 0 | 1  => V.Insert (A + 1, B, Few);
         when 2      => V.Delete (A + 1, Few);
         when 3      => V.Append (B); W.Prepend (A, Few);
         when 4      => V.Insert_Vector (V.To_Cursor (A + 1), W); W.Delete_Last (2);
         when 5      => V.Swap (A + 1, B + 1);
         when 6      => Note (V.Reverse_Find_Index (A, B + 1)); Note (V.Find_Index (A, B + 1));
         when 7      => Vector_Sorting.Sort (V); Vector_Sorting.Sort (W); Vector_Sorting.Merge (V, W);
         when 8      => V.Delete_First (Count_Type (A)); W := V.Copy;
         when 9 | 10 => L.Insert (Here, B, Few);
         when 11     => L.Delete (Here, Few);
         when 12     => L.Swap_Links (Here, L.Reverse_Find (B));
         when 13     => L.Splice (L.Find (B), Here);
         when 14     => M.Splice (M.First, L, Here);
         when 15     => List_Sorting.Sort (L); List_Sorting.Sort (M); List_Sorting.Merge (L, M);
         when 16     => L.Reverse_Elements; L.Delete_Last (Few);
         when 17     => Tree.Insert (A, B);
         when 18     => Tree.Delete (A);
         when 19     => Note (Trees.Key (Tree.Floor (A))); Note (Trees.Element (Tree.Ceiling (B)));
         when 20     => Table.Include (A * 12 + B, B); Bag.Include (A * 12 + B);
         when 21     => Table.Replace (A * 12 + B, A); Bag.Delete (A * 12 + B);
         when 22     => Table := Table.Copy; Table.Exclude (B);
         when 23     => R.Insert (A + B); S.Include (B);
         when 24     => R.Symmetric_Difference (Ranks.To_Set (A)); S.Difference (R);
         when 25     => R.Replace_Element (R.Find (A), B);
         when 26     => R.Intersection (S); R.Move (S);
         when others => V.Set_Length (Count_Type'Min (V.Length, 20));
      end case;
   exception
      when Error : others => Note (Ada.Exceptions.Exception_Name (Error)'Length);
   end Step;
begin
   for Round in 1 .. 2_000 loop
      declare
         Operation : constant Natural := Draw (28);
         A         : constant Natural := Draw (12);
         B         : constant Natural := Draw (12);
      begin
         Step (Operation, A, B);
      end;
      if Round mod 50 = 0 then
         for Item of V loop Note (Item); end loop;
         for Item of L loop Note (Item); end loop;
         for Item of Tree loop Note (Item); end loop;
         for Item of Table loop Note (Item); end loop;
         for Item of R loop Note (Item); end loop;
         for Item of Bag loop Note (Item); end loop;
         Put_Line (V.Length'Image & L.Length'Image & Tree.Length'Image & Table.Length'Image & R.Length'Image & Digest'Image);
      end if;
   end loop;
end Container_Workout;
