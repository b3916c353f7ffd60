/** What the pictures need from whatever holds them: an editor's panel, or a web page. */
import type { Snapshot } from "../../../runtime/src/kernel";
import type { TimelinePage } from "../../../server/src/debug/protocol";

export interface Showing {
  /** A few words on the run, such as "Stopped at 2 s". */
  readonly status: string;
  /** Without it there is no run to draw. */
  readonly snapshot?: Snapshot;
  /** The number of the next event. Without it, no event lies ahead, and the timeline opens at its start. */
  readonly now?: number;
  /** The run has moved on since the snapshot. */
  readonly stale?: boolean;
}

export type PaneName = "eggshell" | "timeline";

export interface Preferences {
  readonly hidden: readonly PaneName[];
  /** The eggshell's share of the room. Without it, the eggshell takes what it needs, up to half. */
  readonly split?: number;
  readonly eggshellZoom: number;
  readonly eventsZoom: number;
  readonly toScale: boolean;
}

export interface PicturesHost {
  /** Undefined if the run is gone. */
  events(from: number, count: number): Promise<TimelinePage | undefined>;
  goToEvent(sequence: number): void;
  reveal(site: number): void;
  remember?(preferences: Preferences): void;
}
