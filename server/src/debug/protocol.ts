/** What the debug adapter adds to the Debug Adapter Protocol. docs/debugging.md describes it for other clients. */
import type { KernelEvent, Snapshot, SourcePosition } from "../../../runtime/src/kernel";
import type { Sources } from "../run/protocol";

export interface LaunchOptions {
  readonly program: string;
  readonly main?: string;
  readonly include?: readonly string[];
  readonly seed?: number;
  readonly replay?: string;
  readonly strict?: boolean;
  readonly stopOnEntry?: boolean;
  /** The whole of standard input. Without it the debugger asks for each line. */
  readonly input?: string;
  readonly noDebug?: boolean;
  readonly buffers?: Sources["buffers"];
  /** Start at the event with this number. */
  readonly stopAtEvent?: number;
  /** Send `adaTasking/state` at each stop and at the end. */
  readonly sendState?: boolean;
}

export enum Request {
  Snapshot = "adaTasking/snapshot",
  Timeline = "adaTasking/timeline",
  NextEvent = "adaTasking/nextEvent",
  /** Takes `sequence`. */
  GoToEvent = "adaTasking/goToEvent",
  /** Takes `threadId`. */
  RunTaskNext = "adaTasking/runTaskNext",
  /** Answers `token`. */
  ReplayToken = "adaTasking/replayToken",
  /** Takes `interrupt`. */
  FireInterrupt = "adaTasking/fireInterrupt",
  /** Takes `text`, or null for the end of the input. */
  Input = "adaTasking/input",
}

export enum Notification {
  State = "adaTasking/state",
  NeedsInput = "adaTasking/needsInput",
}

/** `told` is absent when only the scheduler cares about the event. */
export type TimelineEvent = KernelEvent & { readonly taskName: string; readonly told?: string };

/** How many of the latest events a timeline keeps, at the least. */
export const TIMELINE_LENGTH = 250_000;

export interface TimelineUpdate {
  /** These replace all that was known from the sequence number `from` on. */
  readonly events: readonly TimelineEvent[];
  readonly from: number;
  /** The number of the next event. Those from here on were seen before the debugger went back. */
  readonly now: number;
}

export interface DebugState {
  readonly snapshot: Snapshot;
  readonly timeline: TimelineUpdate;
  readonly replay: string;
  /** Only in the first state of a session. */
  readonly sites?: readonly SourcePosition[];
  readonly ended: boolean;
}

export function updated(known: readonly TimelineEvent[], { events, from }: TimelineUpdate): TimelineEvent[] {
  const kept = known.slice(0, Math.max(0, from - (known[0]?.sequence ?? 0)));
  const joins = kept.at(-1)?.sequence === from - 1;
  return (joins ? kept.concat(events) : [...events]).slice(-2 * TIMELINE_LENGTH);
}
