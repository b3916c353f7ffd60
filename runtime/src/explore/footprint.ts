// What a step touches, and whether two steps commute.
import { isNumberedAtFirstUse, type Resource } from "../kernel/state/resources";

/** A resource, with the lowest bit set for a write. */
export type Touch = number;

export function touchOf(resource: Resource, write: boolean): Touch {
  return 2 * resource + (write ? 1 : 0);
}

export function resourceOf(touch: Touch): Resource {
  return touch >> 1;
}

export function isWrite(touch: Touch): boolean {
  return (touch & 1) === 1;
}

/** All that a task's next step was seen to touch, under any of its choices. It is kept across schedules. */
export class Footprint {
  private readonly touches: Touch[] = [];
  /** Whether the step ends the program, and so commutes with nothing. */
  private final = false;

  /** Resources from `fresh` on did not exist before the step, so other schedules number them differently. */
  constructor(
    readonly task: number,
    private readonly fresh: Resource,
  ) {}

  include(touches: readonly Touch[], final: boolean): void {
    this.final ||= final;
    for (const touch of touches) if (!this.touches.includes(touch)) this.touches.push(touch);
  }

  isWithin(others: readonly Touch[]): boolean {
    return !this.final && this.touches.every((touch) => others.includes(touch));
  }

  conflictsWith(others: readonly Touch[]): boolean {
    if (this.final) return true;
    for (const touch of this.touches) {
      for (const other of others) {
        if (isWrite(touch | other) && this.mayBeSame(resourceOf(touch), resourceOf(other))) return true;
      }
    }
    return false;
  }

  private mayBeSame(own: Resource, other: Resource): boolean {
    if (own < this.fresh) return own === other;
    return other >= this.fresh && isNumberedAtFirstUse(own) && isNumberedAtFirstUse(other);
  }
}
