// Several processors, each dispatched by priority from its own ready queues and its domain's (RM D.16).
//
// One task's code is executed at a time, in no time. What that code should have taken is then owed, and the task goes
// on once it has had a processor for so long. All the processors pay at once, so the clock stays one for all.
import { expireTimers, settleTime } from "../constructs/clock";
import type { Core } from "../constructs/core";
import type { ClusterState, Cpu, QueueEnd, ReadyQueues } from "../state/processors";
import type { MustYield } from "../state/program";
import type { Scheduler } from "../state/scheduler";
import { HELD_PRIORITY, type Task } from "../state/task";
import { FULL_TANK } from "../state/time";
import { PriorityScheduler, SEEDED_GAP } from "./priority-scheduler";

/** The fuel that a task spends ahead of the clock while another processor is busy. */
const STRIDE = 1000;

export class Cluster extends PriorityScheduler implements Scheduler {
  constructor(
    k: Core,
    private readonly state: ClusterState,
  ) {
    super(k);
  }

  add(task: Task): void {
    this.release(task);
    this.enqueue(task, "tail");
    this.k.preemptionDue = true;
  }

  dispatch(): Task | null {
    const { k } = this;
    const { current } = k;
    current.owed += k.takeSpentTime();
    if (current.state !== "ready") this.vacate(current);
    else if (k.processor.place === "tail" && this.state.seatOf(current)) this.enqueue(current, "tail");
    k.processor.place = "head";
    // A dispatch is a scheduling point too.
    k.points++;
    if (!this.exploring) this.applyOverrides();
    while (k.outcome === null) {
      expireTimers(k);
      this.seatAll();
      const busy = this.occupants();
      const task = this.seatFavourite() ?? this.chooseAmong(busy.filter(({ owed }) => owed === 0));
      if (task !== null) this.fill(task, busy.length > 1 ? STRIDE : FULL_TANK);
      if (task !== null || busy.length === 0) return task;
      this.passTime(busy);
    }
    return null;
  }

  consult(): MustYield {
    const { k } = this;
    const task = k.current;
    if (this.exploring) this.exploreStep();
    const odds = this.exploring ? (this.maySlice(task) ? 2 : 1) : this.shuffles ? SEEDED_GAP : 1;
    if (odds > 1 && this.hasRival(task) && k.choices.choose(odds) === 1) this.enqueue(task, "tail");
    return this.pause();
  }

  preempt(): MustYield {
    const { k } = this;
    if (k.processor.place === "tail" || k.current.priority === HELD_PRIORITY) return this.pause();
    this.seatAll();
    return k.current.state !== "running";
  }

  yieldProcessor(): MustYield {
    this.k.sharing?.spinners.noteYield();
    this.enqueue(this.k.current, "tail");
    return true;
  }

  yieldToHigher(): MustYield {
    const task = this.k.current;
    if (this.queuesAround(task).every(({ highestReady }) => highestReady <= task.priority)) return false;
    this.enqueue(task, "head");
    return true;
  }

  refuel(): MustYield {
    if (this.exploring) this.k.countStep();
    return this.pause();
  }

  setPriority(task: Task, priority: number, place: QueueEnd): void {
    const { k } = this;
    const waiting = task.readyIn !== null || task.state === "held";
    this.dequeue(task);
    task.priority = priority;
    if (waiting || (task.state === "ready" && place === "tail")) this.enqueue(task, place);
    else if (task.state === "running" && place === "tail") k.processor.place = place;
    k.preemptionDue = true;
  }

  /** Leaves the running task on its processor, but lets `dispatch` choose whose code is executed next. */
  private pause(): true {
    if (this.k.current.state === "running") this.k.current.state = "ready";
    return true;
  }

  /** The tasks that have a processor, in turn from the one after the current task's. */
  private occupants(): Task[] {
    const { cpus } = this.state;
    const tasks: Task[] = [];
    for (let index = 0; index < cpus.length; index++) {
      const { occupant } = cpus[(this.k.current.processor + index) % cpus.length];
      if (occupant !== null) tasks.push(occupant);
    }
    return tasks;
  }

  private chooseAmong(tasks: readonly Task[]): Task | null {
    return tasks[this.k.choices.choose(tasks.length)] ?? null;
  }

  /** Runs all the processors up to the next thing that can happen. */
  private passTime(busy: readonly Task[]): void {
    const { k } = this;
    let span = Math.min(k.timers.earliest, k.untilTime + 1) - k.time;
    for (const task of busy) span = Math.min(span, task.owed, this.sliceLeft(task));
    k.time += span;
    for (const task of busy) {
      task.owed -= span;
      task.executionTime += span;
    }
    settleTime(k);
    for (const task of busy) {
      if (task.executionTime < task.sliceEnd || !this.maySlice(task)) continue;
      if (!k.policies.prioritiesBind) {
        for (const queues of this.queuesAround(task)) k.processor.favourite ??= this.starving(queues);
      }
      if (this.hasRival(task)) this.enqueue(task, "tail");
    }
  }

