// The task control block.
import { NO_SITE, type Occurrence, type Site } from "../../values/exceptions";
import type { AsynchronousSelect } from "./asynchronous-select";
import type { Attribute } from "./attribute";
import { EntryQueues, type EntryCall } from "./entry-queues";
import type { Gate } from "./gates";
import type { GroupBudget } from "./handlers";
import { TaskHistory } from "./history";
import type { VectorClock } from "./locations";
import { Master } from "./master";
import type { Offers } from "./offers";
import { SYSTEM_DOMAIN, type ReadyQueues } from "./processors";
import type { Handler, Steps, TaskType, Whole } from "./program";
import type { ProtectedObject } from "./protected-object";
import type { Resource } from "./resources";
import type { RunState } from "./run-state";
import type { DrawUse } from "./facts";

export type TaskState =
  | "unactivated"
  | "ready"
  | "running"
  /** Waits for the tasks that it activates. */
  | "activating"
  /** Its entry call is queued or being served. */
  | "calling"
  /** At an accept statement or a selective accept. */
  | "accepting"
  | "at-lock"
  | "delayed"
  | "awaiting-dependents"
  /** On a suspension object or a synchronous barrier. */
  | "suspended"
  /** In a loop that changes nothing; only the explorer's model tells. */
  | "spinning"
  | "held"
  | "terminated";

/** The rest of a kernel operation. It may push more frames, or block the task again. */
export type Continuation = Resumable["resume"];

/** A method's parameter may be narrowed, which lets a construct ask for more of the kernel than this room can name. */
interface Resumable {
  resume(k: RunState): unknown;
}

export type Frame = Steps | Continuation;

/** Besides the program's tasks, the kernel runs handlers of timing events and interrupts, and hidden timers. */
export type Role = "task" | "handler" | "timer";

export type TerminationHandler = Handler<[cause: number, task: Task, occurrence: Occurrence | null]>;

export const NOT_ABORTED = 1 << 29;

/** Below the priority of the idle task (RM D.11(4)). */
export const HELD_PRIORITY = -1;

/** Tasks that are activated together. */
export interface Activation {
  readonly activator: Task;
  readonly priority: number;
  readonly tasks: readonly Task[];
  remaining: number;
  failed: Task | null;
}

export class Task {
  readonly kind = "task";
  state: TaskState = "unactivated";
  /** Its latest tasking operation. */
  site: Site;
  /** Keeps `k.site` while it is not running. */
  callSite: Site = NO_SITE;
  /** What it still has to run, innermost last. */
  readonly frames: Frame[] = [];
  /** A value to throw into the top frame, boxed. */
  failure: { readonly thrown: unknown } | null = null;
  readonly history = new TaskHistory();
  /** The debugger's own slot. */
  debug: unknown = undefined;

  /** The master of its body's declarations. */
  readonly body: Master = new Master(this, null, 0);
  /** The master that it depends on. */
  master: Master | null = null;
  /** The master, perhaps a nested one, that holds the task object. */
  home: Master | null = null;
  creator: Task | null = null;
  /** Its own masters on which tasks depend. */
  masters: Set<Master> | null = null;
  /** Whether it keeps its master waiting: it is activated, and it or a dependent is not at a terminate alternative. */
  busy = false;
  busyDependents = 0;
  atTerminate = false;
  awaited: Master | null = null;

  /** The processor that it is assigned to, or 0. */
  cpu = 0;
  domain = SYSTEM_DOMAIN;
  activation: Activation | null = null;
  /** The activation that it waits for. */
  activating: Activation | null = null;
  activationComplete = false;
  callable = true;
  completed = false;
  abnormal = false;
  failedFinalization: Occurrence | null = null;
  specificHandler: TerminationHandler | null = null;
  fallbackHandler: TerminationHandler | null = null;
  attributes: Set<Attribute> | null = null;

