// The state of a run at one moment, as plain data. Every view is drawn from this and from the events.
import type { Site } from "../../values/exceptions";
import type { TaskState } from "../state/task";

export interface EntrySnapshot {
  /** "Put", or "Request (High)" for a family's member. A family shows the members that have callers or serve one. */
  readonly name: string;
  /** A barrier's value, or whether the task is waiting to accept the entry; null when it cannot be told. */
  readonly open: boolean | null;
  /** The text of a protected entry's barrier, or of the entry's guard in the select that its task waits in. */
  readonly barrier?: string;
  /** The callers' task ids, in order of service. */
  readonly queue: readonly number[];
  /** The callers whose rendezvous or entry body is under way. An object's `holder` runs that body. */
  readonly serving?: readonly number[];
  readonly site: Site;
}

export interface TaskSnapshot {
  readonly id: number;
  readonly name: string;
  /** Ada.Task_Identification.Image. */
  readonly image: string;
  readonly status: TaskState;
  /** In words: "queued on Buffer.Put, 2nd of 3". */
  readonly state: string;
  /** The task that executes its master; null for the environment task. */
  readonly parent: number | null;
  readonly basePriority: number;
  readonly priority: number;
  readonly abnormal: boolean;
  /** Where there are several processors: the one that it has now. */
  readonly cpu?: number;
  /** The ids of the tasks and protected objects that it waits for. */
  readonly waitsFor: readonly number[];
  /** Its latest tasking operation. */
  readonly site: Site;
  readonly entries: readonly EntrySnapshot[];
}

export interface ObjectSnapshot {
  readonly id: number;
  readonly name: string;
  readonly site: Site;
  readonly ceiling: number;
  /** The task that holds the lock alone. */
  readonly holder: number | null;
  /** The tasks inside protected functions. */
  readonly readers: readonly number[];
  /** The tasks that wait for the lock, in order. */
  readonly atLock: readonly number[];
  /** The kernel cannot read these; a debugger fills them in. */
  readonly components?: readonly { readonly name: string; readonly value: string }[];
  readonly entries: readonly EntrySnapshot[];
}

export interface Snapshot {
  /** Virtual nanoseconds since the start. */
  readonly time: number;
  readonly current: number;
  /** The live tasks and the most recently terminated, in order of creation. */
  readonly tasks: readonly TaskSnapshot[];
  readonly objects: readonly ObjectSnapshot[];
  /** After a deadlock, the ids of the tasks and objects on a cycle: each waits for, or is held by, the next. */
  readonly cycle: readonly number[];
}
