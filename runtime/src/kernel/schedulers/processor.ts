// One virtual processor, dispatched by priority (RM D.2). Plain runs use it, and so does the explorer when the program
// names a dispatching policy.
import { advanceTime, expireTimers, settleTime } from "../constructs/clock";
import type { Core } from "../constructs/core";
import { deliverInterrupt } from "../constructs/interrupts";
import { LinkedList } from "../state/linked-list";
import type { MustYield } from "../state/program";
import type { ProcessorState, Scheduler } from "../state/scheduler";
import { HELD_PRIORITY, type Task } from "../state/task";
import { FULL_TANK, TIME_PER_FUEL } from "../state/time";

export const DEFAULT_QUANTUM = 10_000_000;
/** With no dispatching policy: the time slice, and how long a ready task can be kept waiting by higher priorities. */
const TIME_SLICE = 1_000_000;
const PATIENCE = 500_000_000;

/** How far down a ready queue a seeded run looks, and how many scheduling points it may let pass. */
const SEEDED_REACH = 8;
const SEEDED_GAP = 4;

export class Processor implements Scheduler {
  private readonly state: ProcessorState;
  private readonly exploring: boolean;
  private readonly shuffles: boolean;

  constructor(private readonly k: Core) {
    this.state = k.processor;
    this.exploring = k.schedule.model === "explorer";
    this.shuffles = k.choices.varies && !k.policies.prioritiesBind;
    this.state.nextShuffle = this.shuffles || this.exploring ? 0 : Infinity;
    k.nextConsultation = 0;
  }

  add(task: Task): void {
    task.sliceEnd = 0;
    if (this.k.policies.prioritiesBind) task.releasedAt = this.k.now;
    this.insert(task, "tail");
    if (this.outranks(task, this.k.current)) this.k.preemptionDue = true;
  }

  dispatch(): Task | null {
    const { k } = this;
    settleTime(k);
    if (k.timers.earliest <= k.now) expireTimers(k);
    k.preemptionDue = false;
    this.state.place = "head";
    // A dispatch is a scheduling point too.
    if (!this.exploring && ++k.points >= k.nextConsultation) this.applyOverrides();
    const task = this.state.favourite?.state === "ready" ? this.state.favourite : this.mostUrgent();
    this.state.favourite = null;
    if (task === null || k.sharing?.spinners.keepOut(task)) return null;
    this.remove(task);
    this.fill(task);
    return task;
  }

  consult(): MustYield {
    const { k } = this;
    if (!this.exploring) this.applyOverrides();
    const shuffle = k.points >= this.state.nextShuffle;
    if (shuffle && this.shuffles) this.state.nextShuffle = k.points + 1 + k.choices.choose(SEEDED_GAP);
    k.nextConsultation = Math.min(this.state.nextShuffle, this.exploring ? 0 : k.choices.nextOverride);
    if (this.state.favourite !== null) return this.setAside("head");
    if (this.exploring) return this.exploreTiming();
    return shuffle && this.shuffles && this.hasRival() ? this.setAside("tail") : this.preempt();
  }

  preempt(): MustYield {
    const { k } = this;
    const task = k.current;
    const { place } = this.state;
    const rival = this.state.queues[this.highestReady()]?.first;
    k.preemptionDue = false;
    this.state.place = "head";
    const due = task.priority === HELD_PRIORITY || (rival && this.outranks(rival, task));
    return (due || (place === "tail" && this.hasRival())) && this.setAside(place);
  }

  yieldProcessor(): MustYield {
    this.k.sharing?.spinners.noteYield();
    return this.setAside("tail");
  }

  yieldToHigher(): MustYield {
    return this.highestReady() > this.k.current.priority && this.setAside("head");
  }

  refuel(): MustYield {
    const { k } = this;
    const task = k.current;
    settleTime(k);
    if (this.exploring) k.countStep();
    expireTimers(k);
    const sliceOver = task.executionTime >= task.sliceEnd && this.maySlice(task);
    if (sliceOver && !k.policies.prioritiesBind) this.state.favourite = this.starving();
    if (sliceOver && (this.state.favourite !== null || this.hasRival())) return this.setAside("tail");
    this.fill(task);
    return this.preempt();
  }

  setPriority(task: Task, priority: number, place: "head" | "tail"): void {
    const queued = task.state === "ready";
    if (queued) this.remove(task);
    task.priority = priority;
    if (queued || task.state === "held") this.insert(task, place);
    if (task.state === "running" && place === "tail") this.state.place = place;
    this.k.preemptionDue = true;
  }

  setTimer(task: Task): void {
    this.k.timers.add(task);
  }

