// The one chooser through which every choice of a run goes: by a seed, by a token's overrides, or by a strategy.
import type { Schedule } from "./options";
import { Random } from "./random";
import type { Resource } from "./resources";
import type { Task } from "./task";

/** Steers a run of the explorer's model, and learns what its steps touch. */
export interface Strategy {
  /** Begins a step: returns one of `ready`, or null to abandon the run. Resources from `fresh` on do not exist yet. */
  pick(ready: readonly Task[], usual: Task, fresh: Resource): Task | null;
  /** A choice within a step, from 0 to `count - 1`. */
  choose(count: number): number;
  touch(resource: Resource, write: boolean): void;
  /** The next step of `task` cannot come before this step. */
  precede(task: Task): void;
  /** This step keeps `task`, which was ready, from running. */
  disable(task: Task): void;
  /** This step precedes the step that `collect` names for the same resource. */
  contribute(resource: Resource): void;
  collect(resource: Resource, task: Task): void;
  /** Time has passed: every step so far precedes every step to come. */
  passTime(): void;
}

interface Steered {
  readonly strategy: Strategy | null;
  readonly nextResource: Resource;
  abandon(): void;
}

export class Choices {
  /** Whether a choice can be any but the first. */
  readonly varies: boolean;
  /** A search of states goes back and forth, and keeps its own record. */
  records = true;
  /** Whether a debugger has steered the run away from its token. */
  leftReplay = false;
  /** The overrides that have taken effect. */
  private readonly recorded: [decision: number, value: number][] = [];
  private readonly random: Random | null;
  private planned: Schedule["overrides"];
  private decisions = 0;
  private replayed = 0;

  constructor(
    schedule: Schedule,
    private readonly run: Steered,
  ) {
    this.planned = schedule.overrides;
    const seeded = schedule.model === "processor" && schedule.seed !== 0;
    this.random = seeded ? new Random(schedule.seed) : null;
    this.varies = seeded || schedule.model === "explorer";
  }

  /** The number of the next decision that the schedule overrides. */
  get nextOverride(): number {
    return this.replayed < this.planned.length ? this.planned[this.replayed][0] : Infinity;
  }

  overrideAt(decision: number): number | undefined {
    return this.nextOverride <= decision ? this.planned[this.replayed++][1] : undefined;
  }

  /** Drops the overrides after `decision`, which mean nothing once the run has gone another way. */
  leaveReplay(decision = -1): void {
    this.planned = this.planned.slice(this.replayed).filter(([earlier]) => earlier <= decision);
    this.replayed = 0;
    this.leftReplay = true;
  }

  plan(decision: number, value: number): void {
    this.leaveReplay(decision);
    this.planned = [...this.planned, [decision, value]];
  }

  overrides(): Schedule["overrides"] {
    return [...this.recorded, ...this.planned.slice(this.replayed)];
  }

  record(decision: number, value: number): void {
    if (this.records) this.recorded.push([decision, value]);
  }

  choose(count: number): number {
    if (count < 2 || !this.varies) return 0;
    if (this.random !== null) return this.random.below(count);
    const decision = this.decisions++;
    const choice = (this.run.strategy?.choose(count) ?? this.overrideAt(decision) ?? 0) % count;
    if (choice !== 0) this.record(decision, choice);
    return choice;
  }

  pick(ready: readonly Task[], usual: Task, forced: Task | null): Task | null {
    const { strategy } = this.run;
    const decision = ready.length > 1 ? this.decisions++ : -1;
    let task: Task | null;
    if (strategy !== null) {
      task = strategy.pick(ready, usual, this.run.nextResource);
    } else {
      const override = this.overrideAt(decision);
      task = ready.find(({ id }) => id === (forced?.id ?? override)) ?? usual;
    }
    if (task === null) this.run.abandon();
    else if (task !== usual) this.record(decision, task.id);
    return task;
  }
}
