/** Ends Ada code that never returns to the kernel, such as a huge `for` loop, and leaves its state readable. */
import { Script } from "node:vm";

const callWork = new Script("globalThis.adaTaskingGuardedWork()");
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const TIMED_OUT = Symbol("timed out");

export function within<Result>(milliseconds: number, work: () => Result): Result | typeof TIMED_OUT {
  if (milliseconds > LONGEST_TIMEOUT) return work();
  Object.assign(globalThis, { adaTaskingGuardedWork: work });
  try {
    return callWork.runInThisContext({ timeout: Math.max(1, Math.ceil(milliseconds)) }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return TIMED_OUT;
    throw error;
  }
}
