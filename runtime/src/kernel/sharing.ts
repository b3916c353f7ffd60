// In the explorer's model: records what each step touches, for the search strategy and for telling a spin from work.
import type { Strategy } from "./choices";
import type { Kernel } from "./kernel";
import { Part, type Resource } from "./resources";
import { Spinners } from "./spinning";
import type { Task } from "./task";

export class Sharing {
  /** Whether this step has touched anything that another task could see. */
  touched = false;
  readonly spinners: Spinners;
  /** The atomic object whose store is under way. */
  private storing: Resource | null = null;
  private control: Resource = -1;

  /** `strategy` is null when steps need no footprint: in a replay, and on one processor. */
  constructor(
    private readonly k: Kernel,
    private readonly strategy: Strategy | null,
  ) {
    this.spinners = new Spinners(k);
  }

  beginStep(task: Task): void {
    this.touched = false;
    this.control = task.resource + Part.Control;
    this.strategy?.touch(this.control, false);
  }

  read(resource: Resource): void {
    if (resource === this.control) return;
    this.touched = true;
    this.strategy?.touch(resource, false);
    this.spinners.noteRead(resource);
  }

  /** Exclusive use that leaves the program's state as it was, such as taking a lock. */
  claim(resource: Resource): void {
    this.touched = true;
    this.strategy?.touch(resource, true);
  }

  write(resource: Resource): void {
    this.claim(resource);
    this.changed();
    this.spinners.wake(resource);
  }

  /** Begins an atomic store. `assigned` then tells whether it changed the value. */
  store(resource: Resource): void {
    this.claim(resource);
    this.storing = resource;
  }

  assigned(changed: boolean): void {
    if (changed) this.changed();
    if (changed && this.storing !== null) this.spinners.wake(this.storing);
    this.storing = null;
  }

  /** The running task has changed the program's state, so it is not spinning. */
  changed(): void {
    const task = this.k.current;
    task.changes++;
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