  /** Gives every processor to the most urgent task that may run there. */
  private seatAll(): void {
    const { k } = this;
    const { cpus } = this.state;
    for (const { occupant, number, domain } of cpus) {
      if (occupant === null) continue;
      const moved =
        (occupant.cpu !== 0 && occupant.cpu !== number && occupant.cpu <= cpus.length) ||
        (occupant.cpu === 0 && occupant.domain !== domain);
      // RM D.16.1(27): a task leaves its processor only outside protected actions.
      if (occupant.priority === HELD_PRIORITY || (moved && occupant.actions.length === 0))
        this.enqueue(occupant, "tail");
    }
    while (this.fillIdle() || this.displaceOne());
    k.preemptionDue = false;
    k.events?.noteSeating(cpus);
    if (this.exploring) this.checkSpinners();
  }

  private fillIdle(): boolean {
    for (const cpu of this.state.cpus) {
      if (cpu.occupant !== null) continue;
      const [own, shared] = [cpu.first, this.state.sharedIn(cpu.domain).first];
      const task = own === null || (shared !== null && goesFirst(shared, own)) ? shared : own;
      if (task !== null && !this.k.sharing?.spinners.keepOut(task, cpu.number)) return this.seat(task, cpu);
    }
    return false;
  }

  private displaceOne(): boolean {
    const { cpus, unassigned } = this.state;
    for (const cpu of cpus) {
      const { first, occupant } = cpu;
      if (first === null || occupant === null) continue;
      // A task that may run anywhere moves over to an idle processor.
      const movesOver =
        occupant.cpu === 0 && cpus.some((other) => other.domain === cpu.domain && this.isFreeFor(occupant, other));
      if (movesOver || this.outranks(first, occupant)) return this.seat(first, cpu);
    }
    return unassigned.some(({ first }, domain) => {
      if (first === null) return false;
      const victims = this.occupants().filter(
        (task) => cpus[task.processor - 1].domain === domain && this.outranks(first, task),
      );
      const victim = this.chooseAmong(victims.sort((a, b) => a.priority - b.priority));
      return victim !== null && this.seat(first, cpus[victim.processor - 1]);
    });
  }

  private isFreeFor(task: Task, cpu: Cpu): boolean {
    return cpu.occupant === null && !this.k.sharing?.spinners.keepOut(task, cpu.number);
  }

  private seatFavourite(): Task | null {
    const { k, state } = this;
    const task = k.processor.favourite;
    k.processor.favourite = null;
    if (task?.state !== "ready") return null;
    if (task.readyIn === null) return task;
    this.seat(task, state.cpus[task.cpu - 1] ?? state.cpus.find(({ domain }) => domain === task.domain));
    k.events?.noteSeating(state.cpus);
    return task;
  }

  /** A parked spinner that may run anywhere keeps no processor from others, which is exact only while there are enough. */
  private checkSpinners(): void {
    const { k } = this;
    const spinners = [...k.tasks.values()].filter(({ state }) => state === "spinning");
    if (spinners.some(({ cpu }) => cpu === 0) && spinners.length + this.occupants().length > this.state.cpus.length) {
      k.approximation = "a spinning task was made to give up its processor";
    }
  }

  private seat(task: Task, cpu: Cpu): true {
    this.dequeue(task);
    if (cpu.occupant !== null) this.enqueue(cpu.occupant, "head");
    cpu.occupant = task;
    task.processor = cpu.number;
    return true;
  }

  private vacate(task: Task): void {
    const cpu = this.state.seatOf(task);
    if (cpu !== null) cpu.occupant = null;
  }

  private enqueue(task: Task, place: QueueEnd): void {
    const queues = this.state.cpus[task.cpu - 1] ?? this.state.sharedIn(task.domain);
    this.vacate(task);
    if (place === "tail") task.sliceEnd = 0;
    this.insert(queues, task, place);
    if (task.state === "ready") task.readyIn = queues;
  }

  private dequeue(task: Task): void {
    task.readyIn?.remove(task);
    task.readyIn = null;
  }

  /** The queues from which the task's processor is dispatched. */
  private queuesAround(task: Task): ReadyQueues[] {
    const cpu = this.state.cpus[task.processor - 1];
    return [cpu, this.state.sharedIn(cpu.domain)];
  }

  private hasRival(task: Task): boolean {
    return this.queuesAround(task).some((queues) => queues.hasRivalOf(task));
  }
}

function goesFirst(task: Task, other: Task): boolean {
  return task.priority > other.priority || (task.priority === other.priority && task.readySince < other.readySince);
}
