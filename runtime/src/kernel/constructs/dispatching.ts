// How a task gives up the processor and gets it back: scheduling points, blocking, waking and preemption.
import { PROGRAM_ERROR, raise, type Site } from "../../values/exceptions";
import type { Deadline, MustYield } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task, TaskState } from "../state/task";
import { potentiallyBlocking } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { checkAbort } from "./abort";
import type { Core } from "./core";
import { NEVER } from "../state/instants";

/** The fuel that a poll costs, so that time passes quickly for a task that waits by polling. */
export const POLLING_FUEL = 100;

const MOST_READING_FUEL = 1000;
const READINGS_PER_FUEL = 100;

/** A reading of a clock or of shared state costs more the longer a task does nothing else, so that its wait ends soon. */
export function chargeReading(k: RunState, fuel: number): void {
  k.fuel -= Math.min(fuel + ((k.current.readings++ / READINGS_PER_FUEL) | 0), MOST_READING_FUEL);
}

/** A scheduling point: it precedes each operation that another task could see. */
export function point(k: Core): MustYield {
  return ++k.points >= k.nextConsultation && k.pinned === 0 && (k.scheduler.consult() || endsMove(k));
}

/** Under a dispatching policy a task keeps the processor, but each of its operations is still a move of its own. */
function endsMove(k: RunState): boolean {
  return (k.step.over = k.schedule.loopsRun && k.policies.prioritiesBind);
}

export function atPoint(k: Core, site: Site): MustYield {
  k.current.site = site;
  return point(k);
}

/** The scheduling point before a look at shared state. It is an abort completion point too. */
export function pollingPoint(k: Core, site: Site): MustYield {
  k.fuel -= POLLING_FUEL;
  if (atPoint(k, site)) return k.current.push(checkAbort);
  return finishOperation(k);
}

/** Ends an operation that may have readied a more urgent task, or during which the task may have been aborted. */
export function finishOperation(k: Core): MustYield {
  if (k.revised) {
    k.current.abortPoints = 0;
    k.step.madeDeadline = false;
  }
  if (k.preemptionDue && k.pinned === 0 && k.scheduler.preempt()) return k.current.push(checkAbort);
  // An abort that came during the operation takes effect here, before the code that follows (RM 9.8(15)).
  if (k.abortsAnywhere && k.current.abortDeferral === 0 && point(k)) return k.current.push(checkAbort);
  checkAbort(k);
  return false;
}

/** On several processors, lets the others run for as long as this task has computed, before they see what it has done. */
export function catchUp(k: Core): MustYield {
  return k.cluster !== null && k.pinned === 0 && k.now > k.time && k.scheduler.refuel();
}

export function requireUnpinned(k: RunState): void {
  if (k.pinned > 0) raise(PROGRAM_ERROR, "this operation cannot block here", k.current.site);
}

/** Blocks the running task until `wake`, or until `deadline`. The caller then yields. */
export function block(k: Core, state: TaskState, deadline: Deadline = Infinity): void {
  const task = k.current;
  requireUnpinned(k);
  task.state = state;
  task.wakeTime = k.revised && deadline >= NEVER ? Infinity : deadline;
  task.readings = 0;
  task.history.blockedAt = k.time;
  if (task.wakeTime !== Infinity) {
    k.history.timersSet++;
    k.scheduler.setTimer(task);
  }
  if (state === "delayed") task.delays++;
  else if (state !== "spinning") k.sharing?.changed();
  k.events?.noteBlock(task);
}

export function isBlocked(task: Task): boolean {
  const { state } = task;
  return state !== "ready" && state !== "running" && state !== "held" && state !== "terminated";
}

export function wake(k: Core, task: Task): void {
  k.sharing?.read(task.resource + Part.Control);
  if (!isBlocked(task)) return;
  k.events?.noteWake(task);
  makeReady(k, task);
}

export function makeReady(k: Core, task: Task): void {
  if (task.timerIndex >= 0) k.timers.remove(task);
  k.scheduler.add(task);
}

export function delay(k: Core, deadline: Deadline, site: Site): MustYield {
  return atPoint(k, site) ? k.current.push(() => beginDelay(k, deadline)) : beginDelay(k, deadline);
}

function beginDelay(k: Core, deadline: Deadline): MustYield {
  const task = k.current;
  checkAbort(k);
  task.abortPoints = 0;
  potentiallyBlocking(k, "a delay statement", task.site);
  if (deadline < k.knownTime && deadline > -Infinity) {
    task.history.overrun = { site: task.site, until: deadline, repeated: task.history.overrun?.until === deadline };
    k.events?.emit({ kind: "overrun", until: deadline });
  }
  if (deadline <= k.knownTime) return goToTail(k);
  task.history.overrun = null;
  k.events?.emit({ kind: "delay", until: deadline });
  block(k, "delayed", deadline);
  return task.push(checkAbort);
}

/** Goes to the tail of the ready queue (RM D.2.3(7)). */
export function goToTail(k: Core): MustYield {
  k.fuel -= POLLING_FUEL;
  return k.pinned === 0 && k.scheduler.yieldProcessor() && k.current.push(checkAbort);
}

/** The running task has spent its fuel. */
export function refuel(k: Core, site: Site): MustYield {
  const task = k.current;
  if (k.inspecting) raise(PROGRAM_ERROR, "the evaluation takes too long", site);
  if (k.pinned > 0) return false;
  task.site = site;
  k.scheduler.refuel();
  k.step.over = true;
  // It yields even if it keeps the processor, so that the host gets its turn.
  return task.push(checkAbort);
}

export function switchTo(k: WatchedState, task: Task): void {
  k.current.callSite = k.site;
  k.current = task;
  task.state = "running";
  k.site = task.callSite;
  k.events?.noteSwitch(task);
}
