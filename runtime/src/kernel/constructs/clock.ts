// The passing of virtual time.
import type { Deadline, Whole } from "../state/program";
import { CLOCK } from "../state/resources";
import type { RunState } from "../state/run-state";
import { notBefore } from "../state/time";
import { ringAlarms } from "./alarms";
import type { Core } from "./core";

/** The deadline of a relative delay. */
export function after(k: RunState, duration: Whole): Deadline {
  // A search of states may leave times out, and must still know that this one has passed.
  if (duration <= 0 && k.timeIsLocal && k.schedule.loopsRun) return -Infinity;
  if (duration > 0 && k.schedule.loopsRun) k.step.madeDeadline = true;
  return (duration > 0 ? k.now : k.knownTime) + notBefore(duration);
}

/** Brings the clock up to date with the fuel that the running task has spent. */
export function settleTime(k: Core): void {
  const spent = k.takeSpentTime();
  k.time += spent;
  k.current.executionTime += spent;
  if (k.alarms !== null) ringAlarms(k, k.alarms);
  if (k.time > k.untilTime) k.end({ kind: "limit", limit: "until" });
}

/** Jumps the clock, and readies the tasks that were waiting for that. */
export function advanceTime(k: Core, time: number): void {
  k.creep = Math.max(k.time + k.creep - time, 0);
  k.time = Math.min(time, k.untilTime);
  if (time > k.untilTime) return k.end({ kind: "limit", limit: "until" });
  k.sharing?.passTime();
  k.sharing?.spinners.wake(CLOCK);
  expireTimers(k);
}

/** Readies the tasks whose time has come. */
export function expireTimers(k: Core): void {
  while (k.timers.earliest <= k.now) {
    for (const task of k.scheduler.inAnyOrder(k.timers.takeEarliest())) {
      k.events?.noteExpiry(task);
      if (k.time <= k.history.dozeEnd && (task.state !== "delayed" || task.role === "timer"))
        k.history.timedOutInDoze = true;
      k.scheduler.add(task);
    }
  }
}
