// What the kernel asks of a scheduler, and the state of the explorer's.
import type { MustYield } from "./program";
import type { Task } from "./task";

/** A method that returns true has taken the processor from the running task. */
export interface Scheduler {
  /** `task` has become ready. */
  add(task: Task): void;
  /** Removes and returns the task to run next; null if none can. */
  dispatch(): Task | null;
  /** At a scheduling point, once `k.points` has reached `k.nextConsultation`. */
  consult(): MustYield;
  /** When `k.preemptionDue` is set. */
  preempt(): MustYield;
  yieldProcessor(): MustYield;
  yieldToHigher(): MustYield;
  /** When the running task has spent its fuel. */
  refuel(): MustYield;
  setPriority(task: Task, priority: number, place: "head" | "tail"): void;
  /** `task` has blocked until its `wakeTime`. */
  setTimer(task: Task): void;
  /** Orders tasks that become ready together. */
  inAnyOrder(tasks: Task[]): readonly Task[];
  /** Makes `task` run at the next scheduling point. */
  force(task: Task): void;
}

/** The explorer's model, in which any ready task may take the next step. */
export class Turns {
  /** In order of arrival. With `anyTiming` it also holds the tasks that wait for a time. */
  readonly ready: Task[] = [];
  turn = 0;
  changesAtStep = 0;
  /** The task whose step has begun, while the running one has still to yield. */
  chosen: Task | null = null;
  forced: Task | null = null;
}
