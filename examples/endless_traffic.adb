--  Endless traffic: cars cross a one-lane bridge for ever. Explore proves that they never meet, and that none starves.
with Ada.Text_IO; use Ada.Text_IO;

procedure Endless_Traffic is
   type Direction is (East, West);

   protected Bridge is
      --  One queue for both directions, so that cars enter in the order in which they came.
      entry Enter (Heading : Direction);
      procedure Leave;
      function Flow return Direction;
   private
      entry Wait_For_Empty (Heading : Direction);
      Cars    : Natural := 0;
      Current : Direction := East;
   end Bridge;

   protected body Bridge is
      entry Enter (Heading : Direction) when Wait_For_Empty'Count = 0 is
      begin
         if Cars > 0 and then Heading /= Current then
            requeue Wait_For_Empty;
         end if;
         Current := Heading;
         Cars := Cars + 1;
      end Enter;

      entry Wait_For_Empty (Heading : Direction) when Cars = 0 is
      begin
         Current := Heading;
         Cars := 1;
      end Wait_For_Empty;

      procedure Leave is
      begin
         Cars := Cars - 1;
      end Leave;

      function Flow return Direction is (Current);
   end Bridge;

   task type Car (Heading : Direction);

   task body Car is
   begin
      loop
         Bridge.Enter (Heading);
         Put_Line ("crossing to the " & Direction'Image (Heading));
         delay 1.0;
         pragma Assert (Bridge.Flow = Heading, "a head-on collision");
         Bridge.Leave;
      end loop;
   end Car;

   Eastbound : array (1 .. 2) of Car (East);
   Westbound : array (1 .. 2) of Car (West);
begin
   null;
end Endless_Traffic;
