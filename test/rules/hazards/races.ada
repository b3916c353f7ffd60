--- main reads before the block is left
procedure Main is
   Sum : Integer := 0;
   task Adder;
   task body Adder is begin Sum := 5; end Adder; -- expect: unsynchronized-variable or declare it Atomic
   Seen : Integer;
begin
   delay 1.0;
   Seen := Sum;
end Main;
--- a start signal orders nothing after it
procedure Main is
   Total : Integer := 0;
   task type Worker is entry Start (N : Integer); entry Done; end Worker;
   task body Worker is
      Mine : Integer;
   begin
      accept Start (N : Integer) do Mine := N; end Start;
      Total := Total + Mine; -- expect: unsynchronized-variable two tasks of Pool write Total
      accept Done;
   end Worker;
   Pool : array (1 .. 3) of Worker;
begin
   for I in Pool'Range loop Pool (I).Start (I); end loop;
   for I in Pool'Range loop Pool (I).Done; end loop;
end Main;
--- workers that take jobs from one queue
procedure Main is
   Total : Integer := 0;
   protected Jobs is entry Take (N : out Integer); private Left : Integer := 4; end Jobs;
   protected body Jobs is
      entry Take (N : out Integer) when Left >= -9 is begin N := Left; Left := Left - 1; end Take;
   end Jobs;
   task type Worker;
   task body Worker is
      N : Integer;
   begin
      loop
         Jobs.Take (N);
         exit when N <= 0;
         Total := Total + N; -- expect: unsynchronized-variable
      end loop;
   end Worker;
   Pool : array (1 .. 2) of Worker;
begin null; end Main;
--- two declared workers that take jobs from one queue
procedure Main is
   Total : Integer := 0;
   protected Jobs is entry Take (N : out Integer); private Left : Integer := 4; end Jobs;
   protected body Jobs is
      entry Take (N : out Integer) when Left >= -9 is begin N := Left; Left := Left - 1; end Take;
   end Jobs;
   task type Worker;
   task body Worker is
      N : Integer;
   begin
      loop
         Jobs.Take (N);
         exit when N <= 0;
         Total := Total + N; -- expect: unsynchronized-variable
      end loop;
   end Worker;
   A, B : Worker;
begin null; end Main;
--- a protected counter beside a plain one
procedure Main is
   Plain : Integer := 0;
   protected Safe is procedure Add; private N : Integer := 0; end Safe;
   protected body Safe is procedure Add is begin if N < 100 then N := N + 1; end if; end Add; end Safe;
   task type Worker;
   task body Worker is
   begin
      for I in 1 .. 2 loop
         Safe.Add;
         Plain := Plain + 1; -- expect: unsynchronized-variable
      end loop;
   end Worker;
   A, B : Worker;
begin null; end Main;
--- one task forgets the lock
procedure Main is
   N : Integer := 0;
   protected Lock is entry Seize; procedure Release; private Busy : Boolean := False; end Lock;
   protected body Lock is
      entry Seize when not Busy is begin Busy := True; end Seize;
      procedure Release is begin Busy := False; end Release;
   end Lock;
   task Careful;
   task body Careful is begin Lock.Seize; N := N + 1; Lock.Release; end Careful; -- expect: unsynchronized-variable
begin
   N := N + 1;
end Main;
--- the lock is released too early
procedure Main is
   N : Integer := 0;
   protected Lock is entry Seize; procedure Release; private Busy : Boolean := False; end Lock;
   protected body Lock is
      entry Seize when not Busy is begin Busy := True; end Seize;
      procedure Release is begin Busy := False; end Release;
   end Lock;
   task type User;
   task body User is begin Lock.Seize; Lock.Release; N := N + 1; end User; -- expect: unsynchronized-variable
   A, B : User;
