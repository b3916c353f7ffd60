// Spin loops in the explorer's model. An iteration that changed nothing would do the same again, so its task is parked
// until something that it read changes. That keeps the search finite and fair, and makes a livelock exact.
import type { Site } from "../values/exceptions";
import { checkAbort } from "./abort";
import { block, makeReady } from "./dispatching";
import type { Kernel } from "./kernel";
import type { MustYield } from "./operations";
import { CLOCK, type Resource } from "./resources";
import type { Task } from "./task";

/** A loop that polls this often without blocking, but counts or does other work, is made to wait a little. */
const POLLS_BEFORE_DOZING = 100;
const FIRST_TICK = 1_000_000;

/** One execution of a loop statement. */
export class Loop {
  /** At the start of the iteration: the task's count of changes, and the length of its log of reads. */
  changes = 0;
  firstRead = 0;
  delays = 0;
  points = 0;
  polls = 0;
  time = -1;

  constructor(readonly site: Site) {}
}

interface Spinner {
  readonly task: Task;
  readonly watched: readonly Resource[];
  /** Whether its loop lets tasks of the same priority run. */
  readonly yields: boolean;
}

/** A task whose latest iteration changed nothing, but had a delay statement. */
interface Poller {
  readonly changes: number;
  readonly log: readonly number[];
}

function watchedIn(log: readonly number[]): Resource[] {
  return log.filter((_, index) => index % 2 === 0);
}

export class Spinners {
  private pollers: Map<Task, Poller> | null = null;
  private parked: Spinner[] = [];
  /** By resource: when it last changed, on a clock that counts changes. */
  private readonly changedAt: number[] = [];
  private stamp = 0;
  private anyLoop = false;
  private yielded: Task | null = null;
  private clockTicks = 0;

  constructor(private readonly k: Kernel) {}

  beginLoop(site: Site): Loop {
    const loop = new Loop(site);
    this.anyLoop = true;
    this.k.current.reads ??= [];
    this.beginIteration(loop);
    return loop;
  }

  noteRead(resource: Resource): void {
    this.k.current.reads?.push(resource, this.stamp);
  }

  noteYield(): void {
    this.yielded = this.k.current;
  }

  iterate(loop: Loop): MustYield {
    const { k } = this;
    const task = k.current;
    const reads = task.reads ?? [];
    task.site = loop.site;
    const idle = task.changes === loop.changes;
    const log = idle ? reads.splice(loop.firstRead) : [];
    const delayed = task.delays !== loop.delays;
    const polled = k.points !== loop.points && k.time === loop.time;
    loop.polls = polled ? loop.polls + 1 : 0;
    this.beginIteration(loop);
    if (k.pinned > 0) return false;
    checkAbort(k);
    if (idle && !this.isStale(log)) {
      // Where a delay may take any time, the task may as well wait until there is something new to see.
      if (!delayed || (k.timeIsLocal && log.length > 0)) return this.park(task, log);
      (this.pollers ??= new Map()).set(task, { changes: task.changes, log });
    }
    if (loop.polls >= POLLS_BEFORE_DOZING && this.othersWaitForTime()) return this.doze(loop);
    return --k.fuel < 0 && k.refuel(loop.site);
  }

  /** `resource` has changed. */
  wake(resource: Resource): void {
    if (!this.anyLoop) return;
    this.changedAt[resource] = ++this.stamp;
    if (this.parked.length === 0) return;
    const woken = this.parked.filter(({ watched }) => watched.includes(resource));
    for (const { task } of woken) if (task.state === "spinning") makeReady(this.k, task);
  }

  /** When nothing can run: the time at which a task that polls the clock looks again. The steps grow as it goes on. */
  nextClockTick(): number {
    return this.pollsClock() ? this.k.time + Math.ceil(FIRST_TICK * 1.1 ** this.clockTicks++) : Infinity;
  }

  /** When nothing can run: if all that time can bring is more polls with the same answers, those tasks are spinning. */
  stopFutilePolling(): void {
    if (this.pollers === null) return;
    const { timers } = this.k;
    const futile = [...this.pollers].filter(([task, { changes, log }]) => {
      const readsClock = watchedIn(log).includes(CLOCK);
      return task.timerIndex >= 0 && task.changes === changes && !readsClock && !this.hasChanged(log);
    });
    if (futile.length < timers.size || futile.every(([, { log }]) => log.length === 0) || this.pollsClock()) return;
    for (const [task] of futile) {
      timers.remove(task);
      task.state = "spinning";
    }
  }

  /** On one processor, a spinning task keeps the processor from `task` unless that can preempt it. */
  keepOut(task: Task): boolean {
    return this.parked.some(({ task: spinner, yields }) => {
      if (spinner.state !== "spinning") return false;
      const shares = yields || this.k.policies.dispatchingAt(spinner.priority) === "round-robin";
      return shares ? task.priority < spinner.priority : task.priority <= spinner.priority;
    });
  }

  private beginIteration(loop: Loop): void {
    const { current, points, time } = this.k;
    loop.changes = current.changes;
    loop.firstRead = current.reads?.length ?? 0;
    loop.delays = current.delays;
    loop.points = points;
    loop.time = time;
  }

  private pollsClock(): boolean {
    return this.parked.some(({ task, watched }) => task.state === "spinning" && watched.includes(CLOCK));
  }

  private isStale(log: readonly number[]): boolean {
    for (let index = 0; index < log.length; index += 2) this.k.strategy?.touch(log[index], false);
    return this.hasChanged(log);
  }

  private hasChanged(log: readonly number[]): boolean {
    return log.some((resource, index) => index % 2 === 0 && (this.changedAt[resource] ?? 0) > log[index + 1]);
  }

  private park(task: Task, log: readonly number[]): MustYield {
    const { k } = this;
    const spinner = { task, watched: watchedIn(log), yields: this.yielded === task };
    this.yielded = null;
    this.parked.push(spinner);
    block(k, "spinning");
    return task.push(() => {
      this.parked = this.parked.filter((other) => other !== spinner);
      for (const resource of spinner.watched) k.strategy?.touch(resource, false);
      checkAbort(k);
    });
  }

  private othersWaitForTime(): boolean {
    return this.k.timers.earliest !== Infinity;
  }

  private doze(loop: Loop): MustYield {
    const { k } = this;
    k.approximation = "a loop that polls was made to let time pass";
    loop.polls = 0;
    if (k.policies.prioritiesBind) {
      k.advanceTime(k.timers.earliest);
      return k.refuel(loop.site);
    }
    block(k, "delayed", k.timers.earliest);
    return k.current.push(checkAbort);
  }
}
