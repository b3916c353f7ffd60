// What the language's constructs need of the kernel: the state, its watchers, and a scheduler.
import type { MaybeSteps } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
import type { Scheduler } from "../state/scheduler";
import { WatchedState } from "../watchers/watched-state";

export abstract class Core extends WatchedState {
  abstract readonly scheduler: Scheduler;
  /** What a master calls for a protected object; one function serves them all. */
  abstract readonly finalizeProtected: (object: ProtectedObject) => MaybeSteps;
}
