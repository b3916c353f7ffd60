/**
 * The jobs that a front door hands to a worker, and what the worker answers. All of it is plain data.
 *
 * The editor forks `ada-tasking serve`, sends one Job and then any Input, and reads JobMessages until a last one:
 * `refused`, `failed`, `checked`, `finished` or `explored`. To stop a job it sends `stop`, or kills the process.
 */
import type { Report, ReportedFinding } from "../../../runtime/src/explore";
import type { Cause, Finding, KernelEvent, Snapshot, SourcePosition } from "../../../runtime/src/kernel";
import type { Severity } from "../syntax/diagnostic";
import type { Recording } from "./recorder";
import type { Summary } from "./summary";

export interface Sources {
  /** The program's files. The main subprogram is looked for in these. A buffer with no file goes by its URI. */
  readonly files: readonly string[];
  /** Unsaved text, which stands in for the file of that path. */
  readonly buffers?: readonly { readonly path: string; readonly text: string }[];
  /** Folders in which to look for the units that the files name. */
  readonly include?: readonly string[];
  readonly main?: string;
  /** Imported subprograms do nothing, and objects at literal addresses are plain variables. */
  readonly stubImports?: boolean;
  /** Paths. The program gets a copy of each, under its simple name. */
  readonly dataFiles?: readonly string[];
}

export const DEFAULT_TIME_LIMIT_SECONDS = 15;
export const DEFAULT_OUTPUT_LIMIT = 1_000_000;
export const DEFAULT_EXPLORE_SECONDS = 10;

export interface RunJob {
  readonly kind: "run";
  readonly sources: Sources;
  readonly seed?: number;
  readonly replay?: string;
  readonly strict?: boolean;
  /** Seconds of virtual time. */
  readonly until?: number;
  /** Delays take as long as they say. The run then has no time limit by default. */
  readonly realTime?: boolean;
  /** Seconds of wall time, not counting waits for input. 0 is no limit. */
  readonly timeLimit?: number;
  /** Characters. 0 is no limit. */
  readonly outputLimit?: number;
  /** What Ada.Command_Line gives the program. */
  readonly arguments?: readonly string[];
  /** The output goes to a stream of bytes: one that is not UTF-8 comes escaped, as in runtime/src/values/bytes.ts. */
  readonly keepsBytes?: boolean;
  /** Send a snapshot a few times a second. */
  readonly snapshots?: boolean;
  readonly events?: boolean;
  /** Measure response times and the like, for the `summary` of the last message. */
  readonly summary?: boolean;
  /** Keep the first events, for the `recording` of the last message. */
  readonly record?: boolean;
  /** Pause a run that floods its output with lines that repeat: see `Held`. */
  readonly holdRepeats?: boolean;
}

export interface ExploreJob {
  readonly kind: "explore";
  readonly sources: Sources;
  readonly seconds?: number;
  readonly schedules?: number;
  readonly depth?: number;
  readonly until?: number;
  readonly anyTiming?: boolean;
  readonly strict?: boolean;
  /** Whether the different outputs are worth the rest of the budget, once there is a verdict. */
  readonly wantsOutputs?: boolean;
  /** The standard input of every schedule. */
  readonly input?: string;
}

export interface CheckJob {
  readonly kind: "check";
  /** Files and folders. */
  readonly paths: readonly string[];
  readonly include: readonly string[];
  readonly severities: readonly (readonly [code: string, severity: Severity | "off"])[];
}

export type Job = RunJob | ExploreJob | CheckJob;

/** The answer to `needs-input`. Null ends the input. */
export interface Input {
  readonly kind: "input";
  readonly text: string | null;
}

/** Asks for an early end, with the result so far. */
export interface Stop {
  readonly kind: "stop";
}

export interface Extent extends SourcePosition {
  readonly endLine: number;
  readonly endColumn: number;
}

/** A diagnostic with its spans turned into lines and columns. */
export interface PlacedDiagnostic extends Extent {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly notes: readonly string[];
  readonly rm?: string;
  readonly related: readonly (Extent & { readonly message: string })[];
  /** The text of its first line. */
  readonly excerpt: string;
}

export type RunLimit = "until" | "output" | "time" | "tasks" | "steps";

export type Ending =
  | { readonly kind: "completed"; readonly exitStatus: number }
  /** The last finding is a deadlock, a livelock or, in a replay, a starvation. */
  | { readonly kind: "stuck" }
  | { readonly kind: "stopped" }
  /** Show first the `cause`, which says why the program had not ended; then which limit it was, and how to raise it. */
  | { readonly kind: "limit"; readonly limit: RunLimit; readonly message: string; readonly cause?: Cause };

export type { Report as Exploration, ReportedFinding as ExploredFinding };

export type JobMessage =
  /** The program is illegal, or uses what cannot be simulated. */
  | { readonly kind: "refused"; readonly diagnostics: readonly PlacedDiagnostic[] }
  /** `input`: a missing file, no main subprogram, a foreign token. `memory`: the heap is full. */
  | { readonly kind: "failed"; readonly cause: "input" | "memory" | "internal"; readonly message: string }
  /** Comes first in a run or a search. Every later `site` is an index into `sites`, or -1 for no place. */
  | {
      readonly kind: "started";
      readonly main: string;
      readonly sites: readonly SourcePosition[];
      readonly files?: readonly string[];
    }
  | { readonly kind: "output"; readonly stream: "output" | "error"; readonly text: string }
  /** Something that the user should know and that is no fault, such as a stub. */
  | { readonly kind: "notice"; readonly text: string; readonly at?: SourcePosition }
  /** After `lines` that were not sent. A `needs-input` follows: any text lets the run go on, not to be held again. */
  | { readonly kind: "held"; readonly lines: number }
  | { readonly kind: "needs-input" }
  | { readonly kind: "finding"; readonly finding: Finding }
  | { readonly kind: "events"; readonly events: readonly KernelEvent[] }
  | { readonly kind: "snapshot"; readonly snapshot: Snapshot }
  /** `snapshot` is there when the job asked for snapshots, and after a limit. */
  | {
      readonly kind: "finished";
      readonly ending: Ending;
      readonly replay: string;
      readonly snapshot?: Snapshot;
      readonly summary?: Summary;
      readonly recording?: Recording;
    }
  /** `fraction` runs from 0 to 1. */
  | { readonly kind: "progress"; readonly text: string; readonly fraction: number }
  | { readonly kind: "explored"; readonly exploration: Report; readonly seconds: number }
  | { readonly kind: "checked"; readonly diagnostics: readonly PlacedDiagnostic[]; readonly files: number };

export type MessageOf<Kind extends JobMessage["kind"]> = Extract<JobMessage, { kind: Kind }>;
