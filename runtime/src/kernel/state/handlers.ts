// What calls a protected handler: interrupts, timing events, execution-time timers and group budgets.
import type { VectorClock } from "./locations";
import type { Handler, Whole } from "./program";
import type { Resource } from "./resources";
import type { Task } from "./task";

export interface Attachment {
  readonly handler: Handler;
  /** Whether the aspect Attach_Handler made it. */
  readonly isStatic: boolean;
}

export interface TimingEvent {
  readonly resource: Resource;
  time: Whole;
  handler: Handler | null;
  agent: Task | null;
  clock: VectorClock | null;
}

export interface CpuTimer {
  readonly kind: "timer";
  setting: { readonly task: Task; readonly time: number; readonly handler: Handler } | null;
}

export interface GroupBudget {
  readonly kind: "budget";
  /** Only execution on this processor counts (RM D.14.2(21)). */
  readonly cpu: number;
  handler: Handler | null;
  /** Each member, with its execution time when the budget was last brought up to date. */
  readonly charged: Map<Task, number>;
  budget: number;
}

export type Alarm = CpuTimer | GroupBudget;
