// What a run remembers only for its reports. Nothing here decides what the run does next.
import type { Task } from "./task";

const TERMINATED_TASKS_SHOWN = 100;

export class History {
  readonly recentlyTerminated: Task[] = [];
  /** The ids on a deadlock's cycle. */
  cycle: number[] = [];

  noteTerminated(task: Task): void {
    if (this.recentlyTerminated.push(task) > TERMINATED_TASKS_SHOWN) this.recentlyTerminated.shift();
  }
}
