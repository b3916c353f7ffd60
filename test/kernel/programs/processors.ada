-- case: two processors compute at once, and one computes in turn
-- prints: processors: 2
-- prints: 1 ends at 100
-- prints: 3 ends at 120
-- prints: 2 ends at 210
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
with Ada.Execution_Time, Ada.Real_Time, Ada.Text_IO, System.Multiprocessors;
use Ada.Real_Time, Ada.Text_IO;
procedure Main is
   procedure Work (Id, Cost : Integer) is
      use type Ada.Execution_Time.CPU_Time;
      Stop : constant Ada.Execution_Time.CPU_Time := Ada.Execution_Time.Clock + Milliseconds (Cost);
   begin
      while Ada.Execution_Time.Clock < Stop loop null; end loop;
      Put_Line (Id'Image (2 .. 2) & " ends at" & Integer'Image ((Clock - Time_Of (0, Time_Span_Zero)) / Milliseconds (1)));
   end Work;
   task One with CPU => 1, Priority => 20;
   task Two with CPU => 1, Priority => 10;
   task Three with CPU => 2, Priority => 5;
   task body One is begin Work (1, 100); end One;
   task body Two is begin Work (2, 110); end Two;
   task body Three is begin Work (3, 120); end Three;
begin
   Put_Line ("processors:" & System.Multiprocessors.Number_Of_CPUs'Image);
end Main;

-- case: a program that names no processor has one
-- prints: 1
with Ada.Text_IO, System.Multiprocessors;
procedure Main is begin Ada.Text_IO.Put_Line (System.Multiprocessors.Number_Of_CPUs'Image (2 .. 2)); end Main;

-- case: priorities exclude each other on one processor
-- explore: proof
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
procedure Main is
   Count : Integer := 0 with Atomic;
begin
   declare
      task A with CPU => 2;
      task B with CPU => 2;
      task body A is begin Count := Count + 1; end A;
      task body B is begin Count := Count + 1; end B;
   begin
      null;
   end;
   pragma Assert (Count = 2);
end Main;

-- case: priorities do not exclude each other on two processors
-- says: the main program fails a check
-- explore: exception
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
procedure Main is
   Count : Integer := 0 with Atomic;
begin
   declare
      task A with CPU => 1;
      task B with CPU => 2;
      task body A is begin Count := Count + 1; end A;
      task body B is begin Count := Count + 1; end B;
   begin
      null;
   end;
   pragma Assert (Count = 2);
end Main;

-- case: a busy wait is answered from another processor
-- explore: proof
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
procedure Main with CPU => 1 is
   Go : Boolean := False with Atomic;
   task Setter with CPU => 2, Priority => 1;
   task body Setter is begin Go := True; end Setter;
begin
   while not Go loop null; end loop;
end Main;

-- case: a task inherits its activator's processor, where a busy wait starves it
-- says: the main program keeps running without waiting
-- explore: livelock
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
procedure Main with CPU => 2 is
   Go : Boolean := False with Atomic;
   task Setter with Priority => 1;
   task body Setter is begin Go := True; end Setter;
begin
   while not Go loop null; end loop;
end Main;

-- case: a lock is contended across processors, and time never goes back
-- prints: waited 40
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
pragma Locking_Policy (Ceiling_Locking);
with Ada.Real_Time, Ada.Text_IO; use Ada.Real_Time;
procedure Main with CPU => 1 is
   protected Shared is procedure Work (Rounds : Natural); private Last : Time := Time_First; end Shared;
   protected body Shared is
      procedure Work (Rounds : Natural) is
      begin
         pragma Assert (Clock >= Last);
         for Round in 1 .. Rounds loop null; end loop;
         Last := Clock;
      end Work;
   end Shared;
   task Holder with CPU => 2;
   task body Holder is begin Shared.Work (505_000); end Holder;
   Start : Time;
begin
   delay 0.01;
   Start := Clock;
   Shared.Work (0);
   Ada.Text_IO.Put_Line ("waited" & Integer'Image ((Clock - Start) / Milliseconds (1)));
end Main;

-- case: a protected object belongs to a processor
-- says: PROGRAM_ERROR: Local is assigned to CPU 2, and main_task to CPU 1
-- omits: task Owner
procedure Main with CPU => 1 is
   protected Local with CPU => 2 is procedure Touch; end Local;
   protected body Local is procedure Touch is null; end Local;
   task Owner with CPU => 2;
   task body Owner is begin Local.Touch; end Owner;
begin
   Local.Touch;
end Main;

-- case: a processor that no machine has
-- says: there is no CPU 1000: this run simulates one processor
procedure Main is
   task Far with CPU => 1000;
   task body Far is begin null; end Far;
begin
   null;
end Main;

-- case: dispatching domains
-- prints: fast 3 4, system 1 8
-- prints: inside on 0
-- prints: CPU 1 is not in the task's dispatching domain
-- prints: inside on 4
-- prints: main on 2
-- prints: too late
with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
package Domains is
   Fast : Dispatching_Domain := Create (3, 4);
end Domains;
with Ada.Exceptions, Ada.Real_Time, Ada.Text_IO, Domains; use Ada.Text_IO, Domains;
with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
procedure Main is
begin
   Put_Line ("fast" & Get_First_CPU (Fast)'Image & Get_Last_CPU (Fast)'Image & ", system"
     & Get_First_CPU (System_Dispatching_Domain)'Image & Get_Last_CPU (System_Dispatching_Domain)'Image);
   pragma Assert (Get_CPU_Set (System_Dispatching_Domain) = (True, True, False, False, True, True, True, True));
   declare
      task Inside with Dispatching_Domain => Fast;
      task body Inside is
      begin
         Put_Line ("inside on" & Get_CPU'Image);
         Set_CPU (1);
      exception
         when E : Dispatching_Domain_Error =>
            Put_Line (Ada.Exceptions.Exception_Message (E));
            Delay_Until_And_Set_CPU (Ada.Real_Time.Clock, 4);
            Put_Line ("inside on" & Get_CPU'Image);
      end Inside;
   begin
      null;
   end;
   Set_CPU (2);
   Put_Line ("main on" & Get_CPU'Image);
   declare
      Late : Dispatching_Domain := Create (5, 5);
   begin
      null;
   end;
exception
   when Dispatching_Domain_Error => Put_Line ("too late");
end Main;