begin null; end Main;
--- each task has its own lock
procedure Main is
   N : Integer := 0;
   protected type Mutex is entry Seize; procedure Release; private Busy : Boolean := False; end Mutex;
   protected body Mutex is
      entry Seize when not Busy is begin Busy := True; end Seize;
      procedure Release is begin Busy := False; end Release;
   end Mutex;
   task type User;
   task body User is
      Lock : Mutex;
   begin
      Lock.Seize; N := N + 1; Lock.Release; -- expect: unsynchronized-variable
   end User;
   Users : array (1 .. 2) of User;
begin null; end Main;
--- a reader goes round the protected object
procedure Main is
   Level : Integer := 0;
   protected Tank is procedure Fill; end Tank;
   protected body Tank is
      procedure Fill is begin Level := Level + 1; end Fill; -- expect: unsynchronized-variable Only one of them holds Tank
   end Tank;
   task Pump;
   task body Pump is begin Tank.Fill; end Pump;
   Seen : Integer;
begin
   Seen := Level;
end Main;
--- a volatile flag
procedure Main is
   Stop : Boolean := False with Volatile;
   task Spinner;
   task body Spinner is begin while not Stop loop delay 0.1; end loop; end Spinner;
begin
   Stop := True; -- expect: unsynchronized-variable Volatile does not order tasks
end Main;
--- an atomic stop flag does not guard the count
procedure Main is
   Stop : Boolean := False with Atomic;
   Count : Integer := 0;
   task type Spinner;
   task body Spinner is
   begin
      while not Stop loop Count := (Count + 1) mod 3; delay 0.1; end loop; -- expect: unsynchronized-variable
   end Spinner;
   A, B : Spinner;
begin
   delay 0.2; Stop := True;
end Main;
--- the flag is raised before the data is written
procedure Main is
   Ready : Boolean := False with Atomic;
   Data, Seen : Integer := 0;
   task Reader;
   task body Reader is begin while not Ready loop null; end loop; Seen := Data; end Reader;
begin
   Ready := True;
   Data := 1; -- expect: unsynchronized-variable
end Main;
--- ranges that share their boundary
procedure Main is
   Data : array (1 .. 10) of Integer := (others => 0);
   task type Filler (First, Last : Integer);
   task body Filler is begin for I in First .. Last loop Data (I) := I; end loop; end Filler; -- expect: unsynchronized-variable
   A : Filler (1, 5);
   B : Filler (5, 10);
begin null; end Main;
--- slices that overlap
procedure Main is
   type Row is array (Positive range <>) of Integer;
   Data : Row (1 .. 10) := (others => 0);
   procedure Clear (Part : in out Row) is begin for I in Part'Range loop Part (I) := 0; end loop; end Clear; -- expect: unsynchronized-variable
   task Left;
   task body Left is begin Clear (Data (1 .. 6)); end Left;
begin
   Clear (Data (6 .. 10));
end Main;
--- results are summed before the workers end
procedure Main is
   Results : array (1 .. 3) of Integer := (others => 0);
   task type Worker is entry Start (Id : Integer); end Worker;
   task body Worker is
      Me : Integer;
   begin
      accept Start (Id : Integer) do Me := Id; end Start;
      Results (Me) := Me; -- expect: unsynchronized-variable
   end Worker;
   Pool : array (1 .. 3) of Worker;
   Sum : Integer := 0;
begin
   for I in Pool'Range loop Pool (I).Start (I); end loop;
   for I in Results'Range loop Sum := Sum + Results (I); end loop;
end Main;
--- tasks allocated in a loop
procedure Main is
   Count : Integer := 0;
   task type Worker (Id : Integer);
   task body Worker is begin Count := Count + Id; end Worker; -- expect: unsynchronized-variable two tasks of type Worker
   type Ref is access Worker;
   W : Ref;
begin
   for I in 1 .. 2 loop W := new Worker (I); end loop;
end Main;
--- one heap object is given to two tasks
procedure Main is
   type Account is record Balance : Integer := 0; end record;
   type Ref is access Account;
   task type Payer (To : Ref);
   task body Payer is begin To.Balance := To.Balance + 1; end Payer; -- expect: unsynchronized-variable write To.Balance
   Shared : Ref := new Account;
   A, B : Payer (Shared);
