// The limits of the JavaScript engine's own stack and heap.

/** Firefox has an error of its own for this. */
export function isStackOverflow(caught: unknown): boolean {
  return caught instanceof RangeError
    ? caught.message.includes("call stack")
    : caught instanceof Error && caught.name === "InternalError";
}

/** No Ada handler takes it. */
export class TooManyObjects extends Error {
  constructor(readonly limit: number) {
    super("too many allocated objects");
  }
}

const allocations = { unfreed: 0, limit: Infinity };

/** For a host where a full heap cannot be survived: in a browser it takes the whole page with it. */
export function limitAllocations(limit: number): void {
  allocations.limit = limit;
}

export function countAllocation(): void {
  if (++allocations.unfreed > allocations.limit) throw new TooManyObjects(allocations.limit);
}

export function countDeallocation(): void {
  allocations.unfreed--;
}
