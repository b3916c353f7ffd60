/** Where two versions of a text differ. */

/** One replacement that covers all the differences. */
export interface Difference {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

export function differenceBetween(before: string, after: string): Difference {
  const shorter = Math.min(before.length, after.length);
  const start = sharedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const kept = sharedLength(shorter - start, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { start, oldEnd: before.length - kept, newEnd: after.length - kept };
}

/** How far two texts agree. Comparing long slices is much faster than comparing characters. */
function sharedLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 4096; step >= 1; step /= 4) {
    while (length + step <= limit && agree(length, length + step)) length += step;
  }
  return length;
}
