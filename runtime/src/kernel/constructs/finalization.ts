// Leaving a master (RM 7.6.1): await the dependent tasks, then finalize the objects.
import { handled, NO_SITE, Occurrence, PROGRAM_ERROR, raise, type Site } from "../../values/exceptions";
import { isSteps, runNow } from "../state/frames";
import type { Master } from "../state/master";
import type { MustYield, Steps } from "../state/program";
import { Part } from "../state/resources";
import { report, reportException } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { abortDependents, checkAbort } from "./abort";
import type { Core } from "./core";
import { awaitDependents } from "./dependents";
import { abandon, terminationHandlerOf } from "./task-stages";
import { accessPlain } from "./memory";

export function leaveMaster(k: Core, master: Master, site: Site): MustYield {
  return !leaveIfEmpty(master) && k.current.push(leaving(k, master, site));
}

export function leaveMasterNow(k: Core, master: Master, site: Site): void {
  if (!leaveIfEmpty(master)) runNow(k, leaving(k, master, site));
}

function leaveIfEmpty(master: Master): boolean {
  master.detach();
  if (master.objects !== null || master.dependents !== null || master.created !== null) return false;
  master.finalizing = master.left = true;
  return true;
}

function* leaving(k: Core, master: Master, site: Site): Steps {
  const task = k.current;
  let failure: Occurrence | null;
  const aborted = task.mustUnwind;
  task.abortDeferral++;
  try {
    if (master.enclosing !== null) checkFreedTasks(k, master, site);
    if (master.dependents !== null) {
      task.site = site;
      if (aborted) yield* abortDependents(k, master);
      else reportPending(k, master);
      yield* awaitDependents(k, master);
    }
    failure = yield* finalizeObjects(k, master);
  } finally {
    task.abortDeferral--;
  }
  // RM 7.6.1(20): during an abort, the exception is not propagated.
  if (task.mustUnwind && task.abortLevel === 0) task.failedFinalization ??= failure;
  checkAbort(k);
  if (failure !== null) throw failure;
}

/** The wait for the master's tasks may never end, so an exception that will end the task is reported before it. */
function reportPending(k: WatchedState, master: Master): void {
  const { exception, endsTask, dependents } = master;
  if (exception === null || !endsTask || !dependents?.busy || terminationHandlerOf(k.current) !== null) return;
  reportException(k, exception, master);
}

/** RM 13.11.2(11). Only Unchecked_Deallocation leaves a nested master whose tasks have been activated. */
function checkFreedTasks(k: WatchedState, master: Master, site: Site): void {
  for (const task of master.created ?? []) {
    if (!task.type.hasDiscriminants || task.state === "unactivated") continue;
    k.sharing?.read(task.resource + Part.Status);
    if (task.state === "terminated") continue;
    const message = `task ${task.name} is freed before it has terminated, and may still read its discriminants`;
    const notes = [{ message: "Wait until the task's Terminated attribute is True before freeing it.", site: NO_SITE }];
    report(k, { kind: "bounded-error", site, message, notes, rm: "13.11.2(11)" });
    if (k.schedule.strict) raise(PROGRAM_ERROR, message, site);
  }
  for (let item = master.objects?.first ?? null; item !== null; item = item.next) {
    if (item.finalize === null) checkFreedTasks(k, item.object as Master, site);
  }
}

/** Finalizes every object, and returns the Program_Error to raise if a finalizer failed (RM 7.6.1(14-20)). */
export function* finalizeObjects(k: Core, master: Master): Steps<Occurrence | null> {
  let failure: Occurrence | null = null;
  const { objects } = master;
  master.finalizing = true;
  for (const task of master.created ?? []) if (task.state === "unactivated") abandon(k, task);
  while (objects !== null && objects.last !== null) {
    const item = objects.last;
    if (item.finalize === null) {
      const nested = item.object as Master;
      nested.detach();
      const nestedFailure = yield* finalizeObjects(k, nested);
      failure ??= nestedFailure;
      continue;
    }
    objects.remove(item);
    try {
      const result = item.finalize(item.object);
      if (isSteps(result)) yield* result;
    } catch (caught) {
      const { identity, site } = handled(caught);
      failure ??= new Occurrence(PROGRAM_ERROR, `finalization raised ${identity.name}`, site);
    }
  }
  master.left = true;
  if (master.dependents !== null || master.created !== null) noteTasksGone(k, master);
  return failure;
}

/** The use of a Task_Id needs the task object to exist (RM C.7.1(18)), so that is a variable like any other. */
function noteTasksGone(k: WatchedState, master: Master): void {
  if (!k.revised || master === k.environment.body || !k.locations?.has(master)) return;
  const text = "the scope of that task";
  accessPlain(k, master, "left", "write", {
    text,
    variable: text,
    site: k.current.site,
    couldBeAtomic: false,
    life: "task",
  });
}
