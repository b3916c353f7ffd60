--- activation and termination
procedure Main is
   X : Integer := 0;
begin
   for Round in 1 .. 2 loop
      X := X + 1;
      declare
         task Step;
         task body Step is begin X := X * 2; end Step;
      begin null; end;
      X := X + 1;
   end loop;
end Main;
--- the activator waits for the task's declarations
procedure Main is
   Setting : Integer := 1;
   task Reader;
   task body Reader is Copy : constant Integer := Setting; begin null; end Reader;
begin
   Setting := 2;
end Main;
--- a subprogram with a task is called twice
procedure Main is
   X : Integer := 0;
   procedure Once is
      task Step;
      task body Step is begin X := X + 1; end Step;
   begin null; end Once;
begin
   Once; Once; X := 0;
end Main;
--- a rendezvous before, and one after
procedure Main is
   Input, Output : Integer := 0;
   task Server is entry Start; entry Done; end Server;
   task body Server is begin accept Start; Output := Input; accept Done; end Server;
begin
   Input := 1; Server.Start; Server.Done; Input := Output;
end Main;
--- workers are run one at a time
procedure Main is
   Total : Integer := 0;
   task type Worker is entry Start; entry Done; end Worker;
   task body Worker is begin accept Start; Total := Total + 1; accept Done; end Worker;
   Pool : array (1 .. 3) of Worker;
begin
   for W of Pool loop W.Start; W.Done; end loop;
end Main;
--- the work is inside the accept statement
procedure Main is
   Total : Integer := 0;
   task type Worker is entry Add; end Worker;
   task body Worker is
   begin
      loop select accept Add do Total := Total + 1; end Add; or terminate; end select; end loop;
   end Worker;
   Pool : array (1 .. 3) of Worker;
begin
   for W of Pool loop W.Add; end loop;
end Main;
--- a task serves as the lock
procedure Main is
   N : Integer := 0;
   task Lock is entry Seize; entry Release; end Lock;
   task body Lock is
   begin
      loop select accept Seize; accept Release; or terminate; end select; end loop;
   end Lock;
   task type User;
   task body User is begin Lock.Seize; N := N + 1; Lock.Release; end User;
   Users : array (1 .. 2) of User;
