// What a run remembers only for its reports. Nothing here decides what the run does next.
import { NO_SITE, type Occurrence, type Site } from "../../values/exceptions";
import type { CallTarget, EntryCall } from "./entry-queues";
import type { Guard } from "./program";
import type { Task } from "./task";
import type { Lap } from "./lap";

const TERMINATED_TASKS_SHOWN = 100;

export class History {
  readonly recentlyTerminated: Task[] = [];
  /** The ids on a deadlock's cycle. */
  cycle: number[] = [];
  /** Present once a replay has come to its cycle. */
  lap: Lap | null = null;
  /** These two tell the explorer whether timing can matter. */
  timersSet = 0;
  clockReadings = 0;
  /** Whether a random number has decided the length of a delay. */
  delaysAtRandom = false;
  /** The loops that were made to wait when they polled, each with the first time. */
  readonly dozes = new Map<Site, number>();
  /** The end of the latest such wait, and whether a timeout has expired during one. */
  dozeEnd = -Infinity;
  timedOutInDoze = false;
  /** Under the option `sleeplessFrom`: the loops that would have been made to wait, each with the latest step. */
  readonly keptAwake = new Map<Site, number>();
  /** What a proof would leave open, in sentences. */
  readonly caveats = new Set<string>();

  noteTerminated(task: Task): void {
    if (this.recentlyTerminated.push(task) > TERMINATED_TASKS_SHOWN) this.recentlyTerminated.shift();
  }
}

const MOST_USES_KEPT = 1000;

export class TaskHistory {
  /** When its latest wait began, and when it ended. */
  blockedAt = 0;
  wokenAt = 0;
  /** Set while its latest delay statement was too late to wait; `repeated` if the one before had the same time. */
  overrun: { readonly site: Site; readonly until: number; readonly repeated: boolean } | null = null;
  /** Whether the loop that it last went round has no way out. */
  inEndlessLoop = false;
  /** The guards of its latest selective accept. */
  guards: readonly Guard[] | null = null;
  /** The latest exception that it handled, with the site of the handler and of its latest tasking operation then. */
  handled: { readonly occurrence: Occurrence; readonly handler: Site; readonly after: Site } | null = null;
  /** The exception that ended it. */
  exception: Occurrence | null = null;
  diedInActivation = false;
  /** Whether any task has called one of its entries. */
  wasCalled = false;
  /** Its latest call that failed because the called task had ended. */
  refusedCall: EntryCall | null = null;
  /** The task whose Terminated attribute it last read. */
  polled: Task | null = null;
  /** The ids of the tasks and protected objects that it has called. */
  private used: Set<number> | null = null;
  private latestUse = 0;

  noteUse({ id }: CallTarget): void {
    if (id === this.latestUse) return;
    this.latestUse = id;
    if ((this.used ??= new Set()).size < MOST_USES_KEPT) this.used.add(id);
  }

  hasUsed({ id }: CallTarget): boolean {
    return this.used?.has(id) ?? false;
  }
}

export class ObjectHistory {
  /** The caller of the latest entry body, with its entry and site: a hint of who holds what the object guards. */
  caller: Task | null = null;
  entry = 0;
  site: Site = NO_SITE;
  /** The latest call whose entry body could be preempted. */
  serving: EntryCall | null = null;

  noteServed(caller: Task, entry: number, site: Site): void {
    this.caller = caller;
    this.entry = entry;
    this.site = site;
  }
}
