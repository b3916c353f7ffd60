// Ada.Dynamic_Priorities (RM D.5.1), Ada.Asynchronous_Task_Control (RM D.11) and Ada.Dispatching (RM D.2).
import { finishOperation, yieldProcessor as goToTail } from "../dispatching";
import type { Kernel } from "../kernel";
import { setBasePriority, updatePriority } from "../priorities";
import { DEFAULT_QUANTUM } from "../processor";
import type { Steps, Whole } from "../program";
import { Part } from "../resources";
import type { Task } from "../task";
import { whole } from "./clocks";
import { identified, unterminated } from "./task-ids";

const LAST_TIME = 2n ** 63n - 1n;

export function* setPriority(k: Kernel, priority: number, id: Task | null): Steps {
  if (k.point(k.site)) yield;
  const task = identified(k, id, "D.5.1(12)");
  if (k.isTerminated(task)) return;
  k.sharing?.write(task.resource + Part.Settings);
  k.sharing?.claim(task.resource + Part.Control);
  setBasePriority(k, task, priority);
  if (finishOperation(k)) yield;
}

export function* getPriority(k: Kernel, id: Task | null): Steps<number> {
  if (k.point(k.site)) yield;
  const task = unterminated(k, id, "D.5.1(12)");
  k.sharing?.read(task.resource + Part.Settings);
  return task.pendingPriority ?? task.basePriority;
}

function* setHeld(k: Kernel, id: Task | null, held: boolean): Steps {
  if (k.point(k.site)) yield;
  const task = unterminated(k, id, "D.11(9)");
  k.sharing?.write(task.resource + Part.Settings);
  k.sharing?.claim(task.resource + Part.Control);
  if (task.held === held) return;
  task.held = held;
  updatePriority(k, task);
  if (!held && task.state === "ready") k.scheduler.setPriority(task, task.priority, "tail");
  if (finishOperation(k)) yield;
}

export function hold(k: Kernel, id: Task | null): Steps {
  return setHeld(k, id, true);
}

export function continueTask(k: Kernel, id: Task | null): Steps {
  return setHeld(k, id, false);
}

export function* isHeld(k: Kernel, id: Task | null): Steps<boolean> {
  if (k.point(k.site)) yield;
  const task = unterminated(k, id, "D.11(9)");
  k.sharing?.read(task.resource + Part.Settings);
  return task.held;
}

export function* yieldProcessor(k: Kernel): Steps {
  if (k.point(k.site)) yield;
  k.potentiallyBlocking("Yield", k.site);
  if (goToTail(k)) yield;
}

export function* yieldToHigher(k: Kernel): Steps {
  if (k.point(k.site)) yield;
  if (k.pinned === 0 && k.scheduler.yieldToHigher()) yield;
}

export function isRoundRobin(k: Kernel, priority: number): boolean {
  return k.policies.dispatchingAt(priority) === "round-robin";
}

export function setQuantum(k: Kernel, low: number, high: number, quantum: Whole): void {
  for (let priority = low; priority <= high; priority++) k.quanta[priority] = Math.max(Number(quantum), 1);
}

export function actualQuantum(k: Kernel, priority: number): Whole {
  return whole(k.quanta[priority] ?? DEFAULT_QUANTUM);
}

export function* setDeadline(k: Kernel, deadline: Whole, id: Task | null): Steps {
  if (k.point(k.site)) yield;
  const task = unterminated(k, id, "D.2.6(32)");
  k.sharing?.write(task.resource + Part.Settings);
  task.deadline = deadline >= LAST_TIME ? Infinity : Number(deadline);
  k.scheduler.setPriority(task, task.priority, "head");
  if (finishOperation(k)) yield;
}

export function getDeadline(k: Kernel, id: Task | null): Whole {
  const task = unterminated(k, id, "D.2.6(32)");
  k.sharing?.read(task.resource + Part.Settings);
  return task.deadline === Infinity ? LAST_TIME : whole(task.deadline);
}

export function getCpu(k: Kernel, id: Task | null): number {
  return unterminated(k, id, "D.16.1(30)").cpu;
}
