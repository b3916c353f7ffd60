with Ada.Containers.Generic_Sort;

procedure Ada.Containers.Generic_Array_Sort (Container : in out Array_Type) is
   function Before (Left, Right : Index_Type) return Boolean is (Container (Left) < Container (Right));

   procedure Swap (Left, Right : Index_Type) is
      Saved : constant Element_Type := Container (Left);
   begin
      Container (Left) := Container (Right);
      Container (Right) := Saved;
   end Swap;

   procedure Sort is new Generic_Sort (Index_Type, Before, Swap);
begin
   Sort (Container'First, Container'Last);
end Ada.Containers.Generic_Array_Sort;
