/** `run --summary`: the timing of each task and protected object, measured from a run's events. Times are in nanoseconds. */
import type { KernelEvent } from "../../../runtime/src/kernel";
import { ENVIRONMENT_TASK } from "./narration";
import { Jobs, Rhythm } from "./releases";

/** Later tasks and objects are only counted. */
const MOST_ROWS = 200;

/** More than it takes to read the clock. */
const CLOCK_READING = 10_000;

export interface TaskSummary {
  readonly name: string;
  /** Its latest base priority. */
  readonly priority: number;
  /** Present if its delays are evenly spaced. Only they release it then. */
  readonly period?: number;
  readonly releases: number;
  /** From a release until the task waits for the next. */
  readonly worstResponse: number;
  /** That was of a job which had not finished at the end of the run. */
  readonly unfinished: boolean;
  /** Within one job: kept waiting by lower priorities, for a lock, or in a call. */
  readonly longestBlocking: number;
  /** Releases whose time had passed before the task came to wait for it. */
  readonly lateReleases: number;
  readonly worstLateness: number;
  /** Of one processor, from 0 to 1. */
  readonly share: number;
}

export interface ObjectSummary {
  readonly name: string;
  /** Preemptions included. */
  longestHold: number;
  /** The operation that held it for so long. */
  heldBy?: string;
  /** Of any one entry. */
  longestQueue: number;
}

export interface Summary {
  readonly time: number;
  readonly processors: number;
  readonly tasks: readonly TaskSummary[];
  readonly objects: readonly ObjectSummary[];
  /** The tasks and objects that have no row. */
  readonly omitted: number;
}

type EventOf<Kind> = Extract<KernelEvent, { kind: Kind }>;

/** A task, or all the runtime's tasks that handle one kind of event. */
class Row {
  /** Which of the two views holds is known only at the end: any wait may release it, or only its delays. */
  readonly sporadic = new Jobs();
  readonly periodic = new Jobs();
  readonly rhythm = new Rhythm();
  used = 0;

  constructor(
    readonly name: string,
    public priority: number,
  ) {}

  release(time: number): void {
    this.sporadic.release(time);
    this.periodic.release(time);
  }

  block(span: number): void {
    this.sporadic.block(span);
    this.periodic.block(span);
  }

  finish(time: number): void {
    this.sporadic.finish(time);
    this.periodic.finish(time);
  }
}

interface Tracked {
  readonly row: Row;
  cpu: number;
  /** While it is ready: for how long lower priorities had had its processor when it became so. */
  lowerAtReady?: number;
  /** While it is held up in a wait: since when. */
  waitingSince?: number;
  readonly locks: { readonly time: number; readonly operation: string }[];
}

interface Seat {
  readonly task: number;
  readonly priority: number;
  since: number;
}

export class Summarizer {
  private readonly rows: Row[] = [];
  private readonly handlerRows = new Map<string, Row>();
  private readonly tracked = new Map<number, Tracked>();
  private readonly objects = new Map<number, ObjectSummary>();
  private omitted = 0;
  /** By processor: who has it, and for how long each base priority has had it. */
  private readonly seats = new Map<number, Seat>();
  private readonly usage = new Map<number, Map<number, number>>();

  constructor(private readonly processors: number) {
    this.track(ENVIRONMENT_TASK.id, this.addRow(ENVIRONMENT_TASK.name, 0), 1);
    this.rows[0].release(0);
  }

  listen(event: KernelEvent): void {
    const { time } = event;
    const task = this.tracked.get(event.task);
    switch (event.kind) {
      case "create-task":
        return this.create(event, task?.cpu ?? 1);
      case "create-object":
        if (this.objects.size < MOST_ROWS)
          this.objects.set(event.object, { name: event.name, longestHold: 0, longestQueue: 0 });
        else this.omitted++;
        return;
      case "switch":
        return this.seat(event.cpu, event.task, event.priority, time);
      case "vacate":
        return this.preempt(event.cpu, time);
      case "priority":
        return this.reprioritize(event);
      case "block":
        return this.block(event, task);
      case "wake":
        return this.wake(event);
      case "delay":
        task?.row.rhythm.note(event.until);
        return task?.row.finish(time);
      case "overrun":
        return task && overrun(task.row, event);
      case "terminate":
        this.leave(event.task, time);
        this.tracked.delete(event.task);
        return task?.row.finish(time);
      case "lock":
        return void task?.locks.push(event);
      case "unlock":
        return this.unlock(event, task);
      case "queue": {
        const object = this.objects.get(event.target);
        if (object) object.longestQueue = Math.max(object.longestQueue, event.length);
      }
    }
  }

  /** Call it once, at the end of the run. */
  summary(time: number): Summary {
    for (const cpu of this.seats.keys()) this.charge(cpu, time);
    for (const task of this.tracked.values()) this.endBlocking(task, time);
    const tasks = this.rows.map((row) => summaryOf(row, time));
    return { time, processors: this.processors, tasks, objects: [...this.objects.values()], omitted: this.omitted };
  }

  private addRow(name: string, priority: number): Row | undefined {
    if (this.rows.length < MOST_ROWS) return this.rows[this.rows.push(new Row(name, priority)) - 1];
    this.omitted++;
    return undefined;
  }

