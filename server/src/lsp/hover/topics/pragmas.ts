/** The configuration pragmas of tasking. */
import { tableOf } from "./topic";

const EMPTY_MAIN = "procedure Main is begin null; end Main;";

export const PRAGMAS = tableOf([
  {
    name: "Task_Dispatching_Policy",
    profile: "pragma Task_Dispatching_Policy (Policy);",
    effect:
      "Chooses which ready task runs. Under FIFO_Within_Priorities, a task runs until it blocks or a more urgent one " +
      "is ready. Round_Robin_Within_Priorities shares time among equals. Under " +
      "Non_Preemptive_FIFO_Within_Priorities, a task runs until it blocks or yields. EDF_Within_Priorities runs " +
      "the earliest deadline first.",
    rm: "D.2.2(3)",
    example: `pragma Task_Dispatching_Policy (FIFO_Within_Priorities);\n${EMPTY_MAIN}`,
  },
  {
    name: "Priority_Specific_Dispatching",
    profile: "pragma Priority_Specific_Dispatching (Policy, First_Priority, Last_Priority);",
    effect: "Chooses the dispatching policy for one band of priorities. Those in no band get FIFO_Within_Priorities.",
    rm: "D.2.2(3.2)",
    example: `pragma Priority_Specific_Dispatching (Round_Robin_Within_Priorities, 1, 10);\n${EMPTY_MAIN}`,
  },
  {
    name: "Locking_Policy",
    profile: "pragma Locking_Policy (Ceiling_Locking);",
    effect:
      "A task inside a protected object runs at the object's ceiling, so no other user of the object can preempt " +
      "it. That bounds how long an urgent task waits for a less urgent one.",
    raises: "Program_Error in a caller whose active priority is above the ceiling.",
    rm: "D.3(3)",
    example: `pragma Locking_Policy (Ceiling_Locking);\n${EMPTY_MAIN}`,
  },
  {
    name: "Queuing_Policy",
    profile: "pragma Queuing_Policy (FIFO_Queuing | Priority_Queuing);",
    effect:
      "Chooses the order of each entry queue: by arrival, which is the default, or by priority and then arrival. " +
      "Priority_Queuing also decides among open entries and alternatives: the most urgent call is served.",
    rm: "D.4(3)",
    example: `pragma Queuing_Policy (Priority_Queuing);\n${EMPTY_MAIN}`,
  },
  {
    name: "Detect_Blocking",
    profile: "pragma Detect_Blocking;",
    effect: "Has every potentially blocking operation in a protected action detected. Without it, one may deadlock.",
    raises: "Program_Error at the operation.",
    rm: "H.5(3)",
    example: `pragma Detect_Blocking;\n${EMPTY_MAIN}`,
  },
  {
    name: "Profile",
    profile: "pragma Profile (Ravenscar | Jorvik);",
    effect:
      "Keeps to tasking whose timing can be analysed. Ravenscar has a fixed set of library-level tasks that never " +
      "end, no rendezvous, select, requeue or abort, and one entry and one waiting caller for each protected " +
      "object. Jorvik allows more entries and callers, richer barriers and relative delays. Both bring " +
      "FIFO_Within_Priorities, Ceiling_Locking and Detect_Blocking.",
    raises: "Program_Error, under Ravenscar, in a second caller of an entry that has one waiting.",
    rm: "D.13(4)",
    example: `pragma Profile (Ravenscar);\n${EMPTY_MAIN}`,
  },
  {
    name: "Restrictions",
    profile: "pragma Restrictions (Restriction {, Restriction});",
    effect:
      "Forbids features in the whole program, such as No_Abort_Statements, No_Task_Hierarchy or " +
      "Max_Protected_Entries => 1. A use of one is then illegal.",
    raises: "Program_Error or Storage_Error, where a limit can be passed only at run time.",
    rm: "13.12(3), D.7",
    example: `pragma Restrictions (No_Abort_Statements, Max_Task_Entries => 0);\n${EMPTY_MAIN}`,
  },
  {
    name: "Partition_Elaboration_Policy",
    profile: "pragma Partition_Elaboration_Policy (Concurrent | Sequential);",
    effect:
      "Under Sequential, library-level tasks start, and interrupt handlers are attached, only once all library " +
      "units are elaborated. It needs the restriction No_Task_Hierarchy. Concurrent is the default.",
    rm: "H.6(3)",
    example: `pragma Partition_Elaboration_Policy (Concurrent);\n${EMPTY_MAIN}`,
  },
]);
