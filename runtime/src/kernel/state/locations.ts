// What the race detector remembers of each variable.
import type { Site } from "../../values/exceptions";
import type { Resource } from "./resources";
import type { Task } from "./task";

/** By task index: the latest epoch of that task that is known to have signalled. */
export type VectorClock = number[];

/** Something that carries signals from one task to another. */
export interface Carrier {
  clock: VectorClock | null;
}

export interface Access {
  readonly task: Task;
  epoch: number;
  site: Site;
  name: string;
}

/** A scalar variable or component. */
export class Location implements Carrier {
  clock: VectorClock | null = null;
  write: Access | null = null;
  /** Each task's latest read since that write. */
  reads: Access[] = [];

  constructor(readonly resource: Resource) {}
}
