// The one place through which generated code reads and writes an object.
import type { Expression } from "../../semantics/model";
import type { Context } from "../core/context";
import type { Code } from "../core/text";
import type { Name, Place } from "../expressions/names";
import { firstRevision } from "./first-revision";
import { watchesAll } from "./privacy";
import { watchedAccesses } from "./watched-accesses";

export interface Accesses {
  /** Whether to evaluate the name involves the kernel. `read` then gives its value. */
  isObserved(cx: Context, name: Name): boolean;
  read(cx: Context, name: Name): Code;
  load(cx: Context, name: Name, place: Place): Code;
  store(cx: Context, name: Name, place: Place, code: Code): Code;
  /** Assigns the value `source` to the composite `object`. `assign` gives the code that copies a value there. */
  compositeStore(cx: Context, name: Expression, object: Code, source: Code, assign: (source: Code) => Code): Code;
}

export function accesses(cx: Context): Accesses {
  return watchesAll(cx.program) ? watchedAccesses : firstRevision;
}