begin null; end Main;
--- a maximum with no lock
procedure Main is
   Data : constant array (1 .. 4) of Integer := (3, 9, 2, 7);
   Max : Integer := 0;
   task type Finder (First : Integer);
   task body Finder is
   begin
      for I in First .. First + 1 loop
         if Data (I) > Max then Max := Data (I); end if; -- expect: unsynchronized-variable
      end loop;
   end Finder;
   A : Finder (1);
   B : Finder (3);
begin null; end Main;
--- a tagged object through a class-wide parameter
procedure Main is
   package Stacks is
      type Stack is tagged record Top : Natural := 0; end record;
      procedure Push (S : in out Stack);
   end Stacks;
   package body Stacks is
      procedure Push (S : in out Stack) is begin S.Top := S.Top + 1; end Push; -- expect: unsynchronized-variable write Work.Top
   end Stacks;
   procedure Use_It (S : in out Stacks.Stack'Class) is begin S.Push; end Use_It;
   Work : Stacks.Stack;
   task Other;
   task body Other is begin Use_It (Work); end Other;
begin
   Work.Push;
end Main;
--- an identity is taken in the task's own declarations
procedure Main is
   Last : Natural := 0;
   function Next return Natural is begin Last := Last + 1; return Last; end Next; -- expect: unsynchronized-variable
   task type Worker;
   task body Worker is Me : constant Natural := Next; begin null; end Worker;
   A, B : Worker;
begin null; end Main;
--- work after the rendezvous
procedure Main is
   Answer, Seen : Integer := 0;
   task Server is entry Ask; end Server;
   task body Server is begin accept Ask; Answer := 42; end Server; -- expect: unsynchronized-variable
begin
   Server.Ask;
   Seen := Answer;
end Main;
--- an interrupt handler and a task
with Ada.Interrupts.Names;
package Driver is
   protected Irq is procedure Handle with Attach_Handler => Ada.Interrupts.Names.SIGUSR1; end Irq;
   task Poller;
end Driver;
package body Driver is
   Pending : Natural := 0;
   protected body Irq is
      procedure Handle is begin Pending := Pending + 1; end Handle; -- expect: unsynchronized-variable interrupt handler Irq.Handle
   end Irq;
   task body Poller is begin loop Pending := 0; delay 0.1; end loop; end Poller;
end Driver;
--- a timing handler and the main program
with Ada.Real_Time.Timing_Events; use Ada.Real_Time, Ada.Real_Time.Timing_Events;
package Alarms is
   Rang : Boolean := False;
   Event : Timing_Event;
   protected Bell is procedure Ring (E : in out Timing_Event); end Bell;
end Alarms;
package body Alarms is
   protected body Bell is
      procedure Ring (E : in out Timing_Event) is begin Rang := True; end Ring; -- expect: unsynchronized-variable timing handler Bell.Ring
   end Bell;
end Alarms;
with Alarms, Ada.Real_Time; use Alarms, Ada.Real_Time;
procedure Main is
begin
   Event.Set_Handler (Milliseconds (5), Bell.Ring'Access);
   while not Rang loop delay 0.01; end loop;
end Main;
--- a package's statements run beside its task
package Setup is task Runner; end Setup;
package body Setup is
   Rate, Seen : Integer := 0;
   task body Runner is begin Seen := Rate; end Runner;
begin
   Rate := 5; -- expect: unsynchronized-variable the elaboration of Setup writes Rate
end Setup;
--- a subprogram of a package with no caller in sight
package Sums is function Total return Integer; end Sums;
package body Sums is
   function Total return Integer is
      Sum : Integer := 0;
   begin
      declare
         task type Part;
         task body Part is begin Sum := Sum + 1; end Part; -- expect: unsynchronized-variable
         Parts : array (1 .. 2) of Part;
      begin null; end;
      return Sum;
   end Total;
end Sums;
--- a generic package
generic type Item is range <>; package Pair is task Left; task Right; end Pair;
package body Pair is
   Shared : Item := Item'First;
   task body Left is begin Shared := Item'Last; end Left; -- expect: unsynchronized-variable
   task body Right is begin Shared := Item'First; end Right;
end Pair;
--- a static switch picks the racy arm
procedure Main is
   Careless : constant Boolean := True;
   Slots : array (1 .. 2) of Integer := (0, 0);
   task type Worker (Slot : Positive);
   task body Worker is begin Slots (Slot) := 1; end Worker; -- expect: unsynchronized-variable
   A : Worker (1);
   B : Worker (if Careless then 1 else 2);
begin null; end Main;
--- a value that is only shown orders nothing
with Ada.Text_IO;
procedure Main is
   Plain : Integer := 0;
   protected Safe is procedure Add; function Value return Integer; private N : Integer := 0; end Safe;
   protected body Safe is
      procedure Add is begin N := N + 1; end Add;
      function Value return Integer is (N);
   end Safe;
   task Worker;
   task body Worker is begin Plain := 1; Safe.Add; end Worker; -- expect: unsynchronized-variable
begin
   Ada.Text_IO.Put_Line (Safe.Value'Image & Plain'Image);
end Main;
--- an atomic is incremented through a parameter
procedure Main is
   N : Integer := 0 with Atomic;
   procedure Bump (X : in out Integer) is begin X := X + 1; end Bump;
   task Other;
   task body Other is begin Bump (N); end Other; -- expect: atomic-update
begin
   N := 0;
end Main;
--- an atomic is counted up to a limit
procedure Main is
   N : Integer := 0 with Atomic;
   task type Counter;
   task body Counter is begin while N < 3 loop N := @ + 1; end loop; end Counter; -- expect: atomic-update
   A, B : Counter;
begin null; end Main;
--- two tasks on a suspension object
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
procedure Main is
   Go : Suspension_Object;
   task type Runner;
   task body Runner is begin Suspend_Until_True (Go); end Runner; -- expect: second-waiter suspension object Go
   Runners : array (1 .. 2) of Runner;
begin
   Set_True (Go);
end Main;
--- two tasks on an entry with room for one
procedure Main is
   protected Gate is entry Wait with Max_Entry_Queue_Length => 1; private Open : Boolean := False; end Gate;
   protected body Gate is entry Wait when Open is begin null; end Wait; end Gate;
   task Other;
   task body Other is begin Gate.Wait; end Other; -- expect: second-waiter
begin
   Gate.Wait;
end Main;
--- a default of a component
procedure Main is
   N : Integer := 0;
   function Next return Integer is begin N := N + 1; return N; end Next; -- expect: unsynchronized-variable
   type Item is record Id : Integer := Next; end record;
   task type Maker;
   task body Maker is Made : Item; begin null; end Maker;
   A, B : Maker;
begin
   null;
end Main;
--- a reference count in Adjust
with Ada.Finalization;
procedure Main is
   N : Integer := 0;
   package Refs is
      type Ref is new Ada.Finalization.Controlled with null record;
      procedure Adjust (R : in out Ref);
   end Refs;
   package body Refs is procedure Adjust (R : in out Ref) is begin N := N + 1; end Adjust; end Refs; -- expect: unsynchronized-variable
   Original : Refs.Ref;
   task type Copier;
   task body Copier is Copy : Refs.Ref; begin Copy := Original; end Copier;
   A, B : Copier;
begin
   null;
end Main;
--- an access value that is handed over in a rendezvous
procedure Main is
   type Ref is access Integer;
   task Worker is entry Go (Cell : Ref); end Worker;
   task body Worker is
      Mine : Ref;
   begin
      accept Go (Cell : Ref) do Mine := Cell; end Go;
      Mine.all := 1;
   end Worker;
   Shared : Ref;
begin
   Shared := new Integer; Worker.Go (Shared); Shared.all := 2; -- expect: unsynchronized-variable
end Main;
--- two workers are told the same index
procedure Main is
   Slots : array (1 .. 2) of Integer;
   task type Worker is entry Go (Id : Integer); end Worker;
   task body Worker is
      Me : Integer;
   begin
      accept Go (Id : Integer) do Me := Id; end Go;
      Slots (Me) := 1; -- expect: unsynchronized-variable
   end Worker;
   A, B : Worker;
begin
   A.Go (1); B.Go (1);
end Main;
--- an element, a key, a constant index and a quantifier
with Ada.Command_Line, Ada.Containers.Indefinite_Ordered_Maps, Ada.Containers.Vectors;
procedure Main is
   package Vectors is new Ada.Containers.Vectors (Positive, Integer);
   package Maps is new Ada.Containers.Indefinite_Ordered_Maps (String, Integer);
   V : Vectors.Vector;
   M : Maps.Map;
   K : constant Natural := Ada.Command_Line.Argument_Count;
   Row, Other : array (0 .. 9) of Integer := (others => 0);
   task type Worker;
   task body Worker is
   begin
      V (1) := V (1) + 1; -- expect: unsynchronized-variable
      M ("a") := 1; -- expect: unsynchronized-variable
      Row (K) := 1; -- expect: unsynchronized-variable
      if (for all E of Other => E = 0) then null; end if;
   end Worker;
   A, B : Worker;
begin
   Other (3) := 1; -- expect: unsynchronized-variable
end Main;
--- bits, an overlay and a file
with Ada.Text_IO;
procedure Main is
   type Bits is record P, Q : Boolean; end record;
   for Bits use record P at 0 range 0 .. 0; Q at 0 range 1 .. 1; end record;
   Flags : Bits;
   N : aliased Integer := 0;
   Alias : Integer with Import, Address => N'Address;
   Log : Ada.Text_IO.File_Type;
   task Other;
   task body Other is
   begin
      Flags.P := True; -- expect: unsynchronized-variable
      Alias := 1; -- expect: unsynchronized-variable
      Ada.Text_IO.New_Line (Log); -- expect: unsynchronized-variable
   end Other;
begin
   Flags.Q := True; N := 2; Ada.Text_IO.New_Line (Log);
end Main;
--- an atomic is updated by way of a copy
procedure Main is
   N : Integer := 0 with Atomic;
   task type Counter;
   task body Counter is Copy : Integer; begin Copy := N; N := Copy + 1; end Counter; -- expect: atomic-update
   A, B : Counter;
begin null; end Main;
--- Ravenscar waiters that also share data
pragma Profile (Ravenscar);
package Dock is
   protected Bell is entry Wait; private Rung : Boolean := False; end Bell;
   protected Load is procedure Put (N : Integer); function Get return Integer; private V : Integer := 0; end Load;
   task type Hand;
   A, B : Hand;
end Dock;
package body Dock is
   protected body Bell is entry Wait when Rung is begin Rung := False; end Wait; end Bell;
   protected body Load is
      procedure Put (N : Integer) is begin V := N; end Put;
      function Get return Integer is (V);
   end Load;
   task body Hand is begin loop Bell.Wait; Load.Put (Load.Get + 1); end loop; end Hand; -- expect: second-waiter
end Dock;
--- workers of a generic procedure call one actual
procedure Main is
   generic with procedure Work (I : Positive); procedure Parallel_For (N : Positive);
   procedure Parallel_For (N : Positive) is
      task type W is entry Start (I : Positive); end W;
      task body W is Me : Positive; begin accept Start (I : Positive) do Me := I; end; Work (Me); end W;
      Pool : array (1 .. N) of W;
   begin for I in Pool'Range loop Pool (I).Start (I); end loop; end Parallel_For;
   Sum : Natural := 0;
   procedure Add (I : Positive) is begin Sum := Sum + I; end Add; -- expect: unsynchronized-variable
   procedure Run is new Parallel_For (Add);
begin Run (4); end Main;
