// The explorer's scheduler: any ready task may take the next step, as if each had a processor of its own.
import type { Core } from "../constructs/core";
import { switchTo } from "../constructs/dispatching";
import type { MustYield } from "../state/program";
import { CLOCK } from "../state/resources";
import type { Scheduler, Turns } from "../state/scheduler";
import { HELD_PRIORITY, type Task } from "../state/task";
import { FULL_TANK } from "../state/time";
import { emitOutput } from "../watchers/output";
import type { Sharing } from "../watchers/sharing";

/** The steps that a task takes in a row before the others get a turn, unless the strategy says otherwise. */
const LONGEST_TURN = 200;

export class Multiprocessor implements Scheduler {
  private readonly state: Turns;

  constructor(
    private readonly k: Core,
    private readonly sharing: Sharing,
  ) {
    this.state = k.turns;
    k.nextConsultation = 0;
  }

  add(task: Task): void {
    const listed = task.wakeTime !== Infinity && this.k.schedule.anyTiming && this.state.ready.includes(task);
    task.wakeTime = Infinity;
    // A spinner is woken by whichever write comes first, so no write has to precede its step.
    if (!listed && task.state !== "spinning") this.sharing.precede(task);
    task.state = task.priority === HELD_PRIORITY ? "held" : "ready";
    if (!listed && task.state === "ready") this.state.ready.push(task);
    if (listed && task.state === "held") this.unlist(task);
  }

  dispatch(): Task | null {
    const { chosen } = this.state;
    this.state.chosen = null;
    return chosen ?? this.beginStep();
  }

  private beginStep(): Task | null {
    const { k } = this;
    const { ready } = this.state;
    for (;;) {
      if (ready.length === 0) return null;
      const task = this.pick();
      if (task === null) return null;
      this.state.turn = task === k.current ? this.state.turn + 1 : 0;
      this.sharing.beginStep(task);
      const text = task.unprinted?.shift();
      if (text === undefined) return this.start(task);
      switchTo(k, task);
      emitOutput(k, text, "output");
      task.state = "ready";
    }
  }

  /** A step that has done nothing yet runs on into its first operation. */
  consult(): MustYield {
    const { k } = this;
    const task = k.current;
    const idle = !k.step.touched && task.changes === this.state.changesAtStep && !task.unprinted?.length;
    if (idle && !(task.hasNewObject && k.abortsAnywhere)) return false;
    this.setAside();
    // Most steps follow one of the same task, which then need not yield.
    if (k.events !== null || k.stopRequested || k.schedule.interleaveOutput || k.schedule.loopsRun) return true;
    this.state.chosen = this.beginStep();
    if (this.state.chosen !== task) return true;
    this.state.chosen = null;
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
    this.state.turn = LONGEST_TURN;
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
    if (this.k.schedule.anyTiming) this.state.ready.push(task);
    else this.k.timers.add(task);
  }

  inAnyOrder(tasks: Task[]): readonly Task[] {
    return tasks;
  }

  force(task: Task): void {
    this.k.choices.leaveReplay();
    this.state.forced = task;
  }

  private pick(): Task | null {
    const { k } = this;
    const { ready, forced } = this.state;
    k.countStep();
    this.state.forced = null;
    if (k.outcome !== null) return null;
    return k.choices.pick(ready, this.usual(), forced);
  }

  /** The task that runs if nobody chooses: the same one, else the longest ready, else the one whose time is nearest. */
  private usual(): Task {
    const { current } = this.k;
    if (current.state === "ready" && this.state.turn < LONGEST_TURN) return current;
    let usual = this.state.ready[0];
    if (this.k.schedule.anyTiming) {
      for (const task of this.state.ready)
        if (usual.state !== "ready" && (task.state === "ready" || task.wakeTime < usual.wakeTime)) usual = task;
    }
    return usual;
  }

  private start(task: Task): Task {
    const { k } = this;
    this.unlist(task);
    if (task.state !== "ready") {
      // Expiries commute with each other, for the clock ends up at the latest; a reading of the clock does not.
      k.step.touched = true;
      k.strategy?.touch(CLOCK, false);
      if (task.wakeTime > k.untilTime) k.end({ kind: "limit", limit: "until" });
      k.creep = Math.max(k.creep - Math.max(task.wakeTime - k.time, 0), 0);
      k.time = Math.max(k.time, task.wakeTime);
      task.seenTime = task.wakeTime;
      task.wakeTime = Infinity;
      this.sharing.spinners.wake(CLOCK);
    }
    this.state.changesAtStep = task.changes;
    task.hasNewObject = false;
    k.grantFuel(FULL_TANK);
    return task;
  }

  private setAside(): true {
    const task = this.k.current;
    task.state = task.priority === HELD_PRIORITY ? "held" : "ready";
    if (task.state === "ready") this.state.ready.push(task);
    return true;
  }

  private unlist(task: Task): void {
    const { ready } = this.state;
    for (let index = ready.lastIndexOf(task) + 1; index < ready.length; index++) ready[index - 1] = ready[index];
    ready.pop();
  }
}
