// Ada.Dynamic_Priorities (RM D.5.1), Ada.Asynchronous_Task_Control (RM D.11) and Ada.Dispatching (RM D.2).
import type { Core } from "../constructs/core";
import { finishOperation, goToTail, pollingPoint } from "../constructs/dispatching";
import { setBasePriority, updatePriority } from "../constructs/priorities";
import { checkTerminated } from "../constructs/task-stages";
import { quantumAt } from "../schedulers/priority-scheduler";
import type { Steps, Whole } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { potentiallyBlocking } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { identified, unterminated } from "./task-ids";
import { toWhole } from "../../values/integers";

const LAST_TIME = 2n ** 63n - 1n;

export function* setPriority(k: Core, priority: number, id: Task | null): Steps {
  if (pollingPoint(k, k.site)) yield;
  const task = identified(k, id, "D.5.1(12)");
  if (checkTerminated(k, task)) return;
  k.sharing?.write(task.resource + Part.Settings);
  k.sharing?.claim(task.resource + Part.Control);
  setBasePriority(k, task, priority);
  if (finishOperation(k)) yield;
}

export function* getPriority(k: Core, id: Task | null): Steps<number> {
  if (pollingPoint(k, k.site)) yield;
  const task = unterminated(k, id, "D.5.1(12)");
  k.sharing?.read(task.resource + Part.Settings);
  return task.pendingPriority ?? task.basePriority;
}

function* setHeld(k: Core, id: Task | null, held: boolean): Steps {
  if (pollingPoint(k, k.site)) yield;
  const task = unterminated(k, id, "D.11(9)");
  k.sharing?.write(task.resource + Part.Settings);
  k.sharing?.claim(task.resource + Part.Control);
  if (k.revised) k.events?.emit({ kind: "atomic", name: task.name, write: true, service: held ? "Hold" : "Continue" });
  if (task.held === held) return;
  task.held = held;
  updatePriority(k, task);
  if (!held && task.state === "ready") k.scheduler.setPriority(task, task.priority, "tail");
  if (finishOperation(k)) yield;
}

export function hold(k: Core, id: Task | null): Steps {
  return setHeld(k, id, true);
}

export function continueTask(k: Core, id: Task | null): Steps {
  return setHeld(k, id, false);
}

export function* isHeld(k: Core, id: Task | null): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  const task = unterminated(k, id, "D.11(9)");
  k.sharing?.read(task.resource + Part.Settings);
  return task.held;
}

export function* yieldProcessor(k: Core): Steps {
  if (pollingPoint(k, k.site)) yield;
  potentiallyBlocking(k, "Yield", k.site);
  if (goToTail(k)) yield;
}

export function* yieldToHigher(k: Core): Steps {
  if (pollingPoint(k, k.site)) yield;
  if (k.pinned === 0 && k.scheduler.yieldToHigher()) yield;
}

export function isRoundRobin(k: RunState, priority: number): boolean {
  return k.policies.dispatchingAt(priority) === "round-robin";
}

export function setQuantum(k: RunState, low: number, high: number, quantum: Whole): void {
  for (let priority = low; priority <= high; priority++) k.quanta[priority] = Math.max(Number(quantum), 1);
}

export function actualQuantum(k: RunState, priority: number): Whole {
  return toWhole(quantumAt(k, priority));
}

export function* setDeadline(k: Core, deadline: Whole, id: Task | null): Steps {
  if (pollingPoint(k, k.site)) yield;
  const task = unterminated(k, id, "D.2.6(32)");
  k.sharing?.write(task.resource + Part.Settings);
  task.deadline = deadline >= LAST_TIME ? Infinity : Number(deadline);
  k.scheduler.setPriority(task, task.priority, "head");
  if (finishOperation(k)) yield;
}

export function getDeadline(k: WatchedState, id: Task | null): Whole {
  const task = unterminated(k, id, "D.2.6(32)");
  k.sharing?.read(task.resource + Part.Settings);
  return task.deadline === Infinity ? LAST_TIME : toWhole(task.deadline);
}
