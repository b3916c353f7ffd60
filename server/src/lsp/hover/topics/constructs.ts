/** The declarations and statements of tasking. */
import { tableOf } from "./topic";

const IN_PROTECTED_ACTION = "to execute it in a protected action.";
const CALL_RAISES = "Tasking_Error if the called task has completed; and whatever the accept or entry body raises.";

export const CONSTRUCTS = tableOf([
  {
    name: "task",
    profile: "task [type] Name [is {entry ...;} end Name];",
    effect:
      "A task runs its body at the same time as the rest of the program. It starts at the begin that follows its " +
      "declaration, and that block, its master, is not left until the task has terminated. An exception that the " +
      "body does not handle ends the task and reaches no other.",
    raises: "Tasking_Error in the activator, if the declarations of the body raise an exception.",
    blocks: "the activator, until those declarations are elaborated; the master, until the task terminates.",
    boundedError: "to create or activate a task in a protected action.",
    rm: "9.1, 9.2, 9.3",
    example: `
      task Greeter;
      task body Greeter is
      begin
         Put_Line ("Hello from a task");
      end Greeter;`,
  },
  {
    name: "protected",
    profile: "protected [type] Name is {operation} [private {component}] end Name;",
    effect:
      "Data that tasks share, reached only through its operations. A procedure or entry has the object to itself; " +
      "functions only read, and may run together. Before the lock is released, the queued calls whose barriers " +
      "are now open are served, so no newcomer gets ahead of them.",
    raises: "Program_Error in each caller that is still queued when the object is finalized.",
    blocks: "only a call of an entry whose barrier is closed. To wait for the lock does not count as blocking.",
    boundedError: "a potentially blocking operation inside one of its operations; a call after it is finalized.",
    rm: "9.4, 9.5.1",
    example: `
      protected Counter is
         procedure Add;
      private
         Total : Natural := 0;
      end Counter;
      protected body Counter is
         procedure Add is begin Total := Total + 1; end Add;
      end Counter;
      Counter.Add;`,
  },
  {
    name: "entry",
    profile: "entry Name [(Family)] [(Parameters)];",
    effect:
      "An operation for which a caller may have to queue. That of a task is served by an accept statement, and that " +
      "of a protected object by its body, when the barrier is open. A family has one queue for each index.",
    raises: CALL_RAISES,
    blocks: "the caller, until the call has been served.",
    boundedError: "to call it in a protected action.",
    rm: "9.5.2, 9.5.3",
    example: `
      task Server is entry Ping; end Server;
      task body Server is begin accept Ping; end Server;
      Server.Ping;`,
  },
  {
    name: "barrier",
    profile: "entry Name [(Parameters)] when Condition is",
    effect:
      "The entry is open while the condition holds. It is evaluated when a call arrives, and again after each " +
      "procedure or entry of the same object; a change to a variable outside the object wakes nobody. It cannot " +
      "read the parameters: to wait on those, requeue.",
    raises: "Program_Error in every caller queued on the object, if the condition raises an exception.",
    blocks: "the caller, while it is False.",
    boundedError: "to call Current_Task, or a potentially blocking operation, in it.",
    rm: "9.5.2(7), 9.5.3(7)",
    example: `
      protected Token is
         entry Take;
      private
         Free : Boolean := True;
      end Token;
      protected body Token is
         entry Take when Free is begin Free := False; end Take;
      end Token;
      Token.Take;`,
  },
  {
    name: "synchronized interface",
    profile: "type Name is synchronized | task | protected interface;",
    effect:
      "An interface that only a task or protected type may implement. An entry or protected subprogram implements " +
      "an operation when it has its name, and its profile without the first parameter.",
    rm: "3.9.4, 9.4(11.1)",
    example: `
      package Services is
         type Service is synchronized interface;
         procedure Ping (S : in out Service) is abstract;
      end Services;
      task Server is new Services.Service with entry Ping; end Server;
      task body Server is begin accept Ping; end Server;
      Services.Service'Class (Server).Ping;`,
  },
  {
    name: "accept",
    profile: "accept Entry_Name [(Index)] [(Parameters)] [do ... end Entry_Name];",
    effect:
      "Serves one call of the entry: a rendezvous. The caller waits while the statements between do and end run, " +
      "so keep them short.",
    raises: "an exception that it does not handle, both in this task and in the caller.",
    blocks: "until a call arrives.",
    rm: "9.5.2(24)",
    example: `
      task Doubler is entry Double (N : in out Integer); end Doubler;
      task body Doubler is
      begin
         accept Double (N : in out Integer) do N := 2 * N; end Double;
      end Doubler;
      X : Integer := 21;
      Doubler.Double (X);
      pragma Assert (X = 42);`,
  },
  {
    name: "requeue",
    profile: "requeue Entry_Name [with abort];",
    effect:
      "Ends this entry body or accept statement, and passes the call, with its parameters, to another entry. The " +
      "caller goes on waiting. Only under with abort can the call still time out or be aborted while it is queued.",
    raises: "Tasking_Error in the caller, if the target is a task that has completed.",
    blocks: "never the task that executes it, so it is the way to wait inside a protected object.",
    boundedError: "to name the current protected object as an external target.",
    rm: "9.5.4",
    example: `
      task Desk is entry Ask; entry Later; end Desk;
      task body Desk is
      begin
         accept Ask do requeue Later with abort; end Ask;
         accept Later;
      end Desk;
      Desk.Ask;`,
  },
  {
    name: "delay",
    profile: "delay Seconds;",
    effect:
      "Waits for at least this Duration. With zero or less, it only lets other tasks run. In a periodic loop each " +
      "turn's lateness adds up: use delay until there.",
    blocks: "potentially, even for no time at all.",
    boundedError: IN_PROTECTED_ACTION,
    rm: "9.6(20)",
    example: "delay 0.5;",
  },
  {
    name: "delay until",
    profile: "delay until Time;",
    effect:
      "Waits until the clock reaches a time of Ada.Real_Time or Ada.Calendar. A loop that adds its period to the " +
      "last such time does not drift.",
    blocks: "potentially, even if the time has passed.",
    boundedError: IN_PROTECTED_ACTION,
    rm: "9.6(20)",
    example: `
      with Ada.Real_Time; use Ada.Real_Time;
      Next : Time := Clock;
      for Turn in 1 .. 3 loop
         Next := Next + Milliseconds (100);
         delay until Next;
      end loop;`,
  },
  {
    name: "selective accept",
    profile: "select [when Guard =>] accept ...; {or ...} [else ...] end select;",
    effect:
      "Accepts one call of any entry whose guard is True. The guards are evaluated once, on arrival. It may also " +
      "have delay alternatives, or one terminate alternative, or an else part that runs if no call is waiting.",
    raises: "Program_Error if every guard is False and there is no else part.",
    blocks: "until an open alternative can be taken, unless it has an else part.",
    rm: "9.7.1",
    example: `
      task Server is entry Ping; end Server;
      task body Server is
      begin
         select
            accept Ping;
         or
            delay 1.0;
            Put_Line ("Nobody called");
         end select;
      end Server;`,
  },
  {
    name: "terminate",
    profile: "or terminate;",
    effect:
      "Lets a server end when no call can come any more: its master has completed, and each other task of that " +
      "master has terminated or waits at an open terminate alternative too. They then all end together. No " +
      "statement runs after it, but the task's objects are finalized.",
    blocks: "until a call arrives or the task ends.",
    rm: "9.7.1(7), 9.3(6)",
    example: `
      task Server is entry Ping; end Server;
      task body Server is
      begin
         loop
            select accept Ping; or terminate; end select;
         end loop;
      end Server;
      Server.Ping;`,
  },
  {
    name: "timed entry call",
    profile: "select Entry_Call; ... or delay ...; ... end select;",
    effect:
      "Calls the entry, and withdraws the call if it is still queued when the delay expires. The limit is on the " +
      "wait in the queue, not on how long the service takes.",
    raises: CALL_RAISES,
    blocks: "until the call has been served or withdrawn.",
    boundedError: IN_PROTECTED_ACTION,
    rm: "9.7.2",
    example: `
      task Slow is entry Ping; end Slow;
      task body Slow is
      begin
         delay 5.0;
         select accept Ping; or terminate; end select;
      end Slow;
      select Slow.Ping; or delay 1.0; Put_Line ("Too slow"); end select;`,
  },
  {
    name: "conditional entry call",
    profile: "select Entry_Call; ... else ... end select;",
    effect: "Calls the entry only if it can be served at once, and otherwise runs the else part.",
    raises: CALL_RAISES,
    blocks: "potentially: while the call is being served.",
    boundedError: IN_PROTECTED_ACTION,
    rm: "9.7.3",
    example: `
      task Slow is entry Ping; end Slow;
      task body Slow is
      begin
         delay 5.0;
         select accept Ping; or terminate; end select;
      end Slow;
      select Slow.Ping; else Put_Line ("Busy"); end select;`,
  },
  {
    name: "asynchronous select",
    profile: "select Entry_Call | delay ...; ... then abort ... end select;",
    effect:
      "Runs the part after then abort while the trigger waits. If the trigger completes first, that part is aborted " +
      "and the statements after the trigger run; otherwise the trigger is cancelled. Abort is deferred during a " +
      "protected action and during finalization.",
    raises: "what the triggering call or the abortable part raises.",
    blocks: "potentially.",
    boundedError: "to execute it in a protected action, or in any other operation that defers abort.",
    erroneous: "to use an object whose assignment the abort cut short.",
    rm: "9.7.4",
    example: `
      select
         delay 1.0;
         Put_Line ("Gave up");
      then abort
         loop delay 0.3; end loop;
      end select;`,
  },
  {
    name: "abort",
    profile: "abort Task_Name {, Task_Name};",
    effect:
      "Makes the tasks, and those that depend on them, abnormal. Each completes as soon as it is outside a protected " +
      "action, a rendezvous that it called, and finalization. No handler runs, but its objects are finalized.",
    raises: "Tasking_Error in each task that is calling, or later calls, an aborted task.",
    blocks: "potentially.",
    boundedError: IN_PROTECTED_ACTION,
    erroneous: "to use an object whose assignment the abort cut short.",
    rm: "9.8",
    example: `
      task Sleeper;
      task body Sleeper is begin delay 3600.0; end Sleeper;
      abort Sleeper;`,
  },
]);
