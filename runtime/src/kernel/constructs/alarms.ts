// Execution-time timers and group budgets ring when execution time is charged, which is at least every millisecond.
import type { Alarm } from "../state/handlers";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { Core } from "./core";
import { callHandler } from "./interrupts";
import { startAgent } from "./task-stages";

export function timeUsedBy(k: RunState, task: Task): number {
  return task.executionTime + (task === k.current && !k.inspecting ? k.now - k.time : 0);
}

export function timeLeft(k: RunState, alarm: Alarm): number {
  if (alarm.kind === "timer") {
    return alarm.setting === null ? 0 : Math.max(alarm.setting.time - timeUsedBy(k, alarm.setting.task), 0);
  }
  for (const [task, before] of alarm.charged) {
    const used = timeUsedBy(k, task);
    if (task.processor === alarm.cpu) alarm.budget = Math.max(alarm.budget - (used - before), 0);
    if (task.state === "terminated") alarm.charged.delete(task);
    else alarm.charged.set(task, used);
  }
  return alarm.budget;
}

export function ringAlarms(k: Core, alarms: Set<Alarm>): void {
  for (const alarm of alarms) if (timeLeft(k, alarm) <= 0 && alarms.delete(alarm)) ring(k, alarm);
}

function ring(k: Core, alarm: Alarm): void {
  const handler = alarm.kind === "timer" ? alarm.setting?.handler : alarm.handler;
  const name = alarm.kind === "timer" ? "execution-time timer" : "group budget";
  if (handler)
    startAgent(k, name, "handler", () =>
      callHandler(k, handler, `the ${name}`, alarm.kind === "timer" ? "D.14.1" : "D.14.2"),
    );
  if (alarm.kind === "timer") alarm.setting = null;
}
