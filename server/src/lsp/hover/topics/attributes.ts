/** The attributes of tasks, entries and protected objects. */
import { tableOf } from "./topic";

export const ATTRIBUTES = tableOf([
  {
    name: "Identity",
    profile: "T'Identity return Ada.Task_Identification.Task_Id",
    effect: "The value that identifies the task T. T may also be an access value that designates a task.",
    raises: "Constraint_Error if T is a null access value.",
    blocks: "never.",
    erroneous: "to use the value once the task object has ceased to exist.",
    rm: "C.7.1(12)",
    example: `
      with Ada.Task_Identification; use Ada.Task_Identification;
      task Worker;
      task body Worker is
      begin
         pragma Assert (Current_Task = Worker'Identity);
      end Worker;`,
  },
  {
    name: "Caller",
    profile: "E'Caller return Ada.Task_Identification.Task_Id",
    effect:
      "The task whose call of the entry E is being served. It may stand only in the body of E or in an accept " +
      "statement for E, and not in a subprogram or task declared there. In an entry body use it in place of " +
      "Current_Task, because another task may be running the body on the caller's behalf.",
    raises: "nothing.",
    blocks: "never.",
    rm: "C.7.1(14)",
    example: `
      with Ada.Task_Identification; use Ada.Task_Identification;
      task Server is entry Hello; end Server;
      task body Server is
      begin
         accept Hello do
            pragma Assert (Hello'Caller = Environment_Task);
         end Hello;
      end Server;
      Server.Hello;`,
  },
  {
    name: "Count",
    profile: "E'Count return universal_integer",
    effect:
      "How many calls are queued on the entry E; a call that is being served is not counted. It may stand only in " +
      "the body of the task or protected unit of E. In a barrier it is exact. In a task it can be stale at once, " +
      "since a caller may time out or be aborted.",
    raises: "Constraint_Error if the index is outside the entry's family.",
    blocks: "never.",
    rm: "9.9(5)",
    example: `
      task Server is entry Ping; end Server;
      task body Server is
      begin
         delay 1.0;
         pragma Assert (Ping'Count = 1);
         accept Ping;
      end Server;
      Server.Ping;`,
  },
  {
    name: "Callable",
    profile: "T'Callable return Boolean",
    effect:
      "True until the task T completes or is aborted. T may complete just after the test, so an entry call that " +
      "follows can still raise Tasking_Error.",
    raises: "Constraint_Error if T is a null access value.",
    blocks: "never.",
    rm: "9.9(2)",
    example: `
      task Sleeper;
      task body Sleeper is begin delay 60.0; end Sleeper;
      pragma Assert (Sleeper'Callable);
      abort Sleeper;
      pragma Assert (not Sleeper'Callable);`,
  },
  {
    name: "Terminated",
    profile: "T'Terminated return Boolean",
    effect: "True once the task T has completed, its dependents have terminated, and its objects are finalized.",
    raises: "Constraint_Error if T is a null access value.",
    blocks: "never.",
    rm: "9.9(3)",
    example: `
      task Brief;
      task body Brief is begin null; end Brief;
      delay 0.1;
      pragma Assert (Brief'Terminated);`,
  },
  {
    name: "Priority",
    profile: "P'Priority : System.Any_Priority",
    effect:
      "The priority of the protected object P, which only the body of P may name. A procedure or entry may assign " +
      "to it; the new value becomes the ceiling when that protected action ends.",
    blocks: "never.",
    boundedError: "to lower the ceiling below the priority of a task whose call is queued on P.",
    rm: "D.5.2(3)",
    example: `
      protected Device with Priority => 10 is
         procedure Promote;
      end Device;
      protected body Device is
         procedure Promote is
         begin
            Device'Priority := Device'Priority + 1;
         end Promote;
      end Device;`,
  },
  {
    name: "Storage_Size",
    profile: "T'Storage_Size return universal_integer",
    effect:
      "For a task, the storage elements set aside for it, mainly for its stack. For an access subtype, those of its " +
      "storage pool.",
    blocks: "never.",
    rm: "13.3(60)",
    example: `
      task Deep with Storage_Size => 1_000_000;
      task body Deep is begin null; end Deep;
      pragma Assert (Deep'Storage_Size >= 1_000_000);`,
  },
]);
