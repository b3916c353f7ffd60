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
  readonly stubImports?: boolean;
  readonly dataFiles?: readonly string[];
  readonly stopOnEntry?: boolean;
  /** The whole of standard input. Without it the debugger asks for each line. */
  readonly input?: string;
  readonly noDebug?: boolean;
  readonly buffers?: Sources["buffers"];
  /** Start at the event with this number. */
  readonly stopAtEvent?: number;
  /** Send `adaTasking/state` at each stop and at the end. */
  readonly sendState?: boolean;
  /** Pause a move, or end a run with `noDebug`, that floods the console with lines that repeat. */
  readonly holdRepeats?: boolean;
}

/** A selection goes by a name of its own, because it may need the unit that its file holds. */
export const SELECTION = "#selection";

/** The file that a source of the program is, or is a selection of. */
export function documentOf(file: string): string {
  return file.endsWith(SELECTION) ? file.slice(0, -SELECTION.length) : file;
}

export enum Request {
  Snapshot = "adaTasking/snapshot",
  /** Takes `from` and `count`, and answers a TimelinePage with `now`. */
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
  /** A move is taking a while, so the last state is out of date. */
  Moving = "adaTasking/moving",
  NeedsInput = "adaTasking/needsInput",
}

/** `told` is absent when only the scheduler cares about the event. */
export type TimelineEvent = KernelEvent & { readonly taskName: string; readonly told?: string };

export const EVENTS_PER_PAGE = 2000;

/** The sequence numbers of the events that are kept: from `first` up to, but without, `end`. */
export interface TimelineExtent {
  readonly first: number;
  readonly end: number;
}

/** The events that can repeat for ever, in the replay of a starvation or livelock. `to` is the finding, once it is known. */
export interface Cycle {
  readonly from: number;
  readonly to?: number;
}

export interface TimelinePage extends TimelineExtent {
  readonly events: readonly TimelineEvent[];
  readonly from: number;
  /** The run went on past `end`, and the rest was not recorded. */
  readonly cut?: boolean;
  readonly cycle?: Cycle;
}

/** A snapshot for the views, with the places of the sites that it names. */
export interface Scene {
  readonly snapshot: Snapshot;
  readonly sites: Readonly<Record<number, SourcePosition | undefined>>;
  /** The tasks and objects that were left out to keep it small. */
  readonly omitted?: number;
}

/** It has no events: a view that shows them asks for the pages that it needs. */
export interface DebugState extends Scene {
  /** The number of the next event. Those from here on were seen before the debugger went back. */
  readonly now: number;
  readonly replay: string;
  /** What the program has been given, which a replay needs again. */
  readonly input: string;
  readonly files: readonly string[];
  readonly cycle?: Cycle;
  readonly ended: boolean;
}
