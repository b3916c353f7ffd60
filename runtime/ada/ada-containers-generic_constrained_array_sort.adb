with Ada.Containers.Generic_Array_Sort;

procedure Ada.Containers.Generic_Constrained_Array_Sort (Container : in out Array_Type) is
   type Unconstrained is array (Index_Type range <>) of Element_Type;
   procedure Sort is new Generic_Array_Sort (Index_Type, Element_Type, Unconstrained, "<");
begin
   Sort (Unconstrained (Container));
end Ada.Containers.Generic_Constrained_Array_Sort;