begin null; end Main;
--- a controlled guard holds the lock
with Ada.Finalization;
procedure Main is
   N : Integer := 0;
   protected type Mutex is entry Seize; procedure Release; private Busy : Boolean := False; end Mutex;
   protected body Mutex is
      entry Seize when not Busy is begin Busy := True; end Seize;
      procedure Release is begin Busy := False; end Release;
   end Mutex;
   package Guards is
      type Guard (M : access Mutex) is new Ada.Finalization.Limited_Controlled with null record;
      overriding procedure Initialize (G : in out Guard);
      overriding procedure Finalize (G : in out Guard);
   end Guards;
   package body Guards is
      procedure Initialize (G : in out Guard) is begin G.M.Seize; end Initialize;
      procedure Finalize (G : in out Guard) is begin G.M.Release; end Finalize;
   end Guards;
   Lock : aliased Mutex;
   task type User;
   task body User is G : Guards.Guard (Lock'Access); begin N := N + 1; end User;
   A, B : User;
begin null; end Main;
--- a lock that is polled
procedure Main is
   N : Integer := 0;
   protected Lock is procedure Try (Got : out Boolean); procedure Free; private Busy : Boolean := False; end Lock;
   protected body Lock is
      procedure Try (Got : out Boolean) is begin Got := not Busy; Busy := True; end Try;
      procedure Free is begin Busy := False; end Free;
   end Lock;
   task type User;
   task body User is
      Got : Boolean := False;
   begin
      while not Got loop Lock.Try (Got); end loop;
      N := N + 1;
      Lock.Free;
   end User;
   A, B : User;
begin null; end Main;
--- a protected function is polled through a helper
procedure Main is
   Data, Seen : Integer := 0;
   protected Flag is procedure Set; function Is_Set return Boolean; private Up : Boolean := False; end Flag;
   protected body Flag is
      procedure Set is begin Up := True; end Set;
      function Is_Set return Boolean is (Up);
   end Flag;
   function Ready return Boolean is Now : constant Boolean := Flag.Is_Set; begin return Now; end Ready;
   task Writer;
   task body Writer is begin Data := 1; Flag.Set; end Writer;
begin
   loop exit when Ready; delay 0.1; end loop;
   Seen := Data;
end Main;
--- a third task relays the signal
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
procedure Main is
   Data : Integer := 0;
   First, Second : Suspension_Object;
   task Writer; task Relay;
   task body Writer is begin Data := 1; Set_True (First); end Writer;
   task body Relay is begin Suspend_Until_True (First); Set_True (Second); end Relay;
begin
   Suspend_Until_True (Second);
   Data := 2;
end Main;
--- a protected procedure relays the signal
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
procedure Main is
   Left, Right : Integer := 0;
   All_Done : Suspension_Object;
   protected Latch is procedure Done; private Count : Integer := 0; end Latch;
   protected body Latch is
      procedure Done is begin Count := Count + 1; if Count = 2 then Set_True (All_Done); end if; end Done;
   end Latch;
   task A; task B;
   task body A is begin Left := 1; Latch.Done; end A;
   task body B is begin Right := 1; Latch.Done; end B;
begin
   Suspend_Until_True (All_Done);
   Left := Right;
end Main;
--- the end of a task is polled
procedure Main is
   Data : Integer := 0;
   task Writer;
   task body Writer is begin Data := 1; end Writer;
begin
   while not Writer'Terminated loop delay 0.1; end loop;
   Data := 2;
end Main;
--- only the winner writes
procedure Main is
   Winner : Integer := 0;
   protected Prize is procedure Claim (Won : out Boolean); private Taken : Boolean := False; end Prize;
   protected body Prize is
      procedure Claim (Won : out Boolean) is begin Won := not Taken; Taken := True; end Claim;
   end Prize;
   task type Runner;
   task body Runner is
      Won : Boolean;
   begin
      Prize.Claim (Won);
      if not Won then goto Lost; end if;
      Winner := Winner + 1;
      <<Lost>>
   end Runner;
   Runners : array (1 .. 3) of Runner;
begin null; end Main;
--- only the first worker writes
procedure Main is
   Log : Integer := 0;
   task type Worker is entry Name (Id : Integer); end Worker;
   task body Worker is
      Me : Integer;
   begin
      accept Name (Id : Integer) do Me := Id; end Name;
      if Me = 1 then Log := Log + 1; end if;
   end Worker;
   Pool : array (1 .. 3) of Worker;
begin
   for I in Pool'Range loop Pool (I).Name (I); end loop;
end Main;
--- only one searcher finds
procedure Main is
   Data : constant array (1 .. 4) of Integer := (3, 9, 2, 7);
   Found : Integer := 0;
   task type Finder (First : Integer);
   task body Finder is
   begin
      for I in First .. First + 1 loop if Data (I) = 2 then Found := I; end if; end loop;
   end Finder;
   A : Finder (1);
   B : Finder (3);
begin null; end Main;
--- only one counter has a match
procedure Main is
   Evens, Odds : Integer := 0;
   type Kind is (Even, Odd);
   task type Counter (Of_Kind : Kind);
   task body Counter is
   begin
      case Of_Kind is when Even => Evens := Evens + 1; when Odd => Odds := Odds + 1; end case;
   end Counter;
   A : Counter (Even);
   B : Counter (Odd);
begin null; end Main;
--- distinct components, elements, rows and strides
procedure Main is
   type Pair is record Left, Right : Integer := 0; end record;
   P : Pair;
   Row : array (1 .. 10) of Integer := (others => 0);
   Grid : array (1 .. 2, 1 .. 4) of Integer := (others => (others => 0));
   Mixed : array (1 .. 10) of Integer := (others => 0);
   task type Worker (Id : Integer);
   task body Worker is
   begin
      if Id = 1 then P.Left := 1; else P.Right := 1; end if;
      for I in 5 * Id - 4 .. 5 * Id loop Row (I) := I; end loop;
      for J in Grid'Range (2) loop Grid (Id, J) := J; end loop;
      for I in Mixed'Range loop if I mod 2 = Id - 1 then Mixed (I) := Mixed (I) + 1; end if; end loop;
   end Worker;
   A : Worker (1);
   B : Worker (2);
begin null; end Main;
--- a helper skips the elements of the other task
procedure Main is
   Data : array (1 .. 10) of Integer := (others => 0);
   procedure Touch (I, Rest : Integer) is
   begin
      if I mod 2 /= Rest then return; end if;
      Data (I) := Data (I) + 1;
   end Touch;
   task Odd;
   task body Odd is begin for I in Data'Range loop Touch (I, 1); end loop; end Odd;
begin
   for I in Data'Range loop Touch (I, 0); end loop;
end Main;
--- each task has its own variables, instance and heap object
procedure Main is
   generic package Counters is procedure Add; end Counters;
   package body Counters is N : Integer := 0; procedure Add is begin N := N + 1; end Add; end Counters;
   type Ref is access Integer;
   task type Worker (Cell : Ref);
   task body Worker is
      package Mine is new Counters;
      Local : Integer := 0;
   begin
      declare
         task Helper;
         task body Helper is begin Local := 1; end Helper;
      begin null; end;
      Mine.Add;
      Cell.all := Local;
   end Worker;
   type Worker_Ref is access Worker;
   W : Worker_Ref;
   Next : Ref;
begin
   for I in 1 .. 2 loop
      Next := new Integer;
      W := new Worker (Next);
      W := new Worker (new Integer);
   end loop;
end Main;
--- each element of an array has its own object and task
procedure Main is
   type Cell;
   task type Driver (Self : access Cell);
   type Cell is limited record N : Integer := 0; D : Driver (Cell'Access); end record;
   task body Driver is begin Self.N := Self.N + 1; end Driver;
   Cells : array (1 .. 3) of Cell;
begin null; end Main;
--- a subtype gives each task of an array its own heap object
procedure Main is
   type Ref is access Integer;
   task type Worker (Cell : Ref := new Integer'(0));
   task body Worker is begin Cell.all := Cell.all + 1; end Worker;
   Pool : array (1 .. 3) of Worker;
begin null; end Main;
--- either a task does it, or the main program
with Ada.Command_Line;
procedure Main is
   X : Integer := 0;
   task type Worker;
   task body Worker is begin X := X + 1; end Worker;
   type Ref is access Worker;
   W : Ref;
begin
   if Ada.Command_Line.Argument_Count > 0 then W := new Worker; else X := X + 1; end if;
end Main;
--- a worker is started on first use
procedure Main is
   X : Integer := 0;
   task type Worker;
   task body Worker is begin X := X + 1; end Worker;
   type Ref is access Worker;
   W : Ref;
   procedure Need is begin if W = null then W := new Worker; end if; end Need;
begin
   Need;
   for I in 1 .. 2 loop Need; end loop;
end Main;
--- the master of the access type waits
procedure Main is
   X : Integer := 0;
   task type Worker;
   task body Worker is begin X := X + 1; end Worker;
begin
   for I in 1 .. 2 loop
      declare
         type Ref is access Worker;
         W : constant Ref := new Worker;
      begin null; end;
   end loop;
   X := 0;
end Main;
--- a variable that one protected object guards
procedure Main is
   N : Integer := 0;
   protected Guard is procedure Add; function Value return Integer; end Guard;
   protected body Guard is
      procedure Add is begin N := N + 1; end Add;
      function Value return Integer is (N);
   end Guard;
   task type User;
   task body User is Seen : Integer; begin Guard.Add; Seen := Guard.Value; end User;
   A, B : User;
begin null; end Main;
--- a requeue passes the signal on
procedure Main is
   Data : Integer := 0;
   protected Gate is entry Wait; procedure Open; private Is_Open : Boolean := False; end Gate;
   protected body Gate is
      entry Wait when Is_Open is begin null; end Wait;
      procedure Open is begin Is_Open := True; end Open;
   end Gate;
   task Desk is entry Ask; end Desk;
   task body Desk is begin accept Ask do requeue Gate.Wait; end Ask; end Desk;
   task Writer;
   task body Writer is begin Data := 1; Gate.Open; end Writer;
begin
   Desk.Ask;
   Data := 2;
end Main;
--- a lock behind an interface
procedure Main is
   N : Integer := 0;
   package Locks is
      type Lock is synchronized interface;
      procedure Seize (L : in out Lock) is abstract;
      procedure Release (L : in out Lock) is abstract;
      protected type Mutex is new Lock with
         entry Seize; procedure Release;
      private
         Busy : Boolean := False;
      end Mutex;
   end Locks;
   package body Locks is
      protected body Mutex is
         entry Seize when not Busy is begin Busy := True; end Seize;
         procedure Release is begin Busy := False; end Release;
      end Mutex;
   end Locks;
   M : aliased Locks.Mutex;
   task type User (L : access Locks.Lock'Class);
   task body User is begin L.Seize; N := N + 1; L.Release; end User;
   A, B : User (M'Access);
begin null; end Main;
--- the library's locks
with GNAT.Semaphores, GNAT.Task_Lock, System;
procedure Main is
   M, N : Integer := 0;
   S : GNAT.Semaphores.Binary_Semaphore (True, System.Priority'Last);
   task type User;
   task body User is
   begin
      S.Seize; M := M + 1; S.Release;
   end User;
   task type Other;
   task body Other is begin GNAT.Task_Lock.Lock; N := N + 1; GNAT.Task_Lock.Unlock; end Other;
   A, B : User;
   C, D : Other;
begin null; end Main;
--- a lock whose body cannot be seen
procedure Main is
   N : Integer := 0;
   procedure Lock with Import, Convention => C;
   procedure Unlock with Import, Convention => C;
   task type User;
   task body User is begin Lock; N := N + 1; Unlock; end User;
   A, B : User;
begin null; end Main;
--- a caller in another file may relay the signal
package Stages is
   protected type Event is entry Wait; procedure Signal; private Up : Boolean := False; end Event;
   Done, Go : Event;
   task First; task Second;
end Stages;
package body Stages is
   Data : Integer := 0;
   protected body Event is
      entry Wait when Up is begin null; end Wait;
      procedure Signal is begin Up := True; end Signal;
   end Event;
   task body First is begin Data := 1; Done.Signal; end First;
   task body Second is begin Go.Wait; Data := 2; end Second;
end Stages;
--- library tasks start after all elaboration
pragma Partition_Elaboration_Policy (Sequential);
pragma Restrictions (No_Task_Hierarchy);
package Setup is task Runner; end Setup;
package body Setup is
   Rate, Seen : Integer := 0;
   task body Runner is begin Seen := Rate; end Runner;
begin
   Rate := 5;
end Setup;
--- tasks take turns at an atomic
procedure Main is
   Turn : Integer := 1 with Atomic;
   task type Player (Me : Integer);
   task body Player is begin while Turn /= Me loop null; end loop; Turn := Turn + 1; end Player;
   A : Player (1);
   B : Player (2);
begin null; end Main;
--- each task counts its own atomic element
procedure Main is
   Counts : array (1 .. 2) of Integer := (0, 0) with Atomic_Components;
   task type Counter (Me : Integer);
   task body Counter is begin Counts (Me) := Counts (Me) + 1; end Counter;
   A : Counter (1);
   B : Counter (2);
begin null; end Main;
--- waiters come one after the other
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
procedure Main is
   Go, Next : Suspension_Object;
   Own : array (1 .. 2) of Suspension_Object;
   task First; task Second;
   task body First is begin Suspend_Until_True (Go); Set_True (Next); Set_True (Own (1)); end First;
   task body Second is begin Suspend_Until_True (Next); Set_True (Go); Suspend_Until_True (Go); end Second;
   task type Runner (Me : Integer);
   task body Runner is begin Suspend_Until_True (Own (Me)); end Runner;
   A : Runner (1);
   B : Runner (2);
begin
   Set_True (Go); Set_True (Own (2));
end Main;
--- Jorvik lets several tasks wait
pragma Profile (Jorvik);
package Dock is
   protected Bell is entry Wait; private Rung : Boolean := False; end Bell;
   task type Waiter;
   A, B : Waiter;
end Dock;
package body Dock is
   protected body Bell is entry Wait when Rung is begin null; end Wait; end Bell;
   task body Waiter is begin loop Bell.Wait; end loop; end Waiter;
end Dock;
--- Tasking_Error tells that the task has ended
procedure Main is
   X : Integer := 0;
   task Worker is entry Never; end Worker;
   task body Worker is begin select when X < 0 => accept Never; else X := 1; end select; end Worker;
begin
   Worker.Never;
exception
   when Tasking_Error => X := 2;
end Main;
--- the length of a queue is polled
procedure Main is
   X : Integer := 0;
   task Server is entry Ask; end Server;
   task body Server is begin while Ask'Count = 0 loop delay 0.1; end loop; X := 2; accept Ask; end Server;
begin
   X := 1; Server.Ask;
end Main;
--- workers are told different indexes and objects
procedure Main is
   type Ref is access Integer;
   Slots : array (1 .. 2) of Integer;
   task type Worker is entry Go (Id : Integer; Cell : Ref); end Worker;
   task body Worker is
      Me : Integer;
      Mine : Ref;
   begin
      accept Go (Id : Integer; Cell : Ref) do Me := Id; Mine := Cell; end Go;
      Slots (Me) := 1;
      Mine.all := 1;
   end Worker;
   Pool : array (1 .. 2) of Worker;
   Next : Ref;
begin
   for I in Pool'Range loop Next := new Integer; Pool (I).Go (I, Next); end loop;
end Main;
--- tasks take turns round a barrier
with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
procedure Main is
   X : Integer := 0;
   Gate : Synchronous_Barrier (2);
   task type Player (Me : Integer);
   task body Player is
      Last : Boolean;
   begin
      for Round in 1 .. 2 loop
         Wait_For_Release (Gate, Last);
         if Round = Me then X := X + 1; end if;
      end loop;
   end Player;
   A : Player (1);
   B : Player (2);
begin
   null;
end Main;
--- a table says which task leads
procedure Main is
   X : Integer := 0;
   Leads : constant array (1 .. 2) of Boolean := (True, False);
   task type Player (Me : Integer);
   task body Player is begin if Leads (Me) then X := X + 1; end if; end Player;
   A : Player (1);
   B : Player (2);
begin
   null;
end Main;
--- tasks wait for their turn on a copy of an atomic
procedure Main is
   Turn : Integer := 1 with Atomic;
   task type Player (Me : Integer);
   task body Player is
      Now : Integer;
   begin
      loop Now := Turn; exit when Now >= Me; end loop;
      Turn := Now + 1;
   end Player;
   A : Player (1);
   B : Player (2);
begin null; end Main;
--- a generic's task is not a second one beside its instance's
package Totals is Sum : Integer := 0; end Totals;
generic package Adders is task Adder; end Adders;
with Totals;
package body Adders is
   task body Adder is begin Totals.Sum := Totals.Sum + 1; end Adder;
end Adders;
with Adders;
procedure Main is
   package Only is new Adders;
begin null; end Main;