  private track(id: number, row: Row | undefined, cpu: number): void {
    if (row) this.tracked.set(id, { row, cpu, locks: [] });
  }

  private create({ created, name, priority, handler }: EventOf<"create-task">, cpu: number): void {
    const row = (handler && this.handlerRows.get(name)) || this.addRow(name, priority);
    if (handler && row) this.handlerRows.set(name, row);
    this.track(created, row, cpu);
  }

  private seat(cpu: number, id: number, priority: number, time: number): void {
    this.preempt(cpu, time);
    this.seats.set(cpu, { task: id, priority, since: time });
    const task = this.tracked.get(id);
    if (!task) return;
    this.endBlocking(task, time);
    task.cpu = cpu;
    task.row.priority = priority;
  }

  private preempt(cpu: number, time: number): void {
    const task = this.tracked.get(this.seats.get(cpu)?.task ?? 0);
    this.charge(cpu, time);
    this.seats.delete(cpu);
    if (task) task.lowerAtReady = this.usedBelow(task, time);
  }

  /** The task gives up its processor, if it has one. */
  private leave(id: number, time: number): void {
    for (const [cpu, { task }] of this.seats) {
      if (task !== id) continue;
      this.charge(cpu, time);
      this.seats.delete(cpu);
    }
  }

  private charge(cpu: number, time: number): void {
    const seat = this.seats.get(cpu);
    if (!seat || seat.since === time) return;
    const usage = this.usage.get(cpu) ?? new Map<number, number>();
    this.usage.set(cpu, usage.set(seat.priority, (usage.get(seat.priority) ?? 0) + time - seat.since));
    const task = this.tracked.get(seat.task);
    if (task) task.row.used += time - seat.since;
    seat.since = time;
  }

  private usedBelow({ cpu, row }: Tracked, time: number): number {
    this.charge(cpu, time);
    let sum = 0;
    for (const [priority, used] of this.usage.get(cpu) ?? []) if (priority < row.priority) sum += used;
    return sum;
  }

  private endBlocking(task: Tracked, time: number): void {
    if (task.lowerAtReady !== undefined) task.row.block(this.usedBelow(task, time) - task.lowerAtReady);
    if (task.waitingSince !== undefined) task.row.block(time - task.waitingSince);
    task.lowerAtReady = task.waitingSince = undefined;
  }

  private reprioritize({ changed, priority, time }: EventOf<"priority">): void {
    const task = this.tracked.get(changed);
    if (task?.lowerAtReady !== undefined) {
      this.endBlocking(task, time);
      task.row.priority = priority;
      task.lowerAtReady = this.usedBelow(task, time);
    } else if (task) task.row.priority = priority;
    for (const [cpu, seat] of [...this.seats]) if (seat.task === changed) this.seat(cpu, changed, priority, time);
  }

  private block({ task: id, time, state, awaitsRelease }: EventOf<"block">, task: Tracked | undefined): void {
    this.leave(id, time);
    if (!task) return;
    this.endBlocking(task, time);
    if (state === "delayed" || state === "awaiting-dependents") return task.row.finish(time);
    if (awaitsRelease) task.row.sporadic.finish(time);
    if (state !== "activating") task.waitingSince = time;
  }

  private wake({ woken, time, due = time, release }: EventOf<"wake">): void {
    const task = this.tracked.get(woken);
    if (!task) return;
    this.endBlocking(task, time);
    if (release) task.row.release(due);
    // Its time came while a task of lower priority ran code that cannot be preempted.
    if ((this.seats.get(task.cpu)?.priority ?? Infinity) < task.row.priority) task.row.block(time - due);
    task.lowerAtReady = this.usedBelow(task, time);
  }

  private unlock({ object: id, time }: EventOf<"unlock">, task: Tracked | undefined): void {
    const [lock, object] = [task?.locks.pop(), this.objects.get(id)];
    if (!lock || !object || time - lock.time <= object.longestHold) return;
    object.longestHold = time - lock.time;
    object.heldBy = lock.operation;
  }
}

/** A delay whose time has passed ends one job and releases the next. But a first one may only mark the task's start. */
function overrun(row: Row, { until, time }: EventOf<"overrun">): void {
  const lateness = time - until;
  if (row.rhythm.hasBegun || (lateness > CLOCK_READING && lateness < row.periodic.age(time))) {
    row.rhythm.noteLate(lateness);
    row.finish(time);
    row.release(until);
  }
  row.rhythm.note(until);
}

function summaryOf({ name, priority, rhythm, periodic, sporadic, used }: Row, time: number): TaskSummary {
  const { period } = rhythm;
  const jobs = period === undefined ? sporadic : periodic;
  return {
    name,
    priority,
    period,
    releases: jobs.releases,
    worstResponse: Math.max(jobs.worstResponse, jobs.age(time)),
    unfinished: jobs.age(time) > jobs.worstResponse,
    longestBlocking: jobs.longestBlocking,
    lateReleases: rhythm.late,
    worstLateness: rhythm.worstLateness,
    share: time === 0 ? 0 : used / time,
  };
}
