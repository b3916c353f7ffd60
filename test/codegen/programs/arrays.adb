with Ada.Text_IO; use Ada.Text_IO;
procedure Arrays is
   type Vector is array (Integer range <>) of Integer;
   type Matrix is array (Positive range <>, Character range <>) of Integer;
   type Flags is array (1 .. 3) of Boolean;
   procedure Show (Items : Vector) is
   begin
      Put (Items'First'Image & " .." & Items'Last'Image & ":");
      for Item of Items loop
         Put (Item'Image);
      end loop;
      New_Line;
   end Show;
   Row  : Vector (1 .. 5) := (1, 2, others => 9);
   Grid : constant Matrix := (1 .. 2 => ('a' => 1, 'b' | 'c' => 2));
   Set  : constant Flags := (True, False, True);
begin
   Row (2 .. 5) := Row (1 .. 4);
   Show (Row);
   Show (Row (4 .. 5) & 7 & Row (1 .. 1));
   Show ([for I in 3 .. 5 => I * I]);
   Show ((Row with delta 1 | 5 => 0));
   for Item of Row loop
      Item := @ * 2;
   end loop;
   Show (Row);
   Put_Line (Grid'Length (2)'Image & Grid (2, 'c')'Image & " " & Boolean'Image (Row < (2, 3)));
   Put_Line (Boolean'Image ((Set xor not Set) = (1 .. 3 => True)) & " " & Boolean'Image (for some I of Row => I > 17));
end Arrays;

-->  1 .. 5: 1 1 2 9 9
-->  4 .. 7: 9 9 7 1
-->  3 .. 5: 9 16 25
-->  1 .. 5: 0 1 2 9 0
-->  1 .. 5: 2 2 4 18 18
-->  3 2 TRUE
--> TRUE TRUE
