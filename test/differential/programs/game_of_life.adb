with Ada.Text_IO; use Ada.Text_IO;
procedure Game_Of_Life is
   type Side is mod 6;
   type Board is array (Side, Side) of Boolean;

   function Neighbours (World : Board; Row, Column : Side) return Natural is
      Count : Natural := 0;
   begin
      for R in Side range 0 .. 2 loop
         for C in Side range 0 .. 2 loop
            if (R /= 1 or C /= 1) and then World (Row + R - 1, Column + C - 1) then
               Count := @ + 1;
            end if;
         end loop;
      end loop;
      return Count;
   end Neighbours;

   function Step (World : Board) return Board is
     [for R in Side => [for C in Side =>
        (declare N : constant Natural := Neighbours (World, R, C); begin N = 3 or (N = 2 and World (R, C)))]];

   World : Board := [0 => [1 => True, others => False], 1 => [2 => True, others => False],
                     2 => [0 .. 2 => True, others => False], others => [others => False]];
begin
   for Generation in 1 .. 9 loop
      World := Step (World);
   end loop;
   for R in World'Range (1) loop
      for C in World'Range (2) loop
         Put (if World (R, C) then '#' else '.');
      end loop;
      New_Line;
   end loop;
end Game_Of_Life;
