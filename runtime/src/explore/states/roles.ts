// What each field of a run's state means to its fingerprint. A field that is not listed is hashed.
import { AsynchronousSelect } from "../../kernel/state/asynchronous-select";
import { Attribute } from "../../kernel/state/attribute";
import { CallQueue, EntryCall, EntryQueues } from "../../kernel/state/entry-queues";
import { Gate } from "../../kernel/state/gates";
import { LinkedList } from "../../kernel/state/linked-list";
import { Dependents, Master } from "../../kernel/state/master";
import { NONE, Offers } from "../../kernel/state/offers";
import { ReadyQueues } from "../../kernel/state/processors";
import { ProtectedObject } from "../../kernel/state/protected-object";
import { RunState } from "../../kernel/state/run-state";
import { Turns } from "../../kernel/state/scheduler";
import { Loop } from "../../kernel/state/spins";
import { Task } from "../../kernel/state/task";
import { Timers } from "../../kernel/state/timers";
import { RandomGenerator } from "../../library/random";
import { TextFile } from "../../library/text-io/text-file";

export const Role = {
  Hashed: 0,
  /** It is put back, but decides nothing, or only what the rest of the state decides too. */
  Kept: 1,
  /** Its object is put back, with all that it holds, but is not hashed. */
  Retained: 2,
  /** A collection whose order and members follow from the rest of the state. */
  Members: 3,
  /** A list with gaps, whose length means nothing. */
  Sparse: 4,
  /** A time on the kernel's clock. */
  Time: 5,
  /** The same, but stale unless its task waits for it. */
  Awaited: 6,
  /** A vector clock, which race-knowledge.ts hashes. */
  Clock: 7,
  /** The position in a file, which means nothing on the terminal. */
  Position: 8,
} as const;
export type Role = (typeof Role)[keyof typeof Role];

export type Roles = Readonly<Record<string, Role>>;

function all<Owner>(role: Role, ...fields: (keyof Owner | `private ${string}`)[]): Roles {
  return Object.fromEntries(fields.map((field) => [String(field).replace("private ", ""), role]));
}

const { Kept, Retained, Members, Sparse, Time, Awaited, Clock, Position } = Role;

function rolesOfKernel(k: RunState): Roles {
  return {
    // The same for the whole search.
    ...all<RunState>(Kept, "program", "options", "strategy", "schedule", "policies", "takesFirstQueue", "untilTime"),
    ...all(
      Kept,
      "private scheduler",
      "private events",
      "private sharing",
      "private races",
      "private finalizeProtected",
    ),
    // Reports, the search's own records, and what is set anew for each move.
    ...all<RunState>(Kept, "choices", "step", "spins", "locations", "instants", "owners", "history", "findings"),
    ...all<RunState>(Kept, "approximation", "exitStatus", "outcome", "interruptions", "stopRequested", "site"),
    ...all<RunState>(Kept, "fuel", "private granted", "points", "nextConsultation", "steps", "printed", "time"),
    ...all<RunState>(Kept, "nextResource", "private taskCount"),
    ...(k.program.facts?.observesNames ? {} : all(Kept, "private lastId")),
    ...(k.policies.prioritiesBind ? {} : all<RunState>(Kept, "current", "preemptionDue", "processor")),
    ...all<RunState>(Retained, "timers", "turns", "exitActions"),
    ...all<RunState>(Members, "tasks", "objects"),
  };
}

function rolesOfTask(k: RunState): Roles {
  return {
    ...all<Task>(
      Kept,
      "index",
      "resource",
      "history",
      "debug",
      "callSite",
      "holdsDeadline",
      "hasNewObject",
      "readings",
      "releasedAt",
    ),
    ...all<Task>(Kept, "timerOrder", "timerIndex", "changes", "delays", "refusals", "grants", "atomicChanges"),
    // Without these, tasks that are alike are the same.
    ...(k.program.facts?.observesNames ? {} : all<Task>(Kept, "id", "name")),
    ...all<Task>(k.timeIsLocal ? Time : Kept, "seenTime"),
    ...all<Task>(k.cluster === null ? Kept : Awaited, "readySince"),
    ...all<Task>(Awaited, "wakeTime"),
    ...all<Task>(Time, "deadline"),
    ...all<Task>(Clock, "clock"),
  };
}

/** For the variables of a frame and the fields of a plain object. No name of the program's is among these. */
const BY_NAME: Roles = { deadline: Time, clock: Clock, resource: Kept };

/** @param firstKey tells one kind of plain object from another */
export function rolesOf(k: RunState, object: object, firstKey: string): Roles {
  if (object instanceof RunState) return rolesOfKernel(k);
  if (object instanceof Task) return rolesOfTask(k);
  if (object instanceof ProtectedObject)
    return { ...BY_NAME, ...all<ProtectedObject>(Kept, "id", "history", "barriersChecked", "changesAtLock") };
  if (object instanceof EntryCall) return { ...BY_NAME, ...all<EntryCall>(Kept, "requeuedAt") };
  if (object instanceof CallQueue) return { ...all<CallQueue>(Kept, "checked"), lastOf: Sparse };
  if (object instanceof EntryQueues) return { singles: Sparse, families: Sparse, ordered: Kept };
  if (object instanceof ReadyQueues) return { queues: Sparse, highest: Kept };
  if (object instanceof Master) return all<Master>(Kept, "exception", "endsTask");
  // An abort reaches the dependents in order.
  if (object instanceof Dependents) return k.abortsAnywhere ? BY_NAME : { ...BY_NAME, tasks: Members };
  if (object instanceof Timers) return { heap: Members };
  if (object instanceof Turns) return { ready: Members, chosen: Kept, forced: Kept };
  if (object instanceof Loop)
    return all<Loop>(
      Kept,
      "changes",
      "firstRead",
      "delays",
      "points",
      "polls",
      "time",
      "refusals",
      "grants",
      "atomicChanges",
    );
  // The search tries the values of a draw, or else claims no proof.
  if (object instanceof RandomGenerator) return all<RandomGenerator>(Kept, "state");
  if (object instanceof TextFile) return all<TextFile>(Position, "column", "line", "page", "private unfinished");
  if (firstKey === "activator") return { tasks: Kept };
  const isKernels = [Offers, Gate, Attribute, AsynchronousSelect].some((kind) => object instanceof kind);
  return isKernels || object.constructor === Object ? BY_NAME : {};
}

/** Whether the object stands for as little as null does. Such objects are made at their first use, and stay. */
export function isBlank(object: object): boolean {
  if (object instanceof LinkedList || object instanceof EntryQueues) return object.length === 0;
  if (object instanceof Offers)
    return object.count === 0 && object.otherwise === NONE && !object.terminate && !object.taken;
  return object instanceof Set && object.size === 0;
}
