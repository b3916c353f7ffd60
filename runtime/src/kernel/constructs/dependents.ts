// Task dependence (RM 9.3): waiting for a master's tasks, and selecting their terminate alternatives.
import type { Master } from "../state/master";
import type { Steps } from "../state/program";
import { Part } from "../state/resources";
import type { Task } from "../state/task";
import type { Core } from "./core";
import { block, point, wake } from "./dispatching";
import { abandon, refuseCalls } from "./task-stages";

/** Keeps each master's count of the tasks that hold it up, so that no test has to walk the tree of tasks. */
export function setBusy(k: Core, task: Task, busy: boolean): void {
  const { master } = task;
  if (task.busy === busy || !master?.dependents) return;
  const { owner, dependents } = master;
  const change = busy ? 1 : -1;
  task.busy = busy;
  dependents.busy += change;
  owner.busyDependents += change;
  if (dependents.busy === 0 && owner.awaited === master) {
    k.sharing?.collect(dependents.resource, owner);
    wake(k, owner);
  }
  if (owner.atTerminate) setBusy(k, owner, owner.busyDependents > 0);
}

/** `task` has terminated, or has begun to wait at a terminate alternative. */
export function becomeIdle(k: Core, task: Task): void {
  if (k.sharing !== null) {
    for (let master = task.master; master?.dependents; master = master.owner.master) {
      k.sharing.contribute(master.dependents.resource);
    }
  }
  setBusy(k, task, task.busyDependents > 0);
}

/** `task` stops waiting at its terminate alternative. */
export function leaveTerminateAlternative(k: Core, task: Task): void {
  if (!task.atTerminate) return;
  task.atTerminate = false;
  // Only a task outside a master can race with the collective termination of that master's tasks.
  if (k.sharing !== null) {
    for (let master = task.master; master?.dependents; master = master.owner.master) {
      if (!isWithin(k.current, master)) k.sharing.claim(master.dependents.resource);
    }
  }
  setBusy(k, task, true);
}

function isWithin(task: Task, master: Master): boolean {
  return task === master.owner || dependsOn(task, master);
}

function dependsOn(task: Task, master: Master): boolean {
  return task.master !== null && (task.master === master || dependsOn(task.master.owner, master));
}

export function* awaitDependents(k: Core, master: Master): Steps {
  const { dependents, owner } = master;
  if (dependents === null) return;
  if (point(k)) yield;
  // RM 9.2(6). Another task's allocator may still be about to activate its own.
  for (const task of dependents.tasks) if (task.state === "unactivated" && task.creator === owner) abandon(k, task);
  // The explorer needs the same steps whether the last dependent ends before this one or after it.
  let mustWait = k.sharing !== null;
  while (mustWait || dependents.tasks.size > 0) {
    k.sharing?.read(dependents.resource);
    if (mustWait || dependents.busy > 0) {
      mustWait = false;
      owner.awaited = master;
      block(k, "awaiting-dependents");
      if (dependents.busy === 0) {
        k.sharing?.collect(dependents.resource, owner);
        wake(k, owner);
      }
      yield;
      owner.awaited = null;
    } else {
      selectTerminateAlternatives(k, master);
    }
  }
  k.races?.acquire(dependents, owner);
  owner.masters?.delete(master);
}

/** RM 9.3(6-9): the tasks complete together, and then finalize as if aborted. */
function selectTerminateAlternatives(k: Core, master: Master): void {
  for (const task of master.dependents?.tasks ?? []) {
    if (task.state === "unactivated") abandon(k, task);
    if (!task.atTerminate) continue;
    k.sharing?.write(task.resource + Part.Control);
    task.abortLevel = 0;
    refuseCalls(k, task);
    leaveTerminateAlternative(k, task);
    wake(k, task);
    for (const inner of task.masters ?? []) selectTerminateAlternatives(k, inner);
  }
}
