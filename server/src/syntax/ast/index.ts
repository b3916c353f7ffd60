/**
 * The syntax tree: plain data, with no tree-sitter node in it. Every node is a Span.
 *
 * It says what was written, not what it means: `F (X)` is one `apply`, whether it calls, indexes, slices, converts or
 * constrains. What could not be read is an `error` node, for which a diagnostic has been given already.
 */
import type { Diagnostic } from "../diagnostic";
import type { Source, Span } from "../source";
import type { ComponentList, Declaration, Parameter, Pragma, TypeDefinition, UseClause } from "./declarations";
import type { Association, Expression, Iteration } from "./expressions";
import type { Handler, SelectAlternative, Statement } from "./statements";

export type * from "./declarations";
export type * from "./expressions";
export type * from "./statements";

export interface SourceFile {
  readonly source: Source;
  readonly units: CompilationUnit[];
  /** The pragmas before the first unit or its context clause, and all those of a file with no unit. */
  readonly pragmas: Pragma[];
  readonly diagnostics: Diagnostic[];
}

export interface CompilationUnit extends Span {
  readonly kind: "compilationUnit";
  readonly context: (WithClause | UseClause | Pragma)[];
  readonly private: boolean;
  /** The parent that a subunit names. */
  readonly separate?: Expression;
  readonly item: Declaration;
  /** The pragmas that follow the item. */
  readonly pragmas: Pragma[];
  /** The procedure `Snippet` that wraps loose declarations and statements. It gets the usual with and use clauses. */
  readonly synthetic?: boolean;
}

export interface WithClause extends Span {
  readonly kind: "with";
  readonly limited: boolean;
  readonly private: boolean;
  readonly names: Expression[];
}

export type Node =
  | CompilationUnit
  | WithClause
  | Declaration
  | TypeDefinition
  | ComponentList
  | Parameter
  | Statement
  | Handler
  | SelectAlternative
  | Expression
  | Association
  | Iteration;
