// Execution-time timers (RM D.14.1) and group budgets (RM D.14.2): handlers that run when tasks have computed so long.
import { ringAlarms, timeLeft, timeUsedBy } from "../constructs/alarms";
import type { Core } from "../constructs/core";
import type { Alarm, CpuTimer, GroupBudget } from "../state/handlers";
import type { Handler, Whole } from "../state/program";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { WatchedState } from "../watchers/watched-state";
import { unterminated } from "./task-ids";
import { toWhole } from "../../values/integers";

const RM = "D.14.2(32)";

function setAlarm(k: Core, alarm: Alarm): void {
  k.approximation = "the program measures execution time";
  ringAlarms(k, (k.alarms ??= new Set()).add(alarm));
}

export function createCpuTimer(): CpuTimer {
  return { kind: "timer", setting: null };
}

export function setCpuTimer(k: Core, timer: CpuTimer, id: Task | null, time: Whole, handler: Handler | null): void {
  const task = unterminated(k, id, "D.14.1(25)");
  cancelCpuTimer(k, timer);
  if (handler === null) return;
  timer.setting = { task, time: Number(time), handler };
  setAlarm(k, timer);
}

/** Returns whether the timer was set. */
export function cancelCpuTimer(k: RunState, timer: CpuTimer): boolean {
  timer.setting = null;
  return k.alarms?.delete(timer) ?? false;
}

export function cpuTimerHandler(_k: RunState, timer: CpuTimer): Handler | null {
  return timer.setting?.handler ?? null;
}

export function timeRemaining(k: RunState, alarm: Alarm): Whole {
  return toWhole(timeLeft(k, alarm));
}

export function createGroupBudget(cpu: number): GroupBudget {
  return { kind: "budget", cpu, handler: null, charged: new Map(), budget: 0 };
}

/** A task leaves its group when it terminates (RM D.14.2(27)). */
export function membersOf(group: GroupBudget): Task[] {
  return [...group.charged.keys()].filter(({ state }) => state !== "terminated");
}

/** Returns false if the task belongs to another group. */
export function joinGroup(k: WatchedState, group: GroupBudget, id: Task | null): boolean {
  const task = unterminated(k, id, RM);
  if (task.group !== null) return task.group === group;
  task.group = group;
  group.charged.set(task, timeUsedBy(k, task));
  return true;
}

/** Returns false if the task is not a member. */
export function leaveGroup(k: WatchedState, group: GroupBudget, id: Task | null): boolean {
  const task = unterminated(k, id, RM);
  timeLeft(k, group);
  if (!group.charged.delete(task)) return false;
  task.group = null;
  return true;
}

export function replenish(k: Core, group: GroupBudget, budget: Whole): void {
  const wasLoaded = timeLeft(k, group) > 0;
  group.budget = Math.max(Number(budget), 0);
  if (wasLoaded || group.budget > 0) setAlarm(k, group);
}

export function disband(k: WatchedState, group: GroupBudget): void {
  for (const task of membersOf(group)) leaveGroup(k, group, task);
  k.alarms?.delete(group);
}

export function groupOf(k: WatchedState, id: Task | null): GroupBudget | null {
  return unterminated(k, id, RM).group;
}
