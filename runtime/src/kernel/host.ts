// What a host (the command line, the editor, the debugger, the explorer) gives to a run and gets back from it.
import type { Site } from "../values/exceptions";
import type { KernelEvent } from "./events";

export interface Host {
  write(text: string, stream: "output" | "error"): void;
  /** More input; null at its end; undefined if there is none yet, which makes `advance` return `input`. */
  read(): string | null | undefined;
  /** Called for each finding as it is made. */
  report?(finding: Finding): void;
  /** Events are built only when this is present. */
  listen?(event: KernelEvent): void;
}

/** Everything besides the sources and the input that decides a run. A replay token holds exactly this. */
export interface Schedule {
  /** `processor` is one virtual processor with time slices. `explorer` needs a build with the exploration hooks. */
  readonly model: "processor" | "explorer";
  /** Varies the schedule of the `processor` model; with 0 every choice is the first. */
  readonly seed: number;
  /** Bounded errors raise Program_Error. */
  readonly strict: boolean;
  /** In the `explorer` model, a delay may expire at any point. */
  readonly anyTiming: boolean;
  /** In the `explorer` model, other tasks may run between two lines of output. */
  readonly interleaveOutput: boolean;
  /** What Calendar.Clock reads at the start, in seconds since 1970; 0 stands for a fixed date. */
  readonly startTime: number;
  /**
   * The decisions that differ from the model's own, in order: the decision's number, then the task id or choice. A
   * negative value fires the interrupt with that number.
   */
  readonly overrides: readonly (readonly [decision: number, value: number])[];
}

export interface Limits {
  /** Virtual time, in seconds. */
  readonly until?: number;
  /** Characters of output. */
  readonly output?: number;
  /** Tasks alive at once; by default 500,000. */
  readonly tasks?: number;
  /** Scheduling steps of the `explorer` model. */
  readonly steps?: number;
}

export interface RunOptions extends Partial<Schedule> {
  readonly limits?: Limits;
  /** What Ada.Command_Line gives the program. */
  readonly arguments?: readonly string[];
  /** `advance` returns `sleeping` before the clock jumps, so that the host can keep pace with real time. */
  readonly paced?: boolean;
  /** `advance` returns `finding` after each finding, with the state intact. */
  readonly stopOnFinding?: boolean;
}

export type FindingKind = "deadlock" | "livelock" | "exception" | "data-race" | "bounded-error" | "erroneous";

export interface Finding {
  readonly kind: FindingKind;
  readonly site: Site;
  /** The id of the task at fault. */
  readonly task: number;
  readonly message: string;
  readonly notes: readonly { readonly message: string; readonly site: Site }[];
  /** A paragraph of the Reference Manual, such as "9.5.1(8)". */
  readonly rm?: string;
}

export type Outcome =
  /** The environment task terminated, or the program asked to exit. There may have been findings on the way. */
  | { readonly kind: "completed"; readonly exitStatus: number }
  /** A deadlock or a livelock, which is the last finding. */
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
