/** Ends Ada code that never returns to the kernel, such as a huge `for` loop, and leaves its state readable. */
import { workers } from "../host";

export const TIMED_OUT = Symbol("timed out");

export function within<Result>(milliseconds: number, work: () => Result): Result | typeof TIMED_OUT {
  const done = workers.within(milliseconds, work);
  return done ? done.result : TIMED_OUT;
}
