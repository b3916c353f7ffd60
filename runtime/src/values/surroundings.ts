// What the outside gives a program before it starts. It is the same for every run, and never changes.
import type { Kernel } from "../kernel";

export class Surroundings {
  constructor(
    /** By name; one character for each byte. */
    readonly files: ReadonlyMap<string, string> = new Map(),
    /** Text_IO writes the upper half of Latin-1 as UTF-8, as with GNAT's -gnatW8. */
    readonly encodesLatin1 = false,
  ) {}
}

export function surround(k: Kernel, surroundings: Surroundings): void {
  k.state(Surroundings, () => surroundings);
}

export function surroundingsOf(k: Kernel): Surroundings {
  return k.state(Surroundings, () => new Surroundings());
}
