--  Lets a task give up the processor, and is the parent of the packages for each dispatching policy.
--  RM: D.2.1
--  Example:
--     with Ada.Dispatching; use Ada.Dispatching;
--     Yield;
package Ada.Dispatching with Preelaborate is

   --  Puts the calling task last among the ready tasks of its priority, so that they run first.
   --  Blocks: potentially, so it does not belong in a protected action.
   --  RM: D.2.1(7)
   --  Example:
   --     with Ada.Dispatching; use Ada.Dispatching;
   --     for Step in 1 .. 3 loop
   --        Yield;
   --     end loop;
   procedure Yield
     with Import, Convention => Intrinsic, External_Name => "scheduling.yield", Nonblocking => False;

   --  Raised by an operation that does not suit the dispatching policy in force.
   --  RM: D.2.5(9)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Dispatching; use Ada.Dispatching;
   --     with Ada.Dispatching.Round_Robin;
   --     begin
   --        Round_Robin.Set_Quantum (10, Milliseconds (5));
   --     exception
   --        when Dispatching_Policy_Error => Put_Line ("priority 10 is not round robin");
   --     end;
   Dispatching_Policy_Error : exception;
end Ada.Dispatching;
