with Ada.Containers.Bounded_Vectors;
with Ada.Containers.Ordered_Maps;
with Ada.Containers.Vectors;
with Ada.Exceptions;
with Ada.Text_IO; use Ada.Text_IO;
procedure Container_Errors is
   package Lists is new Ada.Containers.Vectors (Natural, Character);
   package Small is new Ada.Containers.Bounded_Vectors (Positive, Character);
   package Maps is new Ada.Containers.Ordered_Maps (Character, Integer);
   List, Other : Lists.Vector;
   Pair        : Small.Vector (Capacity => 2);
   Map         : Maps.Map;
begin
   List.Append ('a');
   Other.Append ('b');
   Map.Insert ('a', 1);
   for Mistake in 1 .. 9 loop
      begin
         case Mistake is
            when 1 => Put (List (1));
            when 2 =>
               for Item of List loop
                  List.Append (Item);
               end loop;
            when 3 => List.Replace_Element (Other.First, 'c');
            when 4 => Put (Lists.Element (Lists.No_Element));
            when 5 => Pair.Append ('x', Count => 3);
            when 6 => Map.Insert ('a', 2);
            when 7 => Map ('z') := 3;
            when 8 =>
               for Position in Map.Iterate loop
                  Map.Delete (Maps.Key (Position));
               end loop;
            when others => List.Append ('z');
         end case;
         Put_Line ("fine" & List.Length'Image);
      exception
         when Error : others => Put_Line (Ada.Exceptions.Exception_Name (Error));
      end;
   end loop;
end Container_Errors;
