// Abort (RM 9.8): making tasks abnormal, and unwinding an aborted construct at its next abort completion point.
import { ABORT, type Site } from "../../values/exceptions";
import type { EntryCall } from "../state/entry-queues";
import type { Master } from "../state/master";
import type { MustYield, Steps } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { potentiallyBlocking } from "../watchers/findings";
import type { Core } from "./core";
import { leaveTerminateAlternative } from "./dependents";
import { atPoint, finishOperation, point, wake } from "./dispatching";
import { cancel, isCancellable } from "./entry-calls";
import { abandon, refuseCalls } from "./task-stages";

/** An abort completion point. The signal is thrown again at each one until the aborted construct is left. */
export function checkAbort(k: RunState): void {
  if (k.current.mustUnwind) throw ABORT;
}

export function undeferAbort(k: RunState): void {
  k.current.abortDeferral--;
  checkAbort(k);
}

export function* abortStatement(k: Core, tasks: readonly Task[], site: Site): Steps {
  if (atPoint(k, site)) yield;
  checkAbort(k);
  potentiallyBlocking(k, "an abort statement", site);
  yield* k.revised && tasks.length > 1 ? abortOneByOne(k, tasks) : abortTasks(k, tasks);
  if (finishOperation(k)) yield;
}

/** Other tasks may see some of the victims aborted, and the others not yet (RM 9.8(4)). */
function* abortOneByOne(k: Core, tasks: readonly Task[]): Steps {
  for (const task of tasks) {
    k.sharing?.write(task.resource + Part.Control);
    task.isDoomed = true;
  }
  k.current.abortDeferral++;
  for (let at = 0; at < tasks.length; at++) {
    if (at > 0 && point(k)) yield;
    yield* abortTasks(k, [tasks[at]]);
  }
  k.current.abortDeferral--;
}

/** A long computation would otherwise be a step for each assignment. */
const MOST_ABORT_POINTS = 12;

/** An abort may take effect before it reaches a completion point (RM 9.8(5)). */
export function abortPoint(k: Core, site: Site): MustYield {
  const task = k.current;
  if (k.sharing === null || k.inspecting || task.abortDeferral > 0 || !mayBeAborted(k, task)) return false;
  if (task.abortPoints === MOST_ABORT_POINTS) {
    k.history.caveats.add(
      `In a long computation, an abort was tried only at its first ${MOST_ABORT_POINTS} assignments.`,
    );
    return false;
  }
  task.abortPoints++;
  return atPoint(k, site) ? task.push(beginAssignment) : beginAssignment(k);
}

/** Even if no other task can name the variable, the step has now done something. */
function beginAssignment(k: RunState): MustYield {
  checkAbort(k);
  k.step.touched = true;
  return false;
}

function mayBeAborted(k: RunState, task: Task): boolean {
  for (let each: Task | null = task; each !== null; each = each.parent) {
    if (each.type.mayBeVictim) return true;
    // Unless tasks are late, no delay expires while one computes.
    for (let { select } = each; select !== null; select = select.enclosing)
      if (select.call !== null || k.schedule.anyTiming) return true;
  }
  return false;
}

export function abortDependents(k: Core, master: Master): Steps {
  if (k.revised && master.dependents !== null) k.sharing?.claim(master.dependents.resource);
  return abortTasks(k, [...(master.dependents?.tasks ?? [])]);
}

/** The victims' queued calls are cancelled before the abort completes (RM 9.8(15)). */
function* abortTasks(k: Core, tasks: readonly Task[]): Steps {
  const aborter = k.current;
  const calls: EntryCall[] = [];
  for (const task of tasks) makeAbnormal(k, task, calls);
  aborter.abortDeferral++;
  for (const call of calls) if (isCancellable(call) && cancel(k, call)) yield;
  aborter.abortDeferral--;
}

function makeAbnormal(k: Core, task: Task, calls: EntryCall[]): void {
  k.sharing?.write(task.resource + Part.Control);
  k.sharing?.read(task.resource + Part.Status);
  if (task.state === "terminated" || task.abnormal || task.role !== "task") return;
  k.events?.emit({ kind: "abort", victim: task.id });
  task.abnormal = !task.completed;
  if (task.state === "unactivated") {
    abandon(k, task);
    return;
  }
  refuseCalls(k, task);
  abortConstruct(k, task, 0, calls);
}

/**
 * Aborts the abortable part at nesting `level`, or the whole body at level 0, with the tasks that depend on the masters
 * in it. Adds the entry calls that now have to be cancelled to `calls`.
 */
export function abortConstruct(k: Core, task: Task, level: number, calls: EntryCall[]): void {
  k.sharing?.write(task.resource + Part.Control);
  // RM 9.10 does not list it, but what an abort causes cannot come before it.
  if (k.revised && task !== k.current) k.races?.signal(k.current, task);
  task.abortLevel = Math.min(task.abortLevel, level);
  if (task.mustUnwind) interrupt(k, task, level, calls);
  for (const master of task.masters ?? []) {
    if (master.selectDepth < level || master.dependents === null) continue;
    // Those that have terminated might not have yet.
    if (k.revised) k.sharing?.claim(master.dependents.resource);
    for (const dependent of [...master.dependents.tasks]) makeAbnormal(k, dependent, calls);
  }
}

function interrupt(k: Core, task: Task, level: number, calls: EntryCall[]): void {
  const withdraw = (call: EntryCall | null): void => {
    if (call === null || call.isOver) return;
    k.sharing?.claim(task.resource + Part.Calls);
    call.withdrawn = "aborted";
    calls.push(call);
  };
  withdraw(task.call);
  for (let select = task.select; select !== null && select.depth > level; select = select.enclosing) {
    withdraw(select.call);
  }
  switch (task.state) {
    case "accepting":
      leaveTerminateAlternative(k, task);
      return wake(k, task);
    case "suspended":
      if (task.suspension?.kind === "gate") {
        k.sharing?.write(task.suspension.resource);
        task.suspension.waiting.delete(task);
      }
      return wake(k, task);
    case "calling":
    case "delayed":
    case "spinning":
      return wake(k, task);
    default:
      return;
  }
}
