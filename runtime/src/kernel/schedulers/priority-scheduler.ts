// The rules of dispatching by priority (RM D.2) that hold on any number of processors.
import { advanceTime } from "../constructs/clock";
import type { Core } from "../constructs/core";
import { deliverInterrupt } from "../constructs/interrupts";
import type { Policies } from "../state/policies";
import type { QueueEnd, ReadyQueues } from "../state/processors";
import type { RunState } from "../state/run-state";
import { HELD_PRIORITY, type Task } from "../state/task";
import { FULL_TANK, TIME_PER_FUEL } from "../state/time";

const DEFAULT_QUANTUM = 10_000_000;
/** With no dispatching policy: the time slice, and how long a ready task can be kept waiting by higher priorities. */
const TIME_SLICE = 1_000_000;
const PATIENCE = 500_000_000;

/** How far down a ready queue a seeded run looks, and how many scheduling points it may let pass. */
export const SEEDED_REACH = 8;
export const SEEDED_GAP = 4;

/** Pragma Time_Slice sets it, and with 0 turns slicing off. */
function usualQuantum({ timeSlice, prioritiesBind }: Policies): number {
  return (timeSlice ?? (prioritiesBind ? DEFAULT_QUANTUM : TIME_SLICE)) || Number.MAX_SAFE_INTEGER;
}

export function quantumAt({ quanta, policies }: RunState, priority: number): number {
  return quanta[priority] ?? usualQuantum(policies);
}

export abstract class PriorityScheduler {
  protected readonly exploring: boolean;
  protected readonly shuffles: boolean;
  private readonly usualQuantum: number;

  constructor(protected readonly k: Core) {
    this.exploring = k.schedule.model === "explorer";
    this.shuffles = k.choices.varies && !k.policies.prioritiesBind;
    this.usualQuantum = usualQuantum(k.policies);
    k.nextConsultation = 0;
  }

  setTimer(task: Task): void {
    this.k.timers.add(task);
  }

  inAnyOrder(tasks: Task[]): readonly Task[] {
    if (!this.k.choices.varies || this.shuffles) return tasks;
    // Only the order among equal priorities can matter. Handlers keep theirs (RM D.15(20)).
    for (let index = 0; index < tasks.length; index++) {
      const { priority, role } = tasks[index];
      const window = tasks.slice(index, this.k.revised ? undefined : index + SEEDED_REACH);
      const peers = window.filter((task) => role === "task" && task.priority === priority);
      if (peers.length < 2) continue;
      const other = tasks.indexOf(peers[this.k.choices.choose(peers.length)], index);
      [tasks[index], tasks[other]] = [tasks[other], tasks[index]];
    }
    return tasks;
  }

  force(task: Task): void {
    this.k.choices.plan(this.k.points + 1, task.id);
    this.k.nextConsultation = 0;
  }

  /** What a debugger has asked for at this point: the task to run next, and interrupts. */
  protected applyOverrides(): void {
    const { k } = this;
    while (k.choices.nextOverride <= k.points) {
      const value = k.choices.overrideAt(k.points) ?? 0;
      const task = k.tasks.get(value);
      k.choices.record(k.points, value);
      if (value < 0) deliverInterrupt(k, -value);
      else if (task?.state === "ready") k.processor.favourite = task;
    }
  }

  /** A step of the explorer's, at which timers may expire early. */
  protected exploreStep(): void {
    const { k } = this;
    k.countStep();
    while (k.schedule.anyTiming && k.timers.earliest !== Infinity && k.choices.choose(2) === 1) {
      advanceTime(k, k.timers.earliest);
    }
  }

  /** `task` has become ready after blocking. */
  protected release(task: Task): void {
    const { k } = this;
    task.sliceEnd = 0;
    task.history.wokenAt = k.time;
    if (!k.policies.prioritiesBind) return;
    task.releasedAt = k.now;
    // RM D.2.6(12.1).
    if (task.relativeDeadline !== null && k.program.configuration.generateDeadlines) {
      task.deadline = k.now + Number(task.relativeDeadline);
    }
  }

  /** Makes `task` ready, unless it is held. */
  protected insert(queues: ReadyQueues, task: Task, place: QueueEnd): void {
    const { k } = this;
    const wasHeld = task.state === "held";
    if (task.priority === HELD_PRIORITY) {
      task.state = "held";
      if (!wasHeld) k.events?.noteBlock(task);
      return;
    }
    if (wasHeld) k.events?.noteWake(task);
    task.state = "ready";
    task.readySince = k.time;
    queues.insert(task, place, k.policies.dispatchingAt(task.priority) === "edf" && task.actions.length === 0);
  }

  /** With no policy, a protected action is sliced only when it has run so long that it is probably spinning. */
  protected maySlice(task: Task): boolean {
    const policy = this.k.policies.dispatchingAt(task.basePriority);
    if (policy === undefined) return task.actions.length === 0 || task.executionTime >= task.sliceEnd + PATIENCE;
    // RM D.2.5(14): not while it inherits a priority.
    return policy === "round-robin" && task.actions.length === 0 && task.priority === task.basePriority;
  }

  /** The execution time that is left of the task's slice; a new slice begins if it is time for that. */
  protected sliceLeft(task: Task): number {
    const sliceOver = task.sliceEnd <= task.executionTime;
    if (task.sliceEnd === 0 || (sliceOver && this.maySlice(task))) {
      task.sliceEnd = task.executionTime + quantumAt(this.k, task.basePriority);
    }
    return task.sliceEnd > task.executionTime ? task.sliceEnd - task.executionTime : Infinity;
  }

  /** Gives `task` fuel up to the next thing that can happen: a timer, or the end of its slice. */
  protected fill(task: Task, most: number): void {
    const { k } = this;
    // Most dispatches begin a slice that outlasts the fuel, with no timer to watch.
    if (
      task.sliceEnd === 0 &&
      k.timers.size === 0 &&
      k.quanta.length === 0 &&
      this.usualQuantum >= FULL_TANK * TIME_PER_FUEL
    ) {
      task.sliceEnd = task.executionTime + this.usualQuantum;
      return k.grantFuel(this.exploring ? FULL_TANK : most);
    }
    const time = Math.min(this.sliceLeft(task), k.timers.earliest - k.now);
    // `| 0` keeps the fuel a small integer for the engine, which every loop of the program depends on.
    k.grantFuel(this.exploring ? FULL_TANK : Math.min(most, Math.ceil(time / TIME_PER_FUEL)) | 0);
  }

  protected outranks(task: Task, running: Task): boolean {
    const { policies } = this.k;
    if (!policies.prioritiesBind) return task.priority > running.priority;
    const policy = policies.dispatchingAt(running.priority);
    if (policy === "non-preemptive" && task.role === "task") return false;
    if (task.priority !== running.priority) return task.priority > running.priority;
    return policy === "edf" && running.actions.length === 0 && task.deadline < running.deadline;
  }

  /** The task that has been ready for longest, if that is too long. */
  protected starving({ longestReady }: ReadyQueues): Task | null {
    return longestReady !== null && this.k.now - longestReady.readySince > PATIENCE ? longestReady : null;
  }
}
