// The clocks of Ada.Calendar (RM 9.6), Ada.Real_Time (RM D.8) and Ada.Execution_Time (RM D.14), all in nanoseconds.
import { timeUsedBy } from "../constructs/alarms";
import { chargeReading } from "../constructs/dispatching";
import type { Whole } from "../state/program";
import { CLOCK } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { CREEP } from "../state/time";
import type { WatchedState } from "../watchers/watched-state";
import { unterminated } from "./task-ids";
import { toWhole } from "../../values/integers";

const CALENDAR_ZERO = Date.UTC(2150, 0, 1) / 1000;
const FIXED_START = Date.UTC(2025, 0, 1, 12) / 1000;

const READING_FUEL = 10;

/** What Calendar.Clock reads at the start of the run. */
export function calendarOrigin(k: RunState): bigint {
  return BigInt(Math.floor(k.schedule.startTime || FIXED_START) - CALENDAR_ZERO) * 1_000_000_000n;
}

function readClock(k: WatchedState): void {
  if (k.inspecting) return;
  const task = k.current;
  chargeReading(k, READING_FUEL);
  k.history.clockReadings++;
  k.sharing?.spinners.noteRead(CLOCK);
  if (!k.schedule.anyTiming) return;
  k.sharing?.claim(CLOCK);
  task.seenTime = k.now;
}

export function realTimeClock(k: WatchedState): Whole {
  readClock(k);
  if (k.inspecting || !k.schedule.creeps) return toWhole(k.inspecting ? k.time : k.now);
  // It is no step of its own, so that a schedule means the same with a clock that stands still.
  if (!k.policies.prioritiesBind) k.strategy?.touch(CLOCK, true);
  k.creep += CREEP;
  return toWhole(k.now + k.creep - CREEP);
}

export function calendarClock(k: WatchedState): Whole {
  return toWhole(calendarOrigin(k) + BigInt(realTimeClock(k)));
}

export function executionTime(k: WatchedState, id: Task | null): Whole {
  const task = unterminated(k, id, "D.14(19)");
  readClock(k);
  // Computing takes no time in the explorer's model, but a loop that burns execution time has to end.
  if (k.sharing !== null) {
    k.approximation = "the program measures execution time";
    k.current.executionTime += 1_000_000;
    k.sharing.changed();
  }
  return toWhole(timeUsedBy(k, task));
}
