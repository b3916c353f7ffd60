--- a server with no way out, in a procedure
procedure Main is
   procedure Serve_Once is
      task Server is entry Ping; end Server; -- expect: endless-dependent procedure Serve_Once can never return
      task body Server is begin loop accept Ping; end loop; end Server;
   begin Server.Ping; end Serve_Once;
begin Serve_Once; end Main;
--- an allocated task that loops in a procedure
procedure Main is
   procedure Spin is begin while True loop delay 1.0; end loop; end Spin;
   task type Pulse;
   task body Pulse is begin Spin; end Pulse;
begin
   declare
      type Ref is access Pulse;
      P : Ref;
   begin
      P := new Pulse; -- expect: endless-dependent calls Spin
   end;
end Main;
--- dependents that can end, or need not
procedure Main is
   task type Pulse;
   task body Pulse is begin loop delay 1.0; end loop; end Pulse;
   task type Victim;
   task body Victim is begin loop delay 1.0; end loop; end Victim;
   type Ref is access Pulse;
   Own : Pulse;
   Stop : exception;
   procedure Next is begin raise Stop; end Next;
begin
   declare
      V : Victim;
      P : Ref := new Pulse;
      task Server is entry Ping; end Server;
      task body Server is begin loop select accept Ping; or terminate; end select; end loop; end Server;
      task Quitter is entry Quit; end Quitter;
      task body Quitter is begin loop select accept Quit; exit; or delay 1.0; end select; end loop; end Quitter;
      task Reader;
      task body Reader is begin loop Next; end loop; exception when others => null; end Reader;
   begin
      abort V;
   end;
   declare
      P : Pulse;
   begin
      loop delay 1.0; end loop;
   end;
end Main;
--- an aborted task that only computes
procedure Main is
   task Cruncher;
   task body Cruncher is
      X : Float := 1.0;
      procedure Refine is begin loop X := 1.0 - X; end loop; end Refine; -- expect: never-aborted calls Refine
   begin Refine; end Cruncher;
begin
   abort Cruncher;
end Main;
--- loops that end, or can be aborted
procedure Main is
   protected Count is procedure Add; end Count;
   protected body Count is procedure Add is null; end Count;
   procedure Pause is begin delay 0.0; end Pause;
   N : Integer := 0;
begin
   select
      delay 1.0;
   then abort
      for I in 1 .. 1000 loop N := I; end loop;
      while N > 0 loop N := N - 1; end loop;
      while N /= 7 loop N := N * 3; Count.Add; end loop;
      loop
         while N mod 5 /= 0 loop N := N * 2; end loop;
         Pause;
      end loop;
   end select;
end Main;
--- work after the parameter is taken
procedure Main is
   task Printer is entry Submit (Pages : Positive); end Printer;
   task body Printer is
      Count : Positive;
   begin
      accept Submit (Pages : Positive) do
         Count := Pages;
         for P in 1 .. Count loop delay 0.1; end loop; -- expect: work-in-accept end Submit
      end Submit;
   end Printer;
begin Printer.Submit (3); end Main;
--- work that the caller needs
procedure Main is
   Shared : Integer := 0;
   Flag : Boolean := False with Atomic;
   task Server is entry Ask (Answer : out Integer); entry Fill; entry Wait; entry Note (N : Integer); end Server;
   task body Server is
      Own : Integer;
   begin
      accept Ask (Answer : out Integer) do delay 1.0; Answer := 1; end Ask;
      accept Fill do delay 1.0; Shared := 1; end Fill;
      accept Wait do while not Flag loop delay 0.1; end loop; end Wait;
      accept Note (N : Integer) do Own := N; Own := Own + 1; end Note;
   end Server;
begin null; end Main;
--- exceptions that leave a task
procedure Main is
   Jam : exception;
   procedure Feed is begin raise Jam; end Feed;
   task Bare;
   task body Bare is begin Feed; end Bare; -- expect: task-dies-silently calls Feed
   task Partial;
   task body Partial is begin Feed; exception when Tasking_Error => null; end Partial; -- expect: task-dies-silently on Jam
   task Again;
   task body Again is begin begin Feed; exception when others => raise; end; end Again; -- expect: task-dies-silently on Jam
   task Handled;
   task body Handled is begin Feed; exception when Jam => null; end Handled;
   task Inner;
   task body Inner is begin begin Feed; exception when others => null; end; end Inner;
   task Harmless;
   task body Harmless is begin delay 1.0; end Harmless;
begin null; end Main;
--- a termination handler hears of it
with Ada.Task_Termination;
procedure Main is
   task Bare;
   task body Bare is begin raise Program_Error; end Bare;
begin
   Ada.Task_Termination.Set_Dependents_Fallback_Handler (null);
