// One step of the schedule being searched: the state before it, the task that took it, and what is left to try there.
import type { Resource } from "../kernel/state/resources";
import { Footprint, type Touch } from "./footprint";

interface Wakening {
  readonly sleeper: Footprint;
  readonly by: Step;
}

export const NONE_WOKEN: readonly Wakening[] = [];

/** Tasks are named by `Task.index` here. */
export class Step {
  /** The tasks that have to take this step in some schedule. Those up to `tried` have done so. */
  private readonly wanted: number[];
  private tried = 0;
  /** What the current task's step has touched under all its choices so far. */
  private footprint: Footprint | null = null;

  /** In the current schedule. */
  touches: Touch[] = [];
  final = false;
  stillAsleep: readonly Footprint[];
  /** The sleepers woken so far that have not yet done what they would have done. */
  woken = NONE_WOKEN;
  /** By task: one more than the position of its latest step that happens before this one, or is this one. */
  clock: number[] = [];

  constructor(
    readonly position: number,
    public task: number,
    readonly enabled: readonly number[],
    /** The tasks whose next step, taken here, would repeat a schedule that has been seen. */
    public asleep: readonly Footprint[],
    readonly fresh: Resource,
    /** The position of the first step since time last passed. */
    readonly epoch: number,
  ) {
    this.wanted = [task];
    this.stillAsleep = asleep;
  }

  follows(other: Step): boolean {
    return other.task < this.clock.length && this.clock[other.task] > other.position;
  }

  join({ clock }: Step): void {
    const own = this.clock;
    for (let task = 0; task < clock.length; task++) {
      if (task === own.length) own.push(clock[task]);
      else if (clock[task] > own[task]) own[task] = clock[task];
    }
  }

  /** Puts this step into its own clock. */
  tick(): void {
    while (this.clock.length < this.task) this.clock.push(0);
    this.clock[this.task] = this.position + 1;
  }

  covers(task: number): boolean {
    return this.wanted.includes(task) || this.asleep.some((sleeper) => sleeper.task === task);
  }

  want(task: number): void {
    if (!this.covers(task) && this.enabled.includes(task)) this.wanted.push(task);
  }

  recordFootprint(): Footprint {
    this.footprint ??= new Footprint(this.task, this.fresh);
    this.footprint.include(this.touches, this.final);
    return this.footprint;
  }

  /** Moves on to the next wanted task, if there is one. The last one goes to sleep. */
  advance(): boolean {
    if (this.tried + 1 === this.wanted.length) return false;
    this.asleep = [...this.asleep, this.recordFootprint()];
    this.footprint = null;
    this.task = this.wanted[++this.tried];
    return true;
  }
}
