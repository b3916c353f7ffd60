--  Points at which a task lets others run under Non_Preemptive_FIFO_Within_Priorities.
--  RM: D.2.4
--  Example:
--     with Ada.Dispatching.Non_Preemptive; use Ada.Dispatching.Non_Preemptive;
--     Yield_To_Higher;
package Ada.Dispatching.Non_Preemptive with Preelaborate is

   --  Lets any ready task of higher priority run first. It may be called in a protected action.
   --  RM: D.2.4(2.3)
   --  Example:
   --     with Ada.Dispatching.Non_Preemptive; use Ada.Dispatching.Non_Preemptive;
   --     Yield_To_Higher;
   procedure Yield_To_Higher
     with Import, Convention => Intrinsic, External_Name => "scheduling.yield_to_higher";

   --  Lets any ready task of the same or higher priority run first.
   --  Blocks: potentially, so it does not belong in a protected action.
   --  RM: D.2.4(2.2)
   --  Example:
   --     with Ada.Dispatching.Non_Preemptive; use Ada.Dispatching.Non_Preemptive;
   --     Yield_To_Same_Or_Higher;
   procedure Yield_To_Same_Or_Higher renames Yield;
end Ada.Dispatching.Non_Preemptive;
