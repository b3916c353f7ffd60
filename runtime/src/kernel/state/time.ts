// Virtual time, in nanoseconds, and the fuel that computing spends.
import type { Whole } from "./program";

/** The virtual time that one iteration of a loop takes, in nanoseconds. */
export const TIME_PER_FUEL = 100;
/** What each reading adds to a clock that creeps in the explorer's model. */
export const CREEP = 1000;
export const FULL_TANK = 10_000;

/** The kernel keeps time in a double, which past 104 days is coarser than a nanosecond. A delay is never cut short. */
export function notBefore(time: Whole): number {
  const rounded = Number(time);
  return rounded >= time ? rounded : rounded + Math.abs(rounded) * Number.EPSILON;
}

/** Real_Time.Time_Last. */
export const END_OF_TIME = 2 ** 63;
