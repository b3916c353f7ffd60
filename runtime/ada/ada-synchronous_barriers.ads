private with Ada.Finalization;
private with System;

--  Makes tasks wait until a set number of them have arrived, then lets them all go.
--  RM: D.10.1
--  Example:
--     with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
--     Gate : Synchronous_Barrier (Release_Threshold => 3);
--     task type Runner;
--     task body Runner is
--        Chosen : Boolean;
--     begin
--        Wait_For_Release (Gate, Chosen);
--     end Runner;
--     Runners : array (1 .. 3) of Runner;
package Ada.Synchronous_Barriers with Preelaborate is

   --  How many tasks a barrier can gather.
   --  RM: D.10.1(4)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
   --     Put_Line (Barrier_Limit'Image (Barrier_Limit'Last));
   subtype Barrier_Limit is Positive range 1 .. Positive'Last;

   --  Gathers Release_Threshold tasks at a time, and can be used again. If it ceases to exist, the tasks
   --  still waiting get Program_Error.
   --  RM: D.10.1(8)
   --  Example:
   --     with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
   --     Gate : Synchronous_Barrier (Release_Threshold => 3);
   --     task type Runner;
   --     task body Runner is
   --        Chosen : Boolean;
   --     begin
   --        Wait_For_Release (Gate, Chosen);
   --     end Runner;
   --     Runners : array (1 .. 3) of Runner;
   type Synchronous_Barrier (Release_Threshold : Barrier_Limit) is limited private;

   --  Waits for the rest of the group. Notified is True for exactly one task of each group.
   --  Raises: Program_Error if the barrier is finalized meanwhile.
   --  Blocks: until Release_Threshold tasks have called it.
   --  Bounded error: to call it in a protected action.
   --  RM: D.10.1(9)
   --  Example:
   --     with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
   --     Gate : Synchronous_Barrier (Release_Threshold => 3);
   --     task type Runner;
   --     task body Runner is
   --        Chosen : Boolean;
   --     begin
   --        Wait_For_Release (Gate, Chosen);
   --     end Runner;
   --     Runners : array (1 .. 3) of Runner;
   procedure Wait_For_Release (The_Barrier : in out Synchronous_Barrier; Notified : out Boolean)
     with Nonblocking => False;
private
   function Create (Threshold : Barrier_Limit) return System.Runtime_Handle
     with Import, Convention => Intrinsic, External_Name => "barriers.create";

   type Synchronous_Barrier (Release_Threshold : Barrier_Limit) is new Ada.Finalization.Limited_Controlled with record
      Handle : System.Runtime_Handle := Create (Release_Threshold);
   end record;

   overriding procedure Finalize (The_Barrier : in out Synchronous_Barrier);
end Ada.Synchronous_Barriers;
