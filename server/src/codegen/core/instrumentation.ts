// What the debugger adds to a program. The generator calls it for the user's code only.
import type { Package, Subprogram, Type } from "../../semantics/model";
import type { Span } from "../../syntax/source";
import type { Context } from "./context";
import type { Statements } from "./text";

export interface BodyDescription {
  /** A subprogram or entry, a task type, or the package that a library unit declares or completes. */
  readonly of: Subprogram | Type | Package;
  readonly at: Span;
}

/**
 * Both may `yield`, as every function that holds such a hook is a generator. `cx.scope` lists the objects around the
 * place, and `compileWatch` compiles an expression there.
 */
export interface Instrumentation {
  /** What to run before a statement or an object declaration. */
  before(cx: Context, at: Span): Statements;
  /**
   * Wraps the code of a body, which `compile` gives. That code may leave by `return`, and declares functions
   * that later units call, so a package's must not be put in a block: `compile` is then only its statements.
   */
  around(cx: Context, body: BodyDescription, compile: () => Statements): Statements;
}
