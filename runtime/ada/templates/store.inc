   use type System.Runtime_Handle;

#include slots.inc
   function Size (Data : Store) return Count_Type
     with Import, Convention => Intrinsic, External_Name => "stores.length";

   --  Raises Program_Error during an iteration, and Capacity_Error if there is no room for Growth more elements.
   procedure Check_Change (Data : Store; Growth : Count_Type := 0)
     with Import, Convention => Intrinsic, External_Name => "stores.check_change";

