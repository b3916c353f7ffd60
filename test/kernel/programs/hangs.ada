-- case: a server is left waiting at the end
-- says: deadlock: Server is left waiting for a call that can never come, so the program cannot exit
-- says: `or terminate;`, or give it a stop entry
procedure Main is
   task Server is entry Serve; end Server;
   task body Server is begin loop accept Serve; end loop; end Server;
begin
   Server.Serve;
end Main;

-- case: servers keep a block from being left
-- says: Pool(1) and Pool(2) are left waiting for calls that can never come, so main_task cannot leave its scope
procedure Main is
   task type Server is entry Serve; end Server;
   task body Server is begin loop accept Serve; end loop; end Server;
begin
   declare
      Pool : array (1 .. 2) of Server;
   begin
      Pool (1).Serve;
   end;
end Main;

-- case: a consumer is left at a protected entry
-- says: a stop procedure that opens the barrier
-- says: Producer has come to the end of its body [end Producer;]
-- omits: Bystander
procedure Main is
   protected Box is procedure Put; entry Get; private Full : Boolean := False; end Box;
   protected body Box is
      procedure Put is begin Full := True; end Put;
      entry Get when Full is begin Full := False; end Get;
   end Box;
   task Producer;
   task Consumer;
   task Bystander;
   task body Producer is begin Box.Put;
   end Producer;
   task body Consumer is begin loop Box.Get; end loop; end Consumer;
   task body Bystander is begin null; end Bystander;
begin
   null;
end Main;

-- case: a task is called before its activation
-- says: main_task is queued on Source.Get, but Source is not yet activated
-- says: the `begin` after its declaration, which main_task has not reached
procedure Main is
   task Source is entry Get; end Source;
   task body Source is begin accept Get; end Source;
   function Fetch return Integer is begin Source.Get; return 1; end Fetch;
   Size : constant Integer := Fetch;
begin
   null;
end Main;

-- case: the only helper ended in its last handler before it got to the object
-- says: Opener ended after it handled CONSTRAINT_ERROR
-- says: [when others => null;]
-- says: that exception was raised here [Count := Count - 1;]
procedure Main is
   protected Gate is procedure Open; entry Pass; private Is_Open : Boolean := False; end Gate;
   protected body Gate is
      procedure Open is begin Is_Open := True; end Open;
      entry Pass when Is_Open is begin null; end Pass;
   end Gate;
   task Opener;
   task body Opener is
      Count : Positive := 1;
   begin
      Count := Count - 1;
      Gate.Open;
   exception
      when others => null;
   end Opener;
begin
   Gate.Pass;
end Main;

-- case: the holder of a semaphore was aborted
-- says: Holder was aborted
procedure Main is
   protected Lock is entry Seize; procedure Release; private Free : Boolean := True; end Lock;
   protected body Lock is
      entry Seize when Free is begin Free := False; end Seize;
      procedure Release is begin Free := True; end Release;
   end Lock;
   task Holder;
   task body Holder is begin Lock.Seize; delay 2.0; Lock.Release; end Holder;
begin
   delay 1.0;
   abort Holder;
   Lock.Seize;
end Main;

-- case: a caller waits on a guard that is closed
-- says: main_task is queued on Bank.Withdraw, whose guard (Balance >= 10) was false when Bank began to wait
procedure Main is
   Balance : Integer := 0 with Atomic;
   task Bank is entry Withdraw; entry Close; end Bank;
   task body Bank is
   begin
      select
         when Balance >= 10 => accept Withdraw;
      or
         accept Close;
      end select;
   end Bank;
begin
   delay 1.0;
   Balance := 10;
   Bank.Withdraw;
end Main;

-- case: an exception waits for a periodic task, in a subprogram that main calls
-- says: exception: the main program dies of an unhandled exception: PROGRAM_ERROR
-- says: cannot propagate until Ticker terminates
procedure Main is
   procedure Session is
      task Ticker;
      task body Ticker is begin loop delay 1.0; end loop; end Ticker;
   begin
      raise Program_Error;
   end Session;
begin
   Session;
exception
   when Constraint_Error => null;
end Main;

-- case: an exception that waits and is then handled is no finding
-- prints: handled
-- explore: proof
with Ada.Text_IO;
procedure Main is
   procedure Session is
      task Slow;
      task body Slow is begin delay 1.0; end Slow;
   begin
      raise Program_Error;
   end Session;
   Call : constant access procedure := Session'Access;
begin
   Call.all;
exception
   when Program_Error => Ada.Text_IO.Put_Line ("handled");
end Main;

-- case: an exception that has a handler waits for ever
-- says: limit: main_task raised PROGRAM_ERROR
-- omits: dies
procedure Main is
begin
   declare
      task Ticker;
      task body Ticker is begin loop delay 1.0; end loop; end Ticker;
   begin
      raise Program_Error;
   end;
exception
   when others => null;
end Main;

-- case: the main program waits for an endless task
-- says: limit: the main program has finished and waits for Ticker, which has not ended, so the program cannot exit
procedure Main is
   task Ticker;
   task body Ticker is begin loop delay 1.0; end loop; end Ticker;
begin
   null;
end Main;

-- case: a block waits for an endless task
-- says: limit: main_task has come to the end of a scope and waits for Ticker
-- says: [end Scope;]
procedure Main is
begin
   Scope : declare
      task Ticker;
      task body Ticker is begin loop delay 1.0; end loop; end Ticker;
   begin
      null;
   end Scope;
end Main;

-- case: the main program is stuck while a heartbeat goes on
-- says: limit: main_task is queued on Gate.Pass, whose barrier (Is_Open) is closed; it has waited since 0 s, while Heart goes on
procedure Main is
   protected Gate is entry Pass; private Is_Open : Boolean := False; end Gate;
   protected body Gate is entry Pass when Is_Open is begin null; end Pass; end Gate;
   task Heart;
   task body Heart is begin loop delay 1.0; end loop; end Heart;
begin
   Gate.Pass;
end Main;

-- case: a busy wait starves the task that would end it
-- says: limit: Eager keeps running without waiting
-- says: That keeps main_task from running
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
procedure Main is
   Go : Boolean := False with Atomic;
   task Eager with Priority => 60;
   task body Eager is begin while not Go loop null; end loop; end Eager;
begin
   Go := True;
end Main;

-- case: a periodic task forgets to advance its time
-- says: Sampler never waits: it delays until 0.1 s again and again
with Ada.Real_Time; use Ada.Real_Time;
procedure Main is
   task Sampler;
   task body Sampler is
      Next : constant Time := Time_Of (0, Milliseconds (100));
   begin
      loop delay until Next; for Sample in 1 .. 10_000 loop null; end loop; end loop;
   end Sampler;
begin
   null;
end Main;

-- case: a task that has just woken from a long wait is not taken for a busy one
-- says: limit: the main program has finished and waits for Worker
-- says: [end Main;]
package Crew is task Worker; end Crew;
with Ada.Real_Time; use Ada.Real_Time;
package body Crew is
   task body Worker is
      procedure Work_Until (Seconds : Seconds_Count) is
      begin
         while Clock < Time_Of (Seconds, Time_Span_Zero) loop null; end loop;
      end Work_Until;
   begin
      Work_Until (2);
      delay 2.0;
      Work_Until (6);
   end Worker;
end Crew;
with Crew;
procedure Main is
begin
   null;
end Main;

-- case: tasks are created without end
-- says: tasks like
procedure Main is
   task type Worker;
   task body Worker is begin delay 100.0; end Worker;
   Latest : access Worker;
begin
   loop Latest := new Worker; end loop;
end Main;