  inAnyOrder(tasks: Task[]): readonly Task[] {
    if (!this.k.choices.varies || this.shuffles) return tasks;
    // Only the order among equal priorities can matter. Handlers keep theirs (RM D.15(20)).
    for (let index = 0; index < tasks.length; index++) {
      const { priority, role } = tasks[index];
      const window = tasks.slice(index, index + SEEDED_REACH);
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
  private applyOverrides(): void {
    const { k } = this;
    while (k.choices.nextOverride <= k.points) {
      const value = k.choices.overrideAt(k.points) ?? 0;
      const task = k.tasks.get(value);
      k.choices.record(k.points, value);
      if (value < 0) deliverInterrupt(k, -value);
      else if (task?.state === "ready") this.state.favourite = task;
    }
  }

  /** The explorer's choices at a scheduling point: a timer that expires early, and the end of a quantum. */
  private exploreTiming(): MustYield {
    const { k } = this;
    const task = k.current;
    k.countStep();
    while (k.schedule.anyTiming && k.timers.earliest !== Infinity && k.choices.choose(2) === 1) {
      advanceTime(k, k.timers.earliest);
    }
    const sliced = this.maySlice(task) && this.hasRival() && k.choices.choose(2) === 1;
    return sliced ? this.setAside("tail") : this.preempt();
  }

  private setAside(place: "head" | "tail"): true {
    const task = this.k.current;
    if (place === "tail") task.sliceEnd = 0;
    this.insert(task, place);
    return true;
  }

  /** With no policy, a protected action is sliced only when it has run so long that it is probably spinning. */
  private maySlice(task: Task): boolean {
    const policy = this.k.policies.dispatchingAt(task.basePriority);
    if (policy === undefined) return task.actions.length === 0 || task.executionTime >= task.sliceEnd + PATIENCE;
    // RM D.2.5(14): not while it inherits a priority.
    return policy === "round-robin" && task.actions.length === 0 && task.priority === task.basePriority;
  }

  /** Gives `task` fuel up to the next thing that can happen: a timer, or the end of its slice. */
  private fill(task: Task): void {
    const { k } = this;
    const sliceOver = task.sliceEnd <= task.executionTime;
    if (task.sliceEnd === 0 || (sliceOver && this.maySlice(task))) {
      const quantum = k.policies.prioritiesBind ? (k.quanta[task.basePriority] ?? DEFAULT_QUANTUM) : TIME_SLICE;
      task.sliceEnd = task.executionTime + quantum;
    }
    // `| 0` keeps the fuel a small integer for the engine, which every loop of the program depends on.
    const slice = task.sliceEnd > task.executionTime ? task.sliceEnd - task.executionTime : Infinity;
    const time = Math.min(slice, k.timers.earliest - k.now);
    k.grantFuel(this.exploring ? FULL_TANK : Math.min(FULL_TANK, Math.ceil(time / TIME_PER_FUEL)) | 0);
  }

  private outranks(task: Task, running: Task): boolean {
    const { policies } = this.k;
    if (!policies.prioritiesBind) return task.priority > running.priority;
    const policy = policies.dispatchingAt(running.priority);
    if (policy === "non-preemptive" && task.role === "task") return false;
    if (task.priority !== running.priority) return task.priority > running.priority;
    return policy === "edf" && running.actions.length === 0 && task.deadline < running.deadline;
  }

  private hasRival(): boolean {
    return this.state.readyCount > 0 && this.highestReady() >= this.k.current.priority;
  }

  private highestReady(): number {
    if (this.state.readyCount === 0) this.state.highest = HELD_PRIORITY;
    while (this.state.highest > 0 && !this.state.queues[this.state.highest]?.first) this.state.highest--;
    return Math.max(this.state.highest, 0);
  }

  private mostUrgent(): Task | null {
    const queue = this.state.queues[this.highestReady()];
    let task = queue?.first ?? null;
    if (queue === undefined || !this.shuffles || task?.role !== "task") return task;
    for (let skip = this.k.choices.choose(Math.min(queue.length, SEEDED_REACH)); skip > 0; skip--)
      task = task.next ?? task;
    return task;
  }

  /** The task that has been ready for longest, if that is too long. */
  private starving(): Task | null {
    let oldest: Task | null = null;
    if (this.state.readyCount === 0) return null;
    for (const queue of this.state.queues) {
      if (queue?.first && (oldest === null || queue.first.readySince < oldest.readySince)) oldest = queue.first;
    }
    return oldest !== null && this.k.now - oldest.readySince > PATIENCE ? oldest : null;
  }

  private insert(task: Task, place: "head" | "tail"): void {
    const { priority } = task;
    task.state = priority === HELD_PRIORITY ? "held" : "ready";
    if (priority === HELD_PRIORITY) return;
    const queue = (this.state.queues[priority] ??= new LinkedList());
    let previous = place === "head" ? null : queue.last;
    if (this.k.policies.dispatchingAt(priority) === "edf" && task.actions.length === 0) {
      const goesBefore = (other: Task): boolean =>
        other.actions.length === 0 &&
        (place === "head" ? task.deadline <= other.deadline : task.deadline < other.deadline);
      for (previous = queue.last; previous !== null && goesBefore(previous);) previous = previous.previous;
    }
    queue.insertAfter(previous, task);
    task.readySince = this.k.time;
    this.state.readyCount++;
    if (priority > this.state.highest) this.state.highest = priority;
  }

  private remove(task: Task): void {
    this.state.queues[task.priority]?.remove(task);
    this.state.readyCount--;
  }
}
