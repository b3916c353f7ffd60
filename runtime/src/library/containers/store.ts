// What every container keeps besides its elements: its bound, its tampering count, and its place in race detection.
import { IN_LIBRARY, type Kernel } from "../../kernel";
import { type Bodies, plain, pure } from "../builtin";
import { capacityError, programError } from "../predefined-exceptions";

export abstract class Store {
  /** The loops and callbacks in progress. It is kept here so that two tasks may iterate at once without a race. */
  busy = 0;

  constructor(readonly bound: number) {}

  abstract get length(): number;

  noteRead(k: Kernel): this {
    if (k.races !== null) k.read(this, "length", IN_LIBRARY);
    return this;
  }

  /** Before `growth` elements are added, or any are removed or moved (RM A.18.2(90)). */
  change(k: Kernel, growth = 0): this {
    if (this.busy > 0) programError(k, "attempt to tamper with cursors: the container is being iterated over");
    if (this.length + growth > this.bound) capacityError(k, `the container's capacity is ${this.bound}`);
    if (k.races !== null) k.write(this, "length", IN_LIBRARY);
    return this;
  }
}

export const stores: Bodies = {
  length: plain((k, store: Store) => store.noteRead(k).length),
  check_change: plain((k, store: Store, growth: number) => store.change(k, growth)),
  is_busy: pure((store: Store) => store.busy > 0),
  lock: pure((store: Store) => store.busy++),
  unlock: pure((store: Store) => store.busy--),
};
