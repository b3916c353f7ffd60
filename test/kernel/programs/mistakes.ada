-- case: a task calls its own entry
-- says: T is queued on T.B, its own entry
procedure Main is
   task T is entry A; entry B; end T;
   task body T is begin accept A do T.B; end A; accept B; end T;
begin
   T.A;
end Main;

-- case: entries are called in another order than they are accepted
-- says: main_task is queued on T.B, but T is waiting to accept A
procedure Main is
   task T is entry A; entry B; end T;
   task body T is begin accept A;
      accept B; end T;
begin
   T.B; T.A;
end Main;

-- case: a task accepts once and is called twice
-- says: TASKING_ERROR
-- says: T has come to the end of its body
procedure Main is
   task T is entry A; end T;
   task body T is begin accept A; end T;
begin
   T.A; T.A;
end Main;

-- case: a called task ended in its handler
-- says: TASKING_ERROR
-- says: T ended after it handled CONSTRAINT_ERROR
procedure Main is
   task T is entry A; end T;
   task body T is X : Positive; begin X := Integer'Value("0"); accept A;
      exception when others => null; end T;
begin
   delay 0.1; T.A;
end Main;

-- case: one worker is never started
-- says: No task has ever called Ws(3).
with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   task type W is entry Start; end W;
   task body W is begin accept Start; Put_Line ("x"); end W;
   Ws : array (1..3) of W;
begin
   for I in 1 .. 2 loop Ws (I).Start; end loop;
end Main;

-- case: a barrier reads a variable outside its object
-- says: whose barrier (Ready) has become true outside P
procedure Main is
   Ready : Boolean := False with Atomic;
   protected P is entry Wait; end P;
   protected body P is entry Wait when Ready is begin null; end Wait; end P;
   task T; task body T is begin delay 1.0; Ready := True; end T;
begin
   P.Wait;
end Main;

-- case: a task seizes a lock twice
-- says: main_task was the last to get through L.Seize
procedure Main is
   protected L is entry Seize; procedure Release; private Free : Boolean := True; end L;
   protected body L is entry Seize when Free is begin Free := False; end Seize; procedure Release is begin Free := True; end Release; end L;
begin
   L.Seize;
      L.Seize;
end Main;

-- case: a task ends without releasing a lock
-- says: A was the last to get through L.Seize
procedure Main is
   protected L is entry Seize; procedure Release; private Free : Boolean := True; end L;
   protected body L is entry Seize when Free is begin Free := False; end Seize; procedure Release is begin Free := True; end Release; end L;
   task type W; task body W is begin L.Seize;
      end W; A, B, C : W;
begin
   null;
end Main;

-- case: too few tasks come to a barrier
-- says: a synchronous barrier for 4 tasks
with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
procedure Main is
   B : Synchronous_Barrier (4);
   task type W; task body W is N : Boolean; begin Wait_For_Release (B, N); end W; Ws : array (1..3) of W;
begin
   null;
end Main;

-- case: a server polls with an else part
-- says: S has a select with an else part
procedure Main is
   task S is entry A; end S;
   task body S is begin loop select accept A; else null; end select; end loop; end S;
begin
   S.A;
end Main;

-- case: a server has a delay alternative
-- says: S has a select with a delay alternative
procedure Main is
   task S is entry A; end S;
   task body S is begin loop select accept A; or delay 1.0; end select; end loop; end S;
begin
   S.A;
end Main;

-- case: a terminate alternative is closed
-- says: the guard of its terminate alternative (N = 2) was false
procedure Main is
   task S is entry A; end S;
   task body S is N : Integer := 0; begin loop select accept A; N := N + 1; or when N = 2 => terminate; end select; end loop; end S;
begin
   S.A;
end Main;

-- case: the master waits for a terminate alternative to be taken
-- says: main_task looks at S'Terminated
procedure Main is
   task S is entry A; end S;
   task body S is begin loop select accept A; or terminate; end select; end loop; end S;
begin
   S.A; while not S'Terminated loop delay 0.1; end loop;
end Main;

-- case: a protected procedure calls its object from outside
-- says: main_task calls P from inside P
procedure Main is
   protected P is procedure A; procedure B; end P;
   procedure Helper is begin P.B; end Helper;
   protected body P is procedure A is begin Helper; end A; procedure B is null; end P;
begin
   P.A;
end Main;

-- case: a protected procedure waits for another
-- says: keeps running without waiting, inside P
-- says: T is waiting for the lock of P
procedure Main is
   protected P is procedure Wait; procedure Set; private F : Boolean := False; end P;
   protected body P is procedure Wait is begin while not F loop null; end loop; end Wait; procedure Set is begin F := True; end Set; end P;
   task T; task body T is begin delay 0.1; P.Set; end T;
begin
   P.Wait;
end Main;

-- case: the server's loop is inside its accept statement
-- says: A caller waits until the accept statement
with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   task S is entry Start; end S;
   task body S is begin accept Start do loop delay 1.0; end loop; end Start; end S;
begin
   S.Start; Put_Line ("started");
end Main;

-- case: a task blocks in its declarations
-- says: main_task is waiting for T to activate
procedure Main is
   task T is entry A; end T;
   protected G is entry W; private O : Boolean := False; end G; protected body G is entry W when O is begin null; end W; end G;
   function F return Integer is begin G.W; return 1; end F;
   task body T is X : Integer := F; begin accept A; end T;
begin
   T.A;
end Main;

-- case: philosophers deadlock while a heartbeat goes on
-- says: limit: A, B and C wait for each other, while H goes on
procedure Main is
   protected type Fork is entry Take; procedure Drop; private Free : Boolean := True; end Fork;
   protected body Fork is entry Take when Free is begin Free := False; end Take; procedure Drop is begin Free := True; end Drop; end Fork;
   Forks : array (0 .. 2) of Fork;
   task type Ph (I : Natural); task body Ph is begin loop Forks (I).Take; delay 0.1; Forks ((I+1) mod 3).Take; Forks (I).Drop; Forks ((I+1) mod 3).Drop; end loop; end Ph;
   A : Ph (0); B : Ph (1); C : Ph (2); task H; task body H is begin loop delay 1.0; end loop; end H;
begin
   null;
end Main;

-- case: a task dies in its declarations
-- says: task T dies of an unhandled exception during its activation
procedure Main is
   task T; task body T is X : Positive := Integer'Value ("0"); begin null; end T;
begin
   null;
end Main;

-- case: an aborted loop is inside a protected action
-- says: An abort of main_task is pending
procedure Main is
   protected P is procedure Spin; end P; protected body P is procedure Spin is begin loop null; end loop; end Spin; end P;
begin
   select delay 0.1; then abort P.Spin; end select;
end Main;
