-- case: the Sequential policy defers activation and attachment
-- prints: attached: FALSE
-- prints: rate 50
-- prints: attached: TRUE
pragma Partition_Elaboration_Policy (Sequential);
pragma Restrictions (No_Task_Hierarchy);
package Loops is
   Rate : Integer := 0;
   task Control;
   protected Device is procedure Handle with Attach_Handler => 3; end Device;
end Loops;
with Ada.Interrupts, Ada.Text_IO; use Ada.Text_IO;
package body Loops is
   protected body Device is procedure Handle is begin null; end Handle; end Device;
   task body Control is begin Put_Line ("rate" & Rate'Image); end Control;
begin
   delay 1.0;
   Put_Line ("attached: " & Ada.Interrupts.Is_Attached (3)'Image);
   Rate := 50;
end Loops;
with Ada.Interrupts, Ada.Text_IO, Loops;
procedure Main is
begin
   delay 1.0;
   Ada.Text_IO.Put_Line ("attached: " & Ada.Interrupts.Is_Attached (3)'Image);
end Main;

-- case: elaboration calls a task that the Sequential policy holds back
-- says: Server is not yet activated: under the Sequential elaboration policy
pragma Partition_Elaboration_Policy (Sequential);
package Early is task Server is entry Start; end Server; end Early;
package body Early is
   task body Server is begin accept Start; end Server;
begin
   Server.Start;
end Early;
with Early;
procedure Main is begin null; end Main;

-- case: Ordered_FIFO_Queuing serves the oldest call
-- explore: proof
pragma Queuing_Policy (Ordered_FIFO_Queuing);
procedure Main is
   protected Gate is
      entry A;
      entry B;
      procedure Open;
   private
      Is_Open, B_Passed : Boolean := False;
   end Gate;
   protected body Gate is
      entry A when Is_Open is begin pragma Assert (B_Passed); end A;
      entry B when Is_Open is begin B_Passed := True; end B;
      procedure Open is begin Is_Open := True; end Open;
   end Gate;
   task First;
   task Second;
   task body First is begin Gate.B; end First;
   task body Second is begin delay 1.0; Gate.A; end Second;
begin
   delay 2.0;
   Gate.Open;
end Main;

-- case: Inheritance_Locking raises the holder only once a task waits
-- prints: high calls
-- prints: high got it
-- prints: middle
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
pragma Locking_Policy (Inheritance_Locking);
with Ada.Real_Time, Ada.Text_IO; use Ada.Real_Time, Ada.Text_IO;
procedure Main is
   protected Shared is procedure Use_Until (Stop : Time); end Shared;
   protected body Shared is
      procedure Use_Until (Stop : Time) is begin while Clock < Stop loop null; end loop; end Use_Until;
   end Shared;
   task Low with Priority => 1;
   task Middle with Priority => 2;
   task High with Priority => 3;
   task body Low is begin Shared.Use_Until (Clock + Milliseconds (30)); Put (""); end Low;
   task body Middle is begin delay 0.02; Put_Line ("middle"); end Middle;
   task body High is
      Called : Time;
   begin
      delay 0.01;
      Called := Clock;
      Put_Line (if Called < Time_Of (0, Milliseconds (11)) then "high calls" else "high was kept out");
      Shared.Use_Until (Called);
      Put_Line ("high got it");
   end High;
begin
   null;
end Main;

-- case: Generate_Deadlines renews a deadline at each release
-- prints: TRUE
pragma Task_Dispatching_Policy (EDF_Within_Priorities);
pragma Locking_Policy (Ceiling_Locking);
pragma Generate_Deadlines;
with Ada.Dispatching.EDF, Ada.Real_Time, Ada.Text_IO; use Ada.Real_Time;
procedure Main is
   task Worker with Relative_Deadline => Milliseconds (5);
   task body Worker is
      Release : constant Time := Time_Of (1, Time_Span_Zero);
   begin
      delay until Release;
      Ada.Text_IO.Put_Line (Boolean'Image (Ada.Dispatching.EDF.Get_Deadline = Release + Milliseconds (5)));
   end Worker;
begin
   null;
end Main;

-- case: Time_Slice (0.0) turns slicing off
-- prints: long
-- prints: short
pragma Time_Slice (0.0);
with Ada.Real_Time, Ada.Text_IO; use Ada.Real_Time, Ada.Text_IO;
procedure Main is
   task Short;
   task body Short is begin delay 0.001; Put_Line ("short"); end Short;
   Stop : constant Time := Clock + Milliseconds (50);
begin
   while Clock < Stop loop null; end loop;
   Put_Line ("long");
end Main;

-- case: Max_Tasks counts creations
-- says: STORAGE_ERROR: violation of the restriction Max_Tasks => 2
pragma Restrictions (Max_Tasks => 2);
procedure Main is
   task type Brief;
   task body Brief is begin null; end Brief;
   Latest : access Brief;
begin
   for Round in 1 .. 3 loop Latest := new Brief; end loop;
end Main;

-- case: Max_Asynchronous_Select_Nesting counts dynamically
-- says: STORAGE_ERROR: violation of the restriction Max_Asynchronous_Select_Nesting => 1
pragma Restrictions (Max_Asynchronous_Select_Nesting => 1);
procedure Main is
   procedure Nest (Depth : Natural) is
   begin
      select delay 1.0; then abort
         if Depth > 1 then Nest (Depth - 1); end if;
      end select;
   end Nest;
begin
   Nest (1);
   Nest (2);
end Main;

-- case: GNAT's extended profile implies its policies
-- says: PROGRAM_ERROR: ceiling violation
pragma Profile (GNAT_Extended_Ravenscar);
package Device is protected Port with Priority => 5 is procedure Poke; end Port; end Device;
package body Device is protected body Port is procedure Poke is null; end Port; end Device;
with Device;
procedure Main is begin Device.Port.Poke; end Main;

-- case: two policies conflict
-- says: cannot run `pragma Task_Dispatching_Policy (Round_Robin_Within_Priorities)`: a program has one dispatching policy
pragma Profile (Jorvik);
pragma Task_Dispatching_Policy (Round_Robin_Within_Priorities);
procedure Main is begin null; end Main;

-- case: a pragma that would change the run is refused by name
-- says: cannot run `pragma Short_Circuit_And_Or`
pragma Short_Circuit_And_Or;
procedure Main is begin null; end Main;

-- case: Admission_Policy is refused where it would matter
-- says: cannot run `pragma Admission_Policy (FIFO_Spinning)`
pragma Admission_Policy (FIFO_Spinning);
procedure Main with CPU => 2 is begin null; end Main;

-- case: pragmas that leave the run as it is are accepted
-- prints: ran
pragma Admission_Policy (FIFO_Spinning);
pragma Suppress (All_Checks);
pragma Reviewable;
pragma Ada_2012;
pragma SPARK_Mode (On);
with Ada.Text_IO;
procedure Main is begin Ada.Text_IO.Put_Line ("ran"); end Main;
