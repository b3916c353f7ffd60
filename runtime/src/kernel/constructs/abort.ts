// Abort (RM 9.8): making tasks abnormal, and unwinding an aborted construct at its next abort completion point.
import { ABORT, type Site } from "../../values/exceptions";
import type { EntryCall } from "../state/entry-queues";
import type { Master } from "../state/master";
import type { Steps } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { potentiallyBlocking } from "../watchers/findings";
import type { Core } from "./core";
import { leaveTerminateAlternative } from "./dependents";
import { atPoint, finishOperation, wake } from "./dispatching";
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
  yield* abortTasks(k, tasks);
  if (finishOperation(k)) yield;
}

export function abortDependents(k: Core, master: Master): Steps {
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
  task.abortLevel = Math.min(task.abortLevel, level);
  if (task.mustUnwind) interrupt(k, task, level, calls);
  for (const master of task.masters ?? []) {
    if (master.selectDepth < level) continue;
    for (const dependent of [...(master.dependents?.tasks ?? [])]) makeAbnormal(k, dependent, calls);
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