end Main;
--- a Ravenscar task leaves its loop
pragma Profile (Ravenscar);
package Crew is task Quitter; task Idler; task Nested; Running : Boolean := True with Atomic; end Crew;
with Ada.Real_Time; use Ada.Real_Time;
package body Crew is
   task body Quitter is
   begin
      while Running loop delay until Clock; end loop; -- expect: task-terminates leaves this loop
   end Quitter;
   task body Idler is begin loop exit when Running; end loop; delay until Time_Last; end Idler;
   task body Nested is begin loop loop exit when Running; end loop; end loop; end Nested;
end Crew;
--- clients of a server that lasts, and of one that does not
procedure Main is
   task Lasting is entry Ping; end Lasting;
   task body Lasting is begin loop select accept Ping; or terminate; end select; end loop; end Lasting;
   task Brief is entry Ping; end Brief;
   task body Brief is begin accept Ping; end Brief;
begin
   declare
      task Client; -- expect: endless-dependent
      task body Client is begin loop Lasting.Ping; end loop; end Client;
      task Other;
      task body Other is begin loop Brief.Ping; end loop; end Other;
   begin null; end;
end Main;
--- Abort_Task on a task that spins
with Ada.Task_Identification;
procedure Main is
   task Spinner;
   task body Spinner is begin loop null; end loop; end Spinner; -- expect: never-aborted
begin
   Ada.Task_Identification.Abort_Task (Spinner'Identity);
end Main;
--- callbacks in containers, and the object's own Access
with Ada.Containers.Ordered_Maps;
procedure Main is
   type Hook is access procedure;
   type Own is access protected procedure;
   package Maps is new Ada.Containers.Ordered_Maps (Integer, Hook);
   protected Registry is procedure Add (H : Hook); procedure Fire; procedure Bump; private Saved : Maps.Map; end Registry;
   protected body Registry is
      procedure Add (H : Hook) is begin Saved.Insert (1, H); end Add;
      procedure Fire is
         Again : constant Own := Bump'Access;
      begin
         Saved (1).all; -- expect: potentially-blocking may call Slow
         for H of Saved loop H.all; end loop; -- expect: potentially-blocking may call Slow
         Again.all; -- expect: potentially-blocking write Bump instead
      end Fire;
      procedure Bump is null;
   end Registry;
   procedure Slow is begin delay 0.1; end Slow;
begin Registry.Add (Slow'Access); end Main;
--- a finalization that calls back
with Ada.Finalization;
procedure Main is
   protected Book is procedure Visit; procedure Forget; end Book;
   package Conns is
      type Conn is new Ada.Finalization.Limited_Controlled with null record;
      overriding procedure Finalize (C : in out Conn);
   end Conns;
   package body Conns is procedure Finalize (C : in out Conn) is begin Book.Forget; end Finalize; end Conns;
   protected body Book is
      procedure Visit is C : Conns.Conn; begin null; end Visit; -- expect: potentially-blocking finalized outside the action
      procedure Forget is null;
   end Book;
begin null; end Main;
--- a task that is told to stop before it is aborted
procedure Main is
   Stop, Never : Boolean := False with Atomic;
   task Told;
   task body Told is begin while not Stop loop null; end loop; end Told;
   task Untold;
   task body Untold is begin while not Never loop null; end loop; end Untold; -- expect: never-aborted
begin
   Stop := True;
   abort Told, Untold;
   Never := True;
end Main;
--- guarded reads and divisions, and a plain assertion
with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   function Guarded (Sum, Count : Natural) return Natural is
   begin
      if Count = 0 then return 0; end if;
      return Sum / Count;
   end Guarded;
   function Bare (Sum, Count : Natural) return Natural is begin return Sum / Count; end Bare;
   task Careful;
   task body Careful is
      Size : Natural := 4;
      Lines : Natural := 0;
   begin
      while not End_Of_File loop Put_Line (Get_Line); Lines := Lines + 1; end loop;
      Size := Guarded (9, Lines) + Bare (9, 3) + Lines mod Size;
      pragma Assert (Size > 0);
   end Careful;
   task Reader;
   task body Reader is begin Put_Line (Get_Line); end Reader; -- expect: task-dies-silently End_Error
   task Divider;
   task body Divider is -- expect: task-dies-silently may be zero
      Lines : Natural := 0;
   begin Lines := Bare (9, Lines); end Divider;
   task Failing;
   task body Failing is begin pragma Assert (False); end Failing; -- expect: task-dies-silently Assertion_Error
begin null; end Main;
--- an assertion that is meant to be checked
pragma Assertion_Policy (Check);
procedure Main is
   task Checker;
   task body Checker is N : Integer := 1; begin pragma Assert (N > 0); end Checker; -- expect: task-dies-silently
begin null; end Main;
--- an exception that leaves an accept statement reaches the caller
procedure Main is
   Empty : exception;
   task Stack is entry Pop; entry Push; end Stack;
   task body Stack is
   begin
      accept Push;
      accept Pop do raise Empty; end Pop;
   exception
      when Empty => null;
   end Stack;
   task Pusher;
   task body Pusher is begin Stack.Push; end Pusher;
   task Popper;
   task body Popper is begin Stack.Pop; end Popper; -- expect: task-dies-silently on Empty
begin null; end Main;
