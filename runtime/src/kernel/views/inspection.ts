// Runs a piece of the program for a debugger or a snapshot.
import { runNow } from "../state/frames";
import type { MaybeSteps, Member } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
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

/** Null if that cannot be told. */
export function barrierValue(k: WatchedState, object: ProtectedObject, entry: number, member: Member): boolean | null {
  const declaration = object.type.entries[entry];
  if (declaration.barrierHasEffects) {
    const queue = object.queues.find(entry, member);
    return queue?.first ? queue.open : null;
  }
  try {
    return inspect(k, () => declaration.barrier(object.data, member));
  } catch {
    // It raises, or its body is not elaborated yet.
    return null;
  }
}
