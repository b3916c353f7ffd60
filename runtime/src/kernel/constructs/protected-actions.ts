// Protected actions and their locks (RM 9.5.1): the shell of the eggshell model.
import { Occurrence, PROGRAM_ERROR, type Site } from "../../values/exceptions";
import { LinkedList } from "../state/linked-list";
import type { MustYield } from "../state/program";
import type { LockRequest, ProtectedObject } from "../state/protected-object";
import type { Task } from "../state/task";
import { potentiallyBlocking, report } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { checkAbort } from "./abort";
import type { Core } from "./core";
import { atPoint, block, catchUp, chargeReading, finishOperation, requireUnpinned, wake } from "./dispatching";
import { boostHolders, setBasePriority, updatePriority } from "./priorities";
import { serviceEntries } from "./protected-entries";

export function enter(k: Core, object: ProtectedObject, operation: string, shared: boolean, site: Site): MustYield {
  if (k.inspecting) return false;
  if (k.current.lockedAhead === object) {
    k.current.lockedAhead = null;
    return false;
  }
  if (atPoint(k, site)) return k.current.push(startAction.bind(null, k, object, operation, shared));
  return startAction(k, object, operation, shared);
}

function startAction(k: Core, object: ProtectedObject, operation: string, shared: boolean): MustYield {
  const task = k.current;
  checkAbort(k);
  if (task.actions.length > 0 && task.actions.includes(object)) {
    potentiallyBlocking(k, `the external call ${object.name}.${operation} on the same object`, task.site);
  }
  const refusal = refuse(k, object, task.priority, task.site);
  if (refusal !== null) throw refusal;
  if (!shared) task.readings = 0;
  else if (k.sharing === null) chargeReading(k, 0);
  return lock(k, object, operation, shared);
}

/**
 * The exception for a call that may not start: on a finalized object (RM 9.4(20.1)), from another
 * processor (RM D.16(15)), or above the ceiling (RM D.3(13)).
 */
export function refuse(k: WatchedState, object: ProtectedObject, priority: number, site: Site): Occurrence | null {
  k.sharing?.read(object.resource);
  if (object.finalized) {
    const message = `${object.name} is called after it was finalized`;
    report(k, { kind: "bounded-error", site, message, rm: "9.4(20.1)" });
    return new Occurrence(PROGRAM_ERROR, message, site);
  }
  if (object.cpu !== 0 && object.cpu !== k.current.cpu && k.current.role === "task") {
    const caller = `${k.current.name} to ${k.current.cpu === 0 ? "none" : `CPU ${k.current.cpu}`}`;
    return new Occurrence(PROGRAM_ERROR, `${object.name} is assigned to CPU ${object.cpu}, and ${caller}`, site);
  }
  if (!k.policies.checkCeilings || priority <= object.ceiling) return null;
  const message = `ceiling violation: priority ${priority} is above the ceiling ${object.ceiling} of ${object.name}`;
  return new Occurrence(PROGRAM_ERROR, message, site);
}

/** Starts a protected action, which is abort-deferred from the moment the task asks for the lock. */
export function lock(k: Core, object: ProtectedObject, operation: string, shared: boolean): MustYield {
  const task = k.current;
  task.history.noteUse(object);
  if (!shared) k.sharing?.claim(object.resource);
  if (object.holder === null && (shared || object.readers.length === 0)) {
    task.abortDeferral++;
    grant(k, object, task, shared);
    noteLocked(k, object, operation, shared);
    return false;
  }
  requireUnpinned(k);
  task.abortDeferral++;
  k.sharing?.claim(object.resource);
  (object.atLock ??= new LinkedList()).append({ task, shared, previous: null, next: null });
  task.awaitedLock = object;
  block(k, "at-lock");
  if (k.policies.inheritance) boostHolders(k, object);
  return task.push(noteLocked.bind(null, k, object, operation, shared));
}

function grant(k: Core, object: ProtectedObject, task: Task, shared: boolean): void {
  if (shared) object.readers.push(task);
  else object.holder = task;
  task.actions.push(object);
  if (k.policies.ceilings || k.policies.inheritance || task.held) updatePriority(k, task);
}

function noteLocked(k: WatchedState, object: ProtectedObject, operation: string, shared: boolean): void {
  const task = k.current;
  object.changesAtLock = task.changes;
  if (k.races !== null) {
    k.races.acquire(object, task);
    if (!shared && object.readersClock !== null) k.races.acquire(object.readersClock, task);
  }
  k.events?.emit({ kind: "lock", object: object.id, operation: `${object.name}.${operation}`, shared });
}

export function leave(k: Core, object: ProtectedObject): MustYield {
  if (k.inspecting) return false;
  const task = k.current;
  if (catchUp(k)) return task.push(leave.bind(null, k, object));
  const depth = task.frames.length;
  if (object.holder !== task) unlock(k, object);
  else if (serviceEntries(k, object)) return task.afterwards(depth, finishOperation);
  return finishOperation(k);
}

export function unlock(k: Core, object: ProtectedObject): void {
  const task = k.current;
  const exclusive = object.holder === task;
  if (exclusive) {
    object.holder = null;
    object.ceiling = object.priority;
  } else {
    object.readers.splice(object.readers.lastIndexOf(task), 1);
  }
  if (k.sharing !== null) {
    if (exclusive && task.changes !== object.changesAtLock) k.sharing.write(object.resource);
    else if (exclusive || object.atLock?.first) k.sharing.claim(object.resource);
    else k.sharing.read(object.resource);
    k.races?.release(task, exclusive ? object : (object.readersClock ??= { clock: null }));
  }
  k.events?.emit({ kind: "unlock", object: object.id });
  task.actions.pop();
  task.abortDeferral--;
  if (task.priority !== task.basePriority || task.held) updatePriority(k, task);
  if (task.pendingPriority !== null) setBasePriority(k, task, task.pendingPriority);
  if (object.atLock !== null) admitWaiters(k, object, object.atLock);
}

/** Hands the lock to the first task that waits for it, and to the readers right behind a reader. */
function admitWaiters(k: Core, object: ProtectedObject, waiters: LinkedList<LockRequest>): void {
  for (let request = waiters.first; request !== null && object.holder === null; request = waiters.first) {
    if (!request.shared && object.readers.length > 0) return;
    waiters.remove(request);
    request.task.awaitedLock = null;
    grant(k, object, request.task, request.shared);
    wake(k, request.task);
  }
}
