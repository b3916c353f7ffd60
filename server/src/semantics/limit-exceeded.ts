/** Thrown where legal text would take more time or memory than syntax/limits.ts allows. */
import type { Diagnostic } from "../syntax/diagnostic";
import type { Span } from "../syntax/source";

/** Its message completes "this ...", as "number has too many digits" does. */
export class LimitExceeded extends Error {
  at(at: Span): Diagnostic {
    return { code: "input-limit", severity: "error", at, message: `this ${this.message}, which is past the limit` };
  }
}
