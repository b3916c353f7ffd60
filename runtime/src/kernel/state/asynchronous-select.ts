// One execution of an asynchronous select (RM 9.7.4).
import { ABORT, type Site } from "../../values/exceptions";
import type { EntryCall } from "./entry-queues";
import type { Task } from "./task";

export class AsynchronousSelect {
  /** Whether the abortable part is to run. */
  started = false;
  /** Whether the triggering statement has completed, other than by cancellation. */
  triggered = false;
  /** Whether the abortable part has been left. */
  left = false;
  call: EntryCall | null = null;
  timer: Task | null = null;
  readonly enclosing: AsynchronousSelect | null;
  /** 1 for the outermost. */
  readonly depth: number;

  constructor(
    readonly task: Task,
    readonly site: Site,
  ) {
    this.enclosing = task.select;
    this.depth = (task.select?.depth ?? 0) + 1;
    task.select = this;
  }

  /** Stops the abort signal. If an enclosing construct is aborted too, the end of the select throws it again. */
  absorb(caught: unknown): void {
    if (caught !== ABORT) throw caught;
  }
}
