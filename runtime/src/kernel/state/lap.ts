// One time round a cycle of states, as a replay sees it: what it needs in order to say what never happens.
import type { Site } from "../../values/exceptions";
import type { CallTarget } from "./entry-queues";
import type { Resource } from "./resources";
import type { Task } from "./task";

export class Lap {
  readonly moved = new Set<Task>();
  /** Whether any task has changed the program's state. */
  changed = false;
  readonly written = new Set<Resource>();
  /** The protected objects that have run an entry body. */
  readonly served = new Set<CallTarget>();
  /** The tasks that went round a loop for nothing, with that loop. */
  readonly retries = new Map<Task, Site>();
  readonly progressed = new Set<Task>();
  /** The tasks that were outside every protected action at some time. */
  readonly unlocked = new Set<Task>();
}
