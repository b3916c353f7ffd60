// The clocks of Ada.Calendar (RM 9.6), Ada.Real_Time (RM D.8) and Ada.Execution_Time (RM D.14), all in nanoseconds.
import { chargeReading } from "../dispatching";
import type { Kernel } from "../kernel";
import type { Whole } from "../program";
import { CLOCK } from "../resources";
import type { Task } from "../task";
import { unterminated } from "./task-ids";

const CALENDAR_ZERO = Date.UTC(2150, 0, 1) / 1000;
const FIXED_START = Date.UTC(2025, 0, 1, 12) / 1000;

const READING_FUEL = 10;

export function whole(value: number | bigint): Whole {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : BigInt(value);
}

/** The kernel keeps time in a double, which past 104 days is coarser than a nanosecond. A delay is never cut short. */
export function notBefore(time: Whole): number {
  const rounded = Number(time);
  return rounded >= time ? rounded : rounded + Math.abs(rounded) * Number.EPSILON;
}

/** What Calendar.Clock reads at the start of the run. */
export function calendarOrigin(k: Kernel): bigint {
  return BigInt(Math.floor(k.schedule.startTime || FIXED_START) - CALENDAR_ZERO) * 1_000_000_000n;
}

function readClock(k: Kernel): void {
  if (k.inspecting) return;
  const task = k.current;
  chargeReading(k, READING_FUEL);
  k.sharing?.spinners.noteRead(CLOCK);
  if (!k.schedule.anyTiming) return;
  k.sharing?.claim(CLOCK);
  task.seenTime = k.now;
}

export function realTimeClock(k: Kernel): Whole {
  readClock(k);
  return whole(k.inspecting ? k.time : k.now);
}

export function calendarClock(k: Kernel): Whole {
  return whole(calendarOrigin(k) + BigInt(realTimeClock(k)));
}

export function timeUsedBy(k: Kernel, task: Task): number {
  return task.executionTime + (task === k.current && !k.inspecting ? k.now - k.time : 0);
}

export function executionTime(k: Kernel, id: Task | null): Whole {
  const task = unterminated(k, id, "D.14(19)");
  readClock(k);
  // Computing takes no time in the explorer's model, but a loop that burns execution time has to end.
  if (k.sharing !== null) {
    k.approximation = "the program measures execution time";
    k.current.executionTime += 1_000_000;
    k.sharing.changed();
  }
  return whole(timeUsedBy(k, task));
}
