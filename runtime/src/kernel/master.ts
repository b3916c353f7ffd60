// Masters (RM 7.6.1, 9.3): what a construct must await and finalize before it is left.
import type { MaybeSteps } from "./program";

export declare class Master {
  /** Registers an initialized object. `finalize(object)` is called when the master is left, last registered first. */
  add<T>(finalize: (object: T) => MaybeSteps, object: T): void;
  /**
   * A group of objects and tasks that is finalized at this place in the order, unless it is left or moved before.
   * An access type's collection is `master.nest()`; an allocated object is `collection.nest()`, which
   * Unchecked_Deallocation leaves; a function builds its result in a nested master, and moves it when it returns.
   */
  nest(): Master;
  /** Makes this nested master, with its objects and its unactivated tasks, the latest part of `master`. */
  moveTo(master: Master): void;
  /** Whether its finalization has begun, after which an allocator raises Program_Error (RM 4.8(10.2)). */
  readonly finalizing: boolean;
  leftBy(caught: unknown): unknown;
}
