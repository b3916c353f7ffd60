/** Thrown where legal text would take more time or memory than syntax/limits.ts allows. */
import type { Diagnostic } from "../syntax/diagnostic";
import { MAX_NESTING, MAX_OVERLOADS } from "../syntax/limits";
import type { Span } from "../syntax/source";

/** Its message completes "this ...", as "number has too many digits" does. */
export class LimitExceeded extends Error {
  at(at: Span): Diagnostic {
    return { code: "input-limit", severity: "error", at, message: `this ${this.message}, which is past the limit` };
  }
}

/** Most questions about a type, a subtype or a renaming follow its whole chain. */
export function checkChain<Link>(first: Link, next: (link: Link) => Link | undefined): void {
  let length = 0;
  for (let link = next(first); link; link = next(link)) {
    if (++length > MAX_NESTING) throw new LimitExceeded(`declaration ends a chain of more than ${MAX_NESTING} like it`);
  }
}

export function checkOverloads(rivals: readonly unknown[], what: string): void {
  if (rivals.length >= MAX_OVERLOADS)
    throw new LimitExceeded(`declaration follows ${MAX_OVERLOADS.toLocaleString("en")} ${what}`);
}
