// Active priorities and their inheritance (RM D.1), and changes of base priority (RM D.5.1).
import type { ProtectedObject } from "../state/protected-object";
import type { RunState } from "../state/run-state";
import { HELD_PRIORITY, type Task } from "../state/task";
import type { Core } from "./core";

export function updatePriority(k: Core, task: Task): void {
  let priority = task.held ? HELD_PRIORITY : task.basePriority;
  if (task.activation !== null) priority = Math.max(priority, task.activation.priority);
  for (let call = task.accepted; call !== null; call = call.enclosing) priority = Math.max(priority, call.priority);
  if (task.actions.length > 0) priority = Math.max(priority, priorityInActions(k, task));
  if (priority === task.priority) return;
  k.scheduler.setPriority(task, priority, "head");
  if (k.policies.inheritance && task.awaitedLock !== null) boostHolders(k, task.awaitedLock);
}

/** A held task finishes its protected actions even when there are no ceilings to inherit (RM D.11(16)). */
function priorityInActions(k: RunState, task: Task): number {
  return task.actions.reduce((highest, object) => Math.max(highest, inheritedFrom(k, object)), 0);
}

function inheritedFrom({ policies }: RunState, { ceiling, atLock }: ProtectedObject): number {
  if (!policies.inheritance) return policies.ceilings ? ceiling : 0;
  return atLock?.toArray().reduce((highest, { task }) => Math.max(highest, task.priority), 0) ?? 0;
}

/** Under Inheritance_Locking, passes a waiting task's priority on to those who hold the lock. */
export function boostHolders(k: Core, object: ProtectedObject): void {
  for (const holder of object.holder === null ? object.readers : [object.holder]) updatePriority(k, holder);
}

export function setBasePriority(k: Core, task: Task, priority: number): void {
  if (task.actions.length > 0) {
    task.pendingPriority = priority;
    return;
  }
  task.pendingPriority = null;
  task.basePriority = priority;
  k.events?.emit({ kind: "priority", changed: task.id, priority });
  updatePriority(k, task);
  k.scheduler.setPriority(task, task.priority, "tail");
  const { call } = task;
  if (task.state !== "calling" || call === null || call.state !== "queued") return;
  // RM D.4(11).
  k.sharing?.write(call.resource);
  if (k.policies.priorityQueuing) call.target.queues.remove(call);
  call.priority = task.priority;
  if (k.policies.priorityQueuing) call.target.queues.add(call, k.policies);
}
