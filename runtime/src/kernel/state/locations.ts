// What the race detector remembers of each variable.
import { NO_SITE, type Site } from "../../values/exceptions";
import type { ProtectedObject } from "./protected-object";
import type { Resource } from "./resources";
import type { Task } from "./task";

/** By task index: the latest epoch of that task that is known to have signalled. It is replaced, never changed. */
export type VectorClock = readonly number[];

/** Something that carries signals from one task to another. */
export interface Carrier {
  clock: VectorClock | null;
}

/** A place in the text that reads or writes a variable. */
export interface Mention {
  readonly text: string;
  /** The declared name that the text starts with. The races on one such name are one finding. */
  readonly variable: string;
  readonly site: Site;
  readonly couldBeAtomic: boolean;
  /** Set where the variable is an object's existence: to write it is to end the object. */
  readonly life?: "allocated" | "task";
}

/** The library has no names of its own: it works on what the user's latest call gave it. */
export const IN_LIBRARY: Mention = { text: "", variable: "", site: NO_SITE, couldBeAtomic: false };

export interface Access {
  readonly task: Task;
  readonly epoch: number;
  readonly site: Site;
  readonly mention: Mention;
  /** The protected object whose lock keeps out every conflicting access that is made under it too. */
  readonly guard: ProtectedObject | null;
}

export type Key = string | number;

/** The key of all the components of an array at once. */
export const WHOLE: Key = "*";

const NO_READS: readonly Access[] = [];

/** A scalar variable or component. Its fields are replaced, never changed in place. */
export class Location implements Carrier {
  clock: VectorClock | null = null;
  write: Access | null = null;
  /** Each task's latest read since that write. */
  reads = NO_READS;

  constructor(
    readonly resource: Resource,
    readonly holder: object,
    readonly key: Key,
  ) {}

  overwrite(write: Access): void {
    this.write = write;
    this.reads = NO_READS;
  }
}

/** What a search of states is told, so that it can hash the locations and put them back. */
export interface LocationJournal {
  willChange(location: Location): void;
  /** The running task is about to make an access that conflicts with `earlier`, whether or not the two are ordered. */
  conflicts(earlier: Access, guard: ProtectedObject | null): void;
}
