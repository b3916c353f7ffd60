// Readings of the clock in a search of states. Two states that differ only by a shift in time are the same state, so a
// time has to be told from other numbers, and the search has to learn whether the program can notice such a shift.
import type { Whole } from "./program";

/** It stands where generated code has a `Whole`. There is one for each value, so that `===` works. */
export class Instant {
  constructor(
    readonly value: Whole,
    /** On the kernel's clock. */
    readonly time: number,
  ) {}

  valueOf(): Whole {
    return this.value;
  }

  toString(): string {
    return `${this.value}`;
  }
}

/** How much of time a program can see: nothing, the distances between times, or their values too. */
export const TimeSense = { None: 0, Relative: 1, Absolute: 2 } as const;
export type TimeSense = (typeof TimeSense)[keyof typeof TimeSense];

/** No run gets this far: a time beyond it means never, or long ago. */
export const NEVER = 2 ** 62;

export class Instants {
  sense: TimeSense = TimeSense.None;
  /** The greatest age at which an instant has been used. Older ones are as good as forgotten. */
  oldestUse = 0;
  private readonly known = new Map<Whole, Instant>();

  constructor(private readonly clock: { readonly now: number }) {}

  get size(): number {
    return this.known.size;
  }

  noteUsed({ time }: Instant): void {
    this.oldestUse = Math.max(this.oldestUse, this.clock.now - time);
  }

  of(value: Whole, time: number): Whole {
    let instant = this.known.get(value);
    if (instant === undefined) this.known.set(value, (instant = new Instant(value, time)));
    return instant as unknown as Whole;
  }

  notice(sense: TimeSense): void {
    if (sense > this.sense) this.sense = sense;
  }

  /** `time` is measured against the clock. */
  noteMeasured(time: unknown): void {
    if (time instanceof Instant) this.noteUsed(time);
    else if (Math.abs(Number(time)) < NEVER) this.notice(TimeSense.Absolute);
  }
}
