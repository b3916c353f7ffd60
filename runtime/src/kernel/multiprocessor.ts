// The explorer's scheduler: any ready task may take the next step, as if each had a processor of its own.
import type { Kernel } from "./kernel";
import type { MustYield } from "./operations";
import { FULL_TANK } from "./processor";
import { CLOCK } from "./resources";
import type { Scheduler } from "./scheduler";
import type { Sharing } from "./sharing";
import { HELD_PRIORITY, type Task } from "./task";

/** The steps that a task takes in a row before the others get a turn, unless the strategy says otherwise. */
const LONGEST_TURN = 200;

export class Multiprocessor implements Scheduler {
  /** In order of arrival. With `anyTiming` it also holds the tasks that wait for a time. */
  private readonly ready: Task[] = [];
  private turn = 0;
  private changesAtStep = 0;
  /** The task whose step has begun, while the running one has still to yield. */
  private chosen: Task | null = null;
  private forced: Task | null = null;

  constructor(
    private readonly k: Kernel,
    private readonly sharing: Sharing,
  ) {
    k.nextConsultation = 0;
  }

  add(task: Task): void {
    const listed = task.wakeTime !== Infinity && this.k.schedule.anyTiming && this.ready.includes(task);
    task.wakeTime = Infinity;
    // A spinner is woken by whichever write comes first, so no write has to precede its step.
    if (!listed && task.state !== "spinning") this.sharing.precede(task);
    task.state = task.priority === HELD_PRIORITY ? "held" : "ready";
    if (!listed && task.state === "ready") this.ready.push(task);
    if (listed && task.state === "held") this.unlist(task);
  }

  dispatch(): Task | null {
    const { chosen } = this;
    this.chosen = null;
    return chosen ?? this.beginStep();
  }

  private beginStep(): Task | null {
    const { k, ready } = this;
    for (;;) {
      if (ready.length === 0) return null;
      const task = this.pick();
      if (task === null) return null;
      this.turn = task === k.current ? this.turn + 1 : 0;
      this.sharing.beginStep(task);
      const text = task.unprinted?.shift();
      if (text === undefined) return this.start(task);
      k.switchTo(task);
      k.emitOutput(text, "output");
      task.state = "ready";
    }
  }

  /** A step that has done nothing yet runs on into its first operation. */
  consult(): MustYield {
    const { k } = this;
    const task = k.current;
    const idle = !this.sharing.touched && task.changes === this.changesAtStep && !task.unprinted?.length;
    if (idle) return false;
    this.setAside();
    // Most steps follow one of the same task, which then need not yield.
    if (k.events !== null || k.stopRequested || k.schedule.interleaveOutput) return true;
    this.chosen = this.beginStep();
    if (this.chosen !== task) return true;
    this.chosen = null;
    task.state = "running";
    return false;
  }

  preempt(): MustYield {
    this.k.preemptionDue = false;
    return this.k.current.priority === HELD_PRIORITY && this.setAside();
  }

  yieldProcessor(): MustYield {
    return false;
  }

  yieldToHigher(): MustYield {
    return false;
  }

  refuel(): MustYield {
    this.turn = LONGEST_TURN;
    return this.setAside();
  }

  setPriority(task: Task, priority: number): void {
    const wasHeld = task.priority === HELD_PRIORITY;
    task.priority = priority;
    if (wasHeld === (priority === HELD_PRIORITY)) return;
    if (task.state === "held") {
      this.add(task);
    } else if (task.state === "ready") {
      this.unlist(task);
      this.k.strategy?.disable(task);
      task.state = "held";
    }
    this.k.preemptionDue = true;
  }

  setTimer(task: Task): void {
    if (this.k.schedule.anyTiming) this.ready.push(task);
    else this.k.timers.add(task);
  }

  inAnyOrder(tasks: Task[]): readonly Task[] {
    return tasks;
  }

  force(task: Task): void {
    this.k.choices.leaveReplay();
    this.forced = task;
  }

  private pick(): Task | null {
    const { k, ready, forced } = this;
    k.countStep();
    this.forced = null;
    if (k.outcome !== null) return null;
    return k.choices.pick(ready, this.usual(), forced);
  }

  /** The task that runs if nobody chooses: the same one, else the longest ready, else the one whose time is nearest. */
  private usual(): Task {
    const { current } = this.k;
    if (current.state === "ready" && this.turn < LONGEST_TURN) return current;
    let usual = this.ready[0];
    if (this.k.schedule.anyTiming) {
      for (const task of this.ready)
        if (usual.state !== "ready" && (task.state === "ready" || task.wakeTime < usual.wakeTime)) usual = task;
    }
    return usual;
  }

  private start(task: Task): Task {
    const { k } = this;
    this.unlist(task);
    if (task.state !== "ready") {
      // Expiries commute with each other, for the clock ends up at the latest; a reading of the clock does not.
      this.sharing.touched = true;
      k.strategy?.touch(CLOCK, false);
      if (task.wakeTime > k.untilTime) k.end({ kind: "limit", limit: "until" });
      k.time = Math.max(k.time, task.wakeTime);
      task.seenTime = task.wakeTime;
      task.wakeTime = Infinity;
      this.sharing.spinners.wake(CLOCK);
    }
    this.changesAtStep = task.changes;
    k.grantFuel(FULL_TANK);
    return task;
  }

  private setAside(): true {
    const task = this.k.current;
    task.state = task.priority === HELD_PRIORITY ? "held" : "ready";
    if (task.state === "ready") this.ready.push(task);
    return true;
  }

  private unlist(task: Task): void {
    const { ready } = this;
    for (let index = ready.lastIndexOf(task) + 1; index < ready.length; index++) ready[index - 1] = ready[index];
    ready.pop();
  }
}
