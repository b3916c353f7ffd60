/** What every layer reports in. The front doors turn it into text, JSON, SARIF or LSP. */
import type { Span } from "./source";

export type Severity = "error" | "warning" | "information" | "hint";

export interface RelatedPlace {
  readonly at: Span;
  readonly message: string;
}

export interface Edit {
  readonly at: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Diagnostic {
  /** Stable and kebab-case; rules/catalog.ts lists them all. */
  readonly code: string;
  readonly severity: Severity;
  readonly at: Span;
  /** One line, in the user's names: what is wrong. */
  readonly message: string;
  /** Further lines: the evidence, then what to do. */
  readonly notes?: readonly string[];
  /** The paragraph behind the rule, such as "9.5.1(8)". */
  readonly rm?: string;
  readonly related?: readonly RelatedPlace[];
  readonly fixes?: readonly Fix[];
}
