// What a run comes to: its findings, and why it has stopped.
import type { Site } from "../../values/exceptions";
import type { Limits } from "./options";

export type FindingKind =
  "deadlock" | "livelock" | "exception" | "data-race" | "bounded-error" | "erroneous" | "starvation";

export interface Note {
  readonly message: string;
  readonly site: Site;
}

export interface Finding {
  readonly kind: FindingKind;
  readonly site: Site;
  /** The id of the task at fault. */
  readonly task: number;
  readonly message: string;
  readonly notes: readonly Note[];
  /** A paragraph of the Reference Manual, such as "9.5.1(8)". */
  readonly rm?: string;
  /** The variable of a race. A search counts the findings on one subject as one, wherever they are. */
  readonly subject?: string;
}

export type Outcome =
  /** The environment task terminated, or the program asked to exit. There may have been findings on the way. */
  | { readonly kind: "completed"; readonly exitStatus: number }
  /** Nothing new can happen. The last finding says why, unless the explorer has seen that it is meant. */
  | { readonly kind: "stuck" }
  | { readonly kind: "limit"; readonly limit: keyof Limits }
  /** A fault of the implementation. */
  | { readonly kind: "failed"; readonly error: unknown };

/** Why `advance` returned. After any but `finished`, call it again to go on. */
export type Progress =
  /** The slice is used up. */
  | { readonly kind: "running" }
  /** Instrumentation called `k.pause()`. */
  | { readonly kind: "paused" }
  | { readonly kind: "finding"; readonly finding: Finding }
  | { readonly kind: "input" }
  /** The clock is about to jump to `until`, in nanoseconds since the start. */
  | { readonly kind: "sleeping"; readonly until: number }
  | { readonly kind: "finished"; readonly outcome: Outcome };
