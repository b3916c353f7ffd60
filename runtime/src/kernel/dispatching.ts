// How a task gives up the processor and gets it back: scheduling points, blocking, waking and preemption.
import { PROGRAM_ERROR, raise, type Site } from "../values/exceptions";
import { checkAbort } from "./abort";
import { describeState } from "./describe";
import { potentiallyBlocking } from "./findings";
import type { Kernel } from "./kernel";
import type { Deadline, MustYield } from "./operations";
import { Part } from "./resources";
import type { TaskState } from "./snapshot-types";
import type { Task } from "./task";

/** The fuel that a poll costs, so that time passes quickly for a task that waits by polling. */
export const POLLING_FUEL = 100;

const MOST_READING_FUEL = 1000;
const READINGS_PER_FUEL = 100;

/** A reading of a clock or of shared state costs more the longer a task does nothing else, so that its wait ends soon. */
export function chargeReading(k: Kernel, fuel: number): void {
  k.fuel -= Math.min(fuel + ((k.current.readings++ / READINGS_PER_FUEL) | 0), MOST_READING_FUEL);
}

/** A scheduling point: it precedes each operation that another task could see. */
export function point(k: Kernel): MustYield {
  return ++k.points >= k.nextConsultation && k.pinned === 0 && k.scheduler.consult();
}

export function atPoint(k: Kernel, site: Site): MustYield {
  k.current.site = site;
  return point(k);
}

/** A scheduling point that is also an abort completion point, with nothing else to do after it. */
export function pointThenAbort(k: Kernel, site: Site): MustYield {
  if (atPoint(k, site)) return k.current.push(checkAbort);
  return finishOperation(k);
}

/** Ends an operation that may have readied a more urgent task, or during which the task may have been aborted. */
export function finishOperation(k: Kernel): MustYield {
  if (k.preemptionDue && k.pinned === 0 && k.scheduler.preempt()) return k.current.push(checkAbort);
  checkAbort(k);
  return false;
}

export function requireUnpinned(k: Kernel): void {
  if (k.pinned > 0) raise(PROGRAM_ERROR, "this operation cannot block here", k.current.site);
}

/** Blocks the running task until `wake`, or until `deadline`. The caller then yields. */
export function block(k: Kernel, state: TaskState, deadline: Deadline = Infinity): void {
  const task = k.current;
  requireUnpinned(k);
  task.state = state;
  task.wakeTime = deadline;
  task.readings = 0;
  if (deadline !== Infinity) k.scheduler.setTimer(task);
  if (state === "delayed") task.delays++;
  else if (state !== "spinning") k.sharing?.changed();
  k.events?.emit({ kind: "block", reason: describeState(task) });
}

export function isBlocked(task: Task): boolean {
  const { state } = task;
  return state !== "ready" && state !== "running" && state !== "held" && state !== "terminated";
}

export function wake(k: Kernel, task: Task): void {
  k.sharing?.read(task.resource + Part.Control);
  if (!isBlocked(task)) return;
  if (task.role !== "timer") k.events?.emit({ kind: "wake", woken: task.id });
  makeReady(k, task);
}

export function makeReady(k: Kernel, task: Task): void {
  if (task.timerIndex >= 0) k.timers.remove(task);
  k.scheduler.add(task);
}

export function delay(k: Kernel, deadline: Deadline, site: Site): MustYield {
  return atPoint(k, site) ? k.current.push(() => beginDelay(k, deadline)) : beginDelay(k, deadline);
}

function beginDelay(k: Kernel, deadline: Deadline): MustYield {
  const task = k.current;
  checkAbort(k);
  potentiallyBlocking(k, "a delay statement", task.site);
  if (deadline <= k.knownTime) return yieldProcessor(k);
  k.events?.emit({ kind: "delay", until: deadline });
  block(k, "delayed", deadline);
  return task.push(checkAbort);
}

/** Goes to the tail of the ready queue (RM D.2.3(7)). */
export function yieldProcessor(k: Kernel): MustYield {
  k.fuel -= POLLING_FUEL;
  return k.pinned === 0 && k.scheduler.yieldProcessor() && k.current.push(checkAbort);
}
