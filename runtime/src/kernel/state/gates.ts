// Suspension objects (RM D.10) and synchronous barriers (RM D.10.1).
import type { VectorClock } from "./locations";
import type { Resource } from "./resources";
import type { Task } from "./task";

/** A place where tasks wait to be released. */
export class Gate {
  readonly kind = "gate";
  readonly waiting = new Map<Task, { failed: boolean }>();
  finalized = false;
  clock: VectorClock | null = null;

  constructor(
    readonly resource: Resource,
    readonly description: string,
  ) {}
}

export interface SuspensionObject {
  readonly gate: Gate;
  state: boolean;
}

export interface SynchronousBarrier {
  readonly gate: Gate;
  readonly threshold: number;
}
