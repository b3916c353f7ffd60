// Execution-time timers (RM D.14.1) and group budgets (RM D.14.2): handlers that run when tasks have computed so long.
import type { Kernel } from "../kernel";
import type { Handler, Whole } from "../program";
import type { Task } from "../task";
import { startAgent } from "../task-stages";
import { timeUsedBy, whole } from "./clocks";
import { callHandler } from "./interrupts";
import { unterminated } from "./task-ids";

interface Alarm {
  remaining(): number;
  ring(): void;
}

/** The alarms that are set. They are looked at whenever execution time is charged, at least every millisecond. */
function alarms(k: Kernel): Set<Alarm> {
  return k.state(alarms, () => {
    const set = new Set<Alarm>();
    k.watchExecutionTime = () => {
      for (const alarm of set) if (alarm.remaining() <= 0 && set.delete(alarm)) alarm.ring();
    };
    return set;
  });
}

function setAlarm(k: Kernel, alarm: Alarm): void {
  k.approximation = "the program measures execution time";
  alarms(k).add(alarm);
  k.watchExecutionTime?.();
}

function runHandler(k: Kernel, name: string, handler: Handler | null): void {
  if (handler !== null) startAgent(k, name, "handler", () => callHandler(k, handler));
}

export class CpuTimer implements Alarm {
  setting: { readonly task: Task; readonly time: number; readonly handler: Handler } | null = null;

  constructor(private readonly k: Kernel) {}

  remaining(): number {
    return this.setting === null ? 0 : Math.max(this.setting.time - timeUsedBy(this.k, this.setting.task), 0);
  }

  ring(): void {
    runHandler(this.k, "execution-time timer", this.setting?.handler ?? null);
    this.setting = null;
  }
}

export function createCpuTimer(k: Kernel): CpuTimer {
  return new CpuTimer(k);
}

export function setCpuTimer(k: Kernel, timer: CpuTimer, id: Task | null, time: Whole, handler: Handler | null): void {
  const task = unterminated(k, id, "D.14.1(25)");
  cancelCpuTimer(k, timer);
  if (handler === null) return;
  timer.setting = { task, time: Number(time), handler };
  setAlarm(k, timer);
}

/** Returns whether the timer was set. */
export function cancelCpuTimer(k: Kernel, timer: CpuTimer): boolean {
  timer.setting = null;
  return alarms(k).delete(timer);
}

export function cpuTimerHandler(_k: Kernel, timer: CpuTimer): Handler | null {
  return timer.setting?.handler ?? null;
}

export function cpuTimeRemaining(_k: Kernel, timer: CpuTimer): Whole {
  return whole(timer.remaining());
}

export class GroupBudget implements Alarm {
  handler: Handler | null = null;
  /** Each member, with its execution time when the budget was last brought up to date. */
  private readonly charged = new Map<Task, number>();
  private budget = 0;

  constructor(private readonly k: Kernel) {}

  /** A task leaves its group when it terminates (RM D.14.2(27)). */
  members(): Task[] {
    return [...this.charged.keys()].filter(({ state }) => state !== "terminated");
  }

  /** Returns false if the task belongs to another group. */
  addTask(id: Task | null): boolean {
    const task = unterminated(this.k, id, "D.14.2(32)");
    const groups = groupsOfTasks(this.k);
    if (groups.has(task)) return groups.get(task) === this;
    groups.set(task, this);
    this.charged.set(task, timeUsedBy(this.k, task));
    return true;
  }

  /** Returns false if the task is not a member. */
  removeTask(id: Task | null): boolean {
    const task = unterminated(this.k, id, "D.14.2(32)");
    this.remaining();
    return this.charged.delete(task) && groupsOfTasks(this.k).delete(task);
  }

  replenish(budget: Whole): void {
    const wasLoaded = this.remaining() > 0;
    this.budget = Math.max(Number(budget), 0);
    if (wasLoaded || this.budget > 0) setAlarm(this.k, this);
  }

  remaining(): number {
    for (const [task, before] of this.charged) {
      const used = timeUsedBy(this.k, task);
      this.budget = Math.max(this.budget - (used - before), 0);
      if (task.state === "terminated") this.charged.delete(task);
      else this.charged.set(task, used);
    }
    return this.budget;
  }

  ring(): void {
    runHandler(this.k, "group budget", this.handler);
  }

  finalize(): void {
    for (const task of this.members()) this.removeTask(task);
    alarms(this.k).delete(this);
  }
}

function groupsOfTasks(k: Kernel): WeakMap<Task, GroupBudget> {
  return k.state(groupsOfTasks, () => new WeakMap());
}

export function groupOf(k: Kernel, id: Task | null): GroupBudget | null {
  return groupsOfTasks(k).get(unterminated(k, id, "D.14.2(32)")) ?? null;
}
