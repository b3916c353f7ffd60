// What the explorer's model remembers of loops, to tell a spin from work.
import type { Site } from "../../values/exceptions";
import type { Resource } from "./resources";
import type { Task } from "./task";

/** One execution of a loop statement. */
export class Loop {
  /** At the start of the iteration: the task's count of changes, and the length of its log of reads. */
  changes = 0;
  firstRead = 0;
  delays = 0;
  points = 0;
  polls = 0;
  time = -1;
  atomicChanges = 0;
  refusals = 0;
  grants = 0;

  constructor(
    readonly site: Site,
    /** It has no way out, and so is meant to go on for ever. */
    readonly endless: boolean,
  ) {}
}

export interface Spinner {
  readonly task: Task;
  readonly watched: readonly Resource[];
  /** Whether its loop lets tasks of the same priority run. */
  readonly yields: boolean;
}

/** A task whose latest iteration changed nothing, but had a delay statement. */
export interface Poller {
  readonly changes: number;
  readonly log: readonly number[];
}

export class Spins {
  pollers: Map<Task, Poller> | null = null;
  parked: Spinner[] = [];
  /** By resource: when it last changed, on a clock that counts changes. */
  readonly changedAt: number[] = [];
  stamp = 0;
  anyLoop = false;
  yielded: Task | null = null;
  clockTicks = 0;
}
