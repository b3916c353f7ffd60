// The set of tasks that have to be tried together from one state: see footprints.ts.
import type { Task } from "../../kernel";
import { Part } from "../../kernel/state/resources";
import type { RunState } from "../../kernel/state/run-state";
import type { Footprints, Touch } from "./footprints";

export function canStep(k: RunState, task: Task): boolean {
  return task.state === "ready" || (k.timeIsLocal && task.wakeTime !== Infinity);
}

/** Whether a task can be stopped or started by one that it does not wait for. */
export function mayBeSteered({ abortsAnywhere, program }: RunState): boolean {
  return abortsAnywhere || program.facts?.steers === true;
}

export class StubbornSet {
  /** The slots of the members that can take a step, in the order in which they were added. */
  readonly steppers: number[] = [];
  private readonly members: boolean[];
  private readonly blocked: number[] = [];

  constructor(
    private readonly k: RunState,
    private readonly footprints: Footprints,
    public tasks: readonly Task[],
    private readonly kinds: readonly number[],
  ) {
    this.members = tasks.map(() => false);
  }

  add(slot: number): void {
    if (slot < 0 || this.members[slot]) return;
    this.members[slot] = true;
    (canStep(this.k, this.tasks[slot]) ? this.steppers : this.blocked).push(slot);
  }

  addAll(): void {
    for (let slot = 0; slot < this.tasks.length; slot++) this.add(slot);
  }

  /** Adds whoever may conflict with a step that has these touches. */
  addRivalsOf(touches: readonly Touch[]): void {
    for (const touch of touches) this.addUsers(touch);
    this.addWakers();
  }

  /** Grows the set by what its members' steps are expected to touch, but gives up at `most` of them. */
  predict(seed: number, most: number): this {
    const { footprints, kinds, steppers } = this;
    this.add(seed);
    for (let at = 0; at < steppers.length && steppers.length < most; at++) {
      const rivals = footprints.rivalsOf(footprints.predictionFor(this.tasks[steppers[at]], kinds[steppers[at]]));
      for (let slot = 0; slot < kinds.length; slot++) if (rivals[kinds[slot]]) this.add(slot);
      if (steppers.length < most) this.addWakers();
    }
    return this;
  }

  private addUsers(touch: Touch): void {
    const { members, kinds, footprints } = this;
    for (let slot = 0; slot < kinds.length; slot++)
      if (!members[slot] && footprints.conflicts(touch, kinds[slot])) this.add(slot);
  }

  /** A blocked member must stay blocked until a member moves, so one of those without whom it cannot go on is a member. */
  private addWakers(): void {
    for (let slot = this.blocked.pop(); slot !== undefined; slot = this.blocked.pop()) {
      const task = this.tasks[slot];
      const { state, awaited, activating } = task;
      if (state === "awaiting-dependents")
        this.addOneOf((each) => each.master === awaited && each.busy && !each.atTerminate);
      else if (state === "activating") this.addOneOf((each) => each.activation === activating);
      else if (mayBeSteered(this.k) || task.role !== "task") this.addAll();
      else this.addReleasers(task);
    }
  }

  private addOneOf(isNeeded: (task: Task) => boolean): void {
    const { tasks, members } = this;
    if (tasks.some((task, slot) => members[slot] && isNeeded(task))) return;
    const slot = tasks.findIndex(isNeeded);
    if (slot < 0) this.addAll();
    else this.add(slot);
  }

  private addReleasers(task: Task): void {
    const { state, call, suspension } = task;
    const addUsersOf = (resource: number): void => this.addUsers(this.footprints.touchOf(this.k, resource, true, null));
    if (state === "calling" && call?.target.kind === "task") {
      this.add(this.tasks.indexOf(call.target));
    } else if (state === "calling" && call?.state === "queued") {
      addUsersOf(call.resource);
    } else if (state === "suspended" && suspension?.kind === "gate") {
      addUsersOf(suspension.resource);
    } else if (state === "accepting") {
      addUsersOf(task.resource + Part.Entries);
      for (let parent = task.atTerminate ? task.parent : null; parent !== null; parent = parent.parent)
        this.add(this.tasks.indexOf(parent));
    } else if (state !== "delayed") {
      // Time does not pass while a member is ready, so only a delay needs nobody.
      this.addAll();
    }
  }
}
