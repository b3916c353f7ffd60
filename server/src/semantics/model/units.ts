/** Compilation units, and what analysis gives for a file or a whole program (RM 10). */
import type { CompilationUnit, SourceFile } from "../../syntax/ast";
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Span } from "../../syntax/source";
import type { Declaration, PragmaUse } from "./declarations";
import type { Entity, Subprogram } from "./entities";

export interface Unit {
  /** The full dotted name, as written. */
  readonly name: string;
  readonly part: "declaration" | "body" | "subunit";
  readonly syntax: CompilationUnit;
  readonly declaration: Declaration;
  /** The library units that its with clauses name. `unit` is absent for one that cannot be found. */
  readonly withs: { readonly name: string; readonly at: Span; readonly unit?: Unit }[];
  /** The pragmas of its context clause and those that follow it. */
  readonly pragmas: PragmaUse[];
  readonly diagnostics: Diagnostic[];
}

/** One occurrence of a name in the source. */
export interface Reference {
  readonly at: Span;
  readonly entity: Entity;
  readonly role: "declaration" | "completion" | "use" | "call" | "accept" | "requeue" | "end";
}

export interface AnalyzedFile {
  readonly syntax: SourceFile;
  readonly units: Unit[];
  /** The configuration pragmas of the file and of the gnat.adc that governs it. */
  readonly configuration: PragmaUse[];
  /** Those of syntax and of resolution. The rules add theirs. */
  readonly diagnostics: Diagnostic[];
  /** Every name in the file, ordered by position. */
  readonly references: Reference[];
}

/** All that a main subprogram needs (RM 10.2). */
export interface Partition {
  readonly main: Subprogram;
  /** Library declarations and bodies, in an order of elaboration. Subunits are reached through their stubs. */
  readonly units: Unit[];
  /** The user's files that hold those units and their subunits. */
  readonly files: AnalyzedFile[];
  readonly configuration: PragmaUse[];
  /** Why it cannot run: a missing unit, body or subunit, or a cycle of elaboration. */
  readonly problems: Diagnostic[];
}
