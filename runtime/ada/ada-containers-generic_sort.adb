--  Heapsort with Floyd's refinement, which leaves equal elements in the order that GNAT does.
procedure Ada.Containers.Generic_Sort (First, Last : Index_Type'Base) is
   type Node is range -2**63 .. 2**63 - 1;

   Shift : constant Node := Node (Index_Type'Pos (First)) - 1;
   Count : constant Node := Node (Index_Type'Pos (Last)) - Shift;

   function Index (Of_Node : Node) return Index_Type is (Index_Type'Val (Of_Node + Shift));

   --  Sinks the element at Root to a leaf along the greater children, then lets it rise to its place.
   procedure Settle (Root, Heap_End : Node) is
      Here  : Node := Root;
      Child : Node;
   begin
      while 2 * Here <= Heap_End loop
         Child := 2 * Here;
         if Child < Heap_End and then Before (Index (Child), Index (Child + 1)) then
            Child := Child + 1;
         end if;
         Swap (Index (Here), Index (Child));
         Here := Child;
      end loop;
      while Here /= Root and then Before (Index (Here / 2), Index (Here)) loop
         Swap (Index (Here / 2), Index (Here));
         Here := Here / 2;
      end loop;
   end Settle;
begin
   for Root in reverse 1 .. Count / 2 loop
      Settle (Root, Count);
   end loop;
   for Heap_End in reverse 2 .. Count loop
      Swap (First, Index (Heap_End));
      Settle (1, Heap_End - 1);
   end loop;
end Ada.Containers.Generic_Sort;
