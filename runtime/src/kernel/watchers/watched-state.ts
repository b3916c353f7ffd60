// A run's state, together with those who are told what happens in it.
import { RunState } from "../state/run-state";
import type { EventStream } from "./event-stream";
import type { Host } from "./host";
import type { Races } from "./races";
import type { Sharing } from "./sharing";

export abstract class WatchedState extends RunState {
  abstract readonly host: Host;
  abstract events: EventStream | null;
  /** These two are present in the explorer's model only. */
  abstract sharing: Sharing | null;
  abstract races: Races | null;
}
