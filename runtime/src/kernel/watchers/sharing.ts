// In the explorer's model: records what each step touches, for the search strategy and for telling a spin from work.
import type { Strategy } from "../state/choices";
import { Part, type Resource } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { Spinners } from "./spinning";

export class Sharing {
  /** `strategy` is null when steps need no footprint: in a replay, and on one processor. */
  constructor(
    private readonly k: RunState,
    private readonly strategy: Strategy | null,
    readonly spinners: Spinners,
  ) {}

  beginStep(task: Task): void {
    this.k.step.touched = false;
    this.k.step.control = task.resource + Part.Control;
    this.strategy?.touch(this.k.step.control, false);
  }

  read(resource: Resource): void {
    if (resource === this.k.step.control) return;
    this.k.step.touched = true;
    this.strategy?.touch(resource, false);
    this.spinners.noteRead(resource);
  }

  /** Exclusive use that leaves the program's state as it was, such as taking a lock. */
  claim(resource: Resource): void {
    this.k.step.touched = true;
    this.strategy?.touch(resource, true);
  }

  write(resource: Resource): void {
    this.claim(resource);
    this.changed();
    this.k.history.lap?.written.add(resource);
    this.spinners.wake(resource);
  }

  /** Begins an atomic store. `assigned` then tells whether it changed the value. */
  store(resource: Resource): void {
    this.claim(resource);
    this.k.step.storing = resource;
  }

  assigned(changed: boolean): void {
    if (changed) this.changed();
    if (changed && this.k.step.storing !== null) {
      this.k.current.atomicChanges++;
      this.spinners.wake(this.k.step.storing);
    }
    this.k.step.storing = null;
  }

  /** The running task has changed the program's state, so it is not spinning. */
  changed(): void {
    const task = this.k.current;
    task.changes++;
    this.k.step.changed = true;
    if (task.reads?.length) task.reads.length = 0;
  }

  precede(task: Task): void {
    this.strategy?.precede(task);
  }

  contribute(resource: Resource): void {
    this.read(resource);
    this.strategy?.contribute(resource);
  }

  collect(resource: Resource, task: Task): void {
    this.strategy?.collect(resource, task);
  }

  passTime(): void {
    this.strategy?.passTime();
  }
}
