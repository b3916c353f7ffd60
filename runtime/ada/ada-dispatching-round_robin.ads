with Ada.Real_Time;
with System;

--  The time slices of Round_Robin_Within_Priorities.
--  RM: D.2.5
--  Example:
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Dispatching.Round_Robin; use Ada.Dispatching.Round_Robin;
--     if Is_Round_Robin (10) then
--        Set_Quantum (10, Milliseconds (5));
--     end if;
package Ada.Dispatching.Round_Robin is

   --  The slice of a priority for which none has been set.
   --  RM: D.2.5(6)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.Round_Robin; use Ada.Dispatching.Round_Robin;
   --     Put_Line (Duration'Image (To_Duration (Default_Quantum)));
   Default_Quantum : constant Ada.Real_Time.Time_Span := Ada.Real_Time.Milliseconds (1);

   --  Sets how long a task of priority Pri runs before the next one has its turn.
   --  Raises: Dispatching_Policy_Error if Pri is not scheduled by round robin.
   --  RM: D.2.5(6)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.Round_Robin; use Ada.Dispatching.Round_Robin;
   --     if Is_Round_Robin (10) then
   --        Set_Quantum (10, Milliseconds (5));
   --     end if;
   procedure Set_Quantum (Pri : System.Priority; Quantum : Ada.Real_Time.Time_Span)
     with Import, Convention => Intrinsic, External_Name => "scheduling.set_quantum";

   --  Sets the slice of every priority from Low to High.
   --  Raises: Dispatching_Policy_Error if one of them is not scheduled by round robin.
   --  RM: D.2.5(6)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.Round_Robin; use Ada.Dispatching.Round_Robin;
   --     if Is_Round_Robin (10) and Is_Round_Robin (11) then
   --        Set_Quantum (10, 11, Milliseconds (5));
   --     end if;
   procedure Set_Quantum (Low, High : System.Priority; Quantum : Ada.Real_Time.Time_Span)
     with Import, Convention => Intrinsic, External_Name => "scheduling.set_quanta";

   --  The slice in use at priority Pri.
   --  Raises: Dispatching_Policy_Error if Pri is not scheduled by round robin.
   --  RM: D.2.5(7)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.Round_Robin; use Ada.Dispatching.Round_Robin;
   --     if Is_Round_Robin (10) then
   --        Put_Line (Duration'Image (To_Duration (Actual_Quantum (10))));
   --     end if;
   function Actual_Quantum (Pri : System.Priority) return Ada.Real_Time.Time_Span
     with Import, Convention => Intrinsic, External_Name => "scheduling.actual_quantum";

   --  Whether a configuration pragma has put priority Pri under round robin.
   --  RM: D.2.5(8)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching.Round_Robin; use Ada.Dispatching.Round_Robin;
   --     if Is_Round_Robin (10) then
   --        Set_Quantum (10, Milliseconds (5));
   --     end if;
   function Is_Round_Robin (Pri : System.Priority) return Boolean
     with Import, Convention => Intrinsic, External_Name => "scheduling.is_round_robin";
end Ada.Dispatching.Round_Robin;