  /** The number of asynchronous selects that survive the pending abort, plus one; 0 if the whole body is aborted. */
  abortLevel = NOT_ABORTED;
  abortDeferral = 0;
  select: AsynchronousSelect | null = null;
  /** These four serve the explorer's model only. An abort statement that is under way names it. */
  isDoomed = false;
  /** The assignments since its latest operation before which an abort could land. */
  abortPoints = 0;
  /** Whether its step has made an object that an abort would finalize. */
  hasNewObject = false;
  /** The timers of the asynchronous selects that it has left, until they have ended. */
  spareTimers: Task[] | null = null;

  readonly queues = new EntryQueues();
  offers: Offers | null = null;
  /** The call of the innermost rendezvous. */
  accepted: EntryCall | null = null;
  alternative = 0;
  /** The call that it waits for. */
  call: EntryCall | null = null;
  served = false;

  /** The objects on which it has a protected action under way, innermost last. */
  readonly actions: ProtectedObject[] = [];
  awaitedLock: ProtectedObject | null = null;
  /** The object whose lock it has taken for the external call that it is about to make. */
  lockedAhead: ProtectedObject | null = null;
  /** Names what it is executing, when Current_Task is a bounded error there (RM C.7.1(17)). */
  anonymousIn: string | null = null;
  /** What it is suspended on. */
  suspension: Gate | Attribute | null = null;

  priority: number;
  /** A base priority that takes effect when it leaves its protected actions (RM D.5.1(10)). */
  pendingPriority: number | null = null;
  held = false;
  /** For earliest-deadline-first dispatching. */
  deadline = Infinity;
  relativeDeadline: Whole | null = null;
  group: GroupBudget | null = null;
  executionTime = 0;
  /** Since it last blocked or wrote to shared state. */
  readings = 0;
  sliceEnd = 0;
  readySince = 0;
  /** When it last became ready after blocking; kept only under a dispatching policy (RM D.2.6). */
  releasedAt = 0;
  /** On several processors: the one that it last ran on, and the queues that it waits in. */
  processor = 1;
  readyIn: ReadyQueues | null = null;
  /** On several processors: the time that the code which it has run has yet to take. */
  owed = 0;
  previous: Task | null = null;
  next: Task | null = null;

  /** In a search of states: it has worked out when a relative delay ends, and has yet to wait for that. */
  holdsDeadline = false;
  wakeTime = Infinity;
  seenTime = 0;
  timerOrder = 0;
  timerIndex = -1;

  /** Counts the changes that it has made to the program's state; kept in the explorer's model only. */
  changes = 0;
  /** Those of them that were to atomic objects. */
  atomicChanges = 0;
  /** Counts its delay statements, which take time but change nothing. */
  delays = 0;
  /** Count its timed and conditional calls that were not served, and those that were. */
  refusals = 0;
  grants = 0;
  /** What the random number that it is about to draw is for. */
  drawUse: DrawUse | null = null;
  /** Since its last change: each resource that it has read in a loop, followed by the time of the read. */
  reads: number[] | null = null;
  unprinted: string[] | null = null;
  clock: VectorClock | null = null;

  constructor(
    readonly id: number,
    /** Counts tasks only, from 0. */
    readonly index: number,
    readonly resource: Resource,
    readonly name: string,
    readonly type: TaskType,
    readonly data: unknown,
    public basePriority: number,
    readonly role: Role,
    site: Site,
  ) {
    this.priority = basePriority;
    this.site = site;
  }

  get image(): string {
    return `${this.name}#${this.id}`;
  }

  /** The task that executes its master. */
  get parent(): Task | null {
    return this.master?.owner ?? null;
  }

  /** Whether an aborted construct has to be left at the next abort completion point. */
  get mustUnwind(): boolean {
    return this.abortLevel !== NOT_ABORTED && this.abortDeferral === 0;
  }

  /** Runs `frame` during the caller's `yield`. */
  push(frame: Frame): true {
    this.frames.push(frame);
    return true;
  }

  /** Runs `rest` after the frames that were pushed since there were `depth` of them. */
  afterwards(depth: number, rest: Continuation): true {
    this.frames.splice(depth, 0, rest);
    return true;
  }
}
