// Processors, their ready queues (RM D.2.1) and their dispatching domains (RM D.16.1).
import { LinkedList } from "./linked-list";
import type { Task } from "./task";

/** Any other domain goes by the number of its first processor. */
export const SYSTEM_DOMAIN = 0;
export const EMPTY_DOMAIN = -1;

export type QueueEnd = "head" | "tail";

/** One queue for each priority. */
export class ReadyQueues {
  readonly queues: (LinkedList<Task> | undefined)[] = [];
  readyCount = 0;
  /** No ready task has a higher priority. */
  private highest = 0;

  /** 0 if no task is ready. */
  get highestReady(): number {
    if (this.readyCount === 0) this.highest = 0;
    while (this.highest > 0 && !this.queues[this.highest]?.first) this.highest--;
    return this.highest;
  }

  get first(): Task | null {
    return this.queues[this.highestReady]?.first ?? null;
  }

  /** Of the tasks at the heads of the queues, the one that has been ready for longest. */
  get longestReady(): Task | null {
    let oldest: Task | null = null;
    if (this.readyCount === 0) return null;
    for (const queue of this.queues) {
      if (queue?.first && (oldest === null || queue.first.readySince < oldest.readySince)) oldest = queue.first;
    }
    return oldest;
  }

  hasRivalOf({ priority }: Task): boolean {
    return this.readyCount > 0 && this.highestReady >= priority;
  }

  insert(task: Task, place: QueueEnd, byDeadline: boolean): void {
    const { priority } = task;
    const queue = (this.queues[priority] ??= new LinkedList());
    let previous = place === "head" ? null : queue.last;
    if (byDeadline) {
      const goesBefore = (other: Task): boolean =>
        other.actions.length === 0 &&
        (place === "head" ? task.deadline <= other.deadline : task.deadline < other.deadline);
      for (previous = queue.last; previous !== null && goesBefore(previous);) previous = previous.previous;
    }
    queue.insertAfter(previous, task);
    this.readyCount++;
    if (priority > this.highest) this.highest = priority;
  }

  remove(task: Task): void {
    this.queues[task.priority]?.remove(task);
    this.readyCount--;
  }
}

/** The only processor. Several processors share its `favourite` and `place`. */
export class ProcessorState extends ReadyQueues {
  /** The task that runs next, whatever its priority. */
  favourite: Task | null = null;
  /** Where the running task goes at the next preemption. */
  place: QueueEnd = "head";
  nextShuffle = Infinity;
}

/** One of several processors. Its queues hold the tasks that are assigned to it. */
export class Cpu extends ReadyQueues {
  /** The task that has it. That task's state is "ready" except while its code is being executed. */
  occupant: Task | null = null;
  domain = SYSTEM_DOMAIN;

  constructor(readonly number: number) {
    super();
  }
}

export class ClusterState {
  readonly cpus: readonly Cpu[];
  /** By domain: the ready tasks that are assigned to no processor. */
  readonly unassigned: ReadyQueues[] = [];

  constructor(count: number) {
    this.cpus = Array.from({ length: count }, (_, index) => new Cpu(index + 1));
  }

  /** The processor that `task` has, if any. */
  seatOf(task: Task): Cpu | null {
    const cpu = this.cpus[task.processor - 1];
    return cpu.occupant === task ? cpu : null;
  }

  sharedIn(domain: number): ReadyQueues {
    return (this.unassigned[domain] ??= new ReadyQueues());
  }
}
