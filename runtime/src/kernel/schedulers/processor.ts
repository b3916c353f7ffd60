// One virtual processor, dispatched by priority (RM D.2). Plain runs use it, and so does the explorer when the program
// names a dispatching policy.
import { expireTimers, settleTime } from "../constructs/clock";
import type { Core } from "../constructs/core";
import type { ProcessorState, QueueEnd } from "../state/processors";
import type { MustYield } from "../state/program";
import type { Scheduler } from "../state/scheduler";
import { HELD_PRIORITY, type Task } from "../state/task";
import { FULL_TANK } from "../state/time";
import { PriorityScheduler, SEEDED_GAP, SEEDED_REACH } from "./priority-scheduler";

export class Processor extends PriorityScheduler implements Scheduler {
  private readonly state: ProcessorState;

  constructor(k: Core) {
    super(k);
    this.state = k.processor;
    this.state.nextShuffle = this.shuffles || this.exploring ? 0 : Infinity;
  }

  add(task: Task): void {
    this.release(task);
    this.insert(this.state, task, "tail");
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
    this.state.remove(task);
    this.fill(task, FULL_TANK);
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
    return shuffle && this.shuffles && this.state.hasRivalOf(k.current) ? this.setAside("tail") : this.preempt();
  }

  preempt(): MustYield {
    const { k } = this;
    const task = k.current;
    const { place } = this.state;
    const rival = this.state.first;
    k.preemptionDue = false;
    this.state.place = "head";
    const due = task.priority === HELD_PRIORITY || (rival && this.outranks(rival, task));
    return (due || (place === "tail" && this.state.hasRivalOf(k.current))) && this.setAside(place);
  }

  yieldProcessor(): MustYield {
    this.k.sharing?.spinners.noteYield();
    return this.setAside("tail");
  }

  yieldToHigher(): MustYield {
    return this.state.highestReady > this.k.current.priority && this.setAside("head");
  }

  refuel(): MustYield {
    const { k } = this;
    const task = k.current;
    settleTime(k);
    if (this.exploring) k.countStep();
    expireTimers(k);
    const sliceOver = task.executionTime >= task.sliceEnd && this.maySlice(task);
    if (sliceOver && !k.policies.prioritiesBind) this.state.favourite = this.starving(this.state);
    if (sliceOver && (this.state.favourite !== null || this.state.hasRivalOf(k.current))) return this.setAside("tail");
    this.fill(task, FULL_TANK);
    return this.preempt();
  }

  setPriority(task: Task, priority: number, place: QueueEnd): void {
    const queued = task.state === "ready";
    if (queued) this.state.remove(task);
    task.priority = priority;
    if (queued || task.state === "held") this.insert(this.state, task, place);
    if (task.state === "running" && place === "tail") this.state.place = place;
    this.k.preemptionDue = true;
  }

  /** The explorer's choices at a scheduling point: a timer that expires early, and the end of a quantum. */
  private exploreTiming(): MustYield {
    const { k } = this;
    const task = k.current;
    this.exploreStep();
    const sliced = this.maySlice(task) && this.state.hasRivalOf(k.current) && k.choices.choose(2) === 1;
    return sliced ? this.setAside("tail") : this.preempt();
  }

  private setAside(place: QueueEnd): true {
    const task = this.k.current;
    if (place === "tail") task.sliceEnd = 0;
    this.insert(this.state, task, place);
    return true;
  }

  private mostUrgent(): Task | null {
    const queue = this.state.queues[this.state.highestReady];
    let task = queue?.first ?? null;
    if (queue === undefined || !this.shuffles || task?.role !== "task") return task;
    for (let skip = this.k.choices.choose(Math.min(queue.length, SEEDED_REACH)); skip > 0; skip--)
      task = task.next ?? task;
    return task;
  }
}
