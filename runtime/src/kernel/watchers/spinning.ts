// Spin loops in the explorer's model. An iteration that changed nothing would do the same again, so its task is parked
// until something that it read changes. That keeps the search finite and fair, and makes a livelock exact.
import type { Site } from "../../values/exceptions";
import { CLOCK, type Resource } from "../state/resources";
import type { RunState } from "../state/run-state";
import { Loop, type Spins } from "../state/spins";
import type { Task } from "../state/task";

const FIRST_TICK = 1_000_000;

function watchedIn(log: readonly number[]): Resource[] {
  return log.filter((_, index) => index % 2 === 0);
}

export class Spinners {
  private readonly spins: Spins;

  /** `release` makes a parked task ready. */
  constructor(
    private readonly k: RunState,
    private readonly release: (task: Task) => void,
  ) {
    this.spins = k.spins;
  }

  beginLoop(site: Site, endless: boolean): Loop {
    const loop = new Loop(site, endless);
    if (!this.k.schedule.loopsRun) {
      this.spins.anyLoop = true;
      this.k.current.reads ??= [];
    }
    this.beginIteration(loop);
    return loop;
  }

  noteRead(resource: Resource): void {
    this.k.current.reads?.push(resource, this.spins.stamp);
  }

  noteYield(): void {
    this.spins.yielded = this.k.current;
  }

  /** `resource` has changed. */
  wake(resource: Resource): void {
    if (!this.spins.anyLoop) return;
    this.spins.changedAt[resource] = ++this.spins.stamp;
    if (this.spins.parked.length === 0) return;
    const woken = this.spins.parked.filter(({ watched }) => watched.includes(resource));
    for (const { task } of woken) if (task.state === "spinning") this.release(task);
  }

  /** When nothing can run: the time at which a task that polls the clock looks again. The steps grow as it goes on. */
  nextClockTick(): number {
    return this.pollsClock() ? this.k.time + Math.ceil(FIRST_TICK * 1.1 ** this.spins.clockTicks++) : Infinity;
  }

  /** When nothing can run: if all that time can bring is more polls with the same answers, those tasks are spinning. */
  stopFutilePolling(): void {
    if (this.spins.pollers === null) return;
    const { timers } = this.k;
    const futile = [...this.spins.pollers].filter(([task, { changes, log }]) => {
      const readsClock = watchedIn(log).includes(CLOCK);
      return task.timerIndex >= 0 && task.changes === changes && !readsClock && !this.hasChanged(log);
    });
    if (futile.length < timers.size || futile.every(([, { log }]) => log.length === 0) || this.pollsClock()) return;
    for (const [task] of futile) {
      timers.remove(task);
      task.state = "spinning";
    }
  }

  /** A spinning task keeps the only processor, or its own `cpu`, from `task` unless that can preempt it. */
  keepOut(task: Task, cpu?: number): boolean {
    return this.spins.parked.some(({ task: spinner, yields }) => {
      if (spinner.state !== "spinning" || (cpu !== undefined && spinner.cpu !== cpu)) return false;
      const shares = yields || this.k.policies.dispatchingAt(spinner.priority) === "round-robin";
      return shares ? task.priority < spinner.priority : task.priority <= spinner.priority;
    });
  }

  beginIteration(loop: Loop): void {
    const { current, points, time } = this.k;
    loop.changes = current.changes;
    loop.firstRead = current.reads?.length ?? 0;
    loop.delays = current.delays;
    loop.points = points;
    loop.time = time;
    loop.atomicChanges = current.atomicChanges;
    loop.refusals = current.refusals;
    loop.grants = current.grants;
  }

  private pollsClock(): boolean {
    return this.spins.parked.some(({ task, watched }) => task.state === "spinning" && watched.includes(CLOCK));
  }

  isStale(log: readonly number[]): boolean {
    for (let index = 0; index < log.length; index += 2) this.k.strategy?.touch(log[index], false);
    return this.hasChanged(log);
  }

  private hasChanged(log: readonly number[]): boolean {
    return log.some((resource, index) => index % 2 === 0 && (this.spins.changedAt[resource] ?? 0) > log[index + 1]);
  }

  park(task: Task, log: readonly number[]): void {
    const { spins } = this;
    spins.parked.push({ task, watched: watchedIn(log), yields: spins.yielded === task });
    spins.yielded = null;
  }

  unpark(task: Task): void {
    const { spins } = this;
    const watched = spins.parked.find((spinner) => spinner.task === task)?.watched ?? [];
    spins.parked = spins.parked.filter((spinner) => spinner.task !== task);
    for (const resource of watched) this.k.strategy?.touch(resource, false);
  }
}
