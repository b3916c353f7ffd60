// Runs a piece of the program for a debugger or a snapshot.
import { runNow } from "../state/frames";
import type { MaybeSteps } from "../state/program";
import { FULL_TANK } from "../state/time";
import type { WatchedState } from "../watchers/watched-state";

/** The loop iterations that one inspection may run. */
const INSPECTION_FUEL = 100 * FULL_TANK;

/** Evaluates the program's code for a view: with no scheduling, locking, events or findings, and at no cost in time. */
export function inspect<Result>(k: WatchedState, evaluate: () => MaybeSteps<Result>): Result {
  const { current, events, sharing, races, fuel, points, site, inspecting } = k;
  const saved = { site: current.site, failure: current.failure, abortDeferral: current.abortDeferral };
  Object.assign(k, { events: null, sharing: null, races: null, fuel: INSPECTION_FUEL, inspecting: true });
  Object.assign(current, { failure: null, abortDeferral: 1 });
  k.pinned++;
  try {
    return runNow(k, evaluate());
  } finally {
    k.pinned--;
    Object.assign(k, { events, sharing, races, fuel, points, site, inspecting });
    Object.assign(current, saved);
  }
}
