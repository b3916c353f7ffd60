/** What the extension and the page of pictures say to each other. */
import type { TimelinePage } from "../../server/src/debug/protocol";
import type { Preferences, Showing } from "./page/pictures-host";

export type ToPage =
  /** Answers `ready`. */
  | { readonly kind: "start"; readonly preferences: Partial<Preferences> }
  | { readonly kind: "show"; readonly showing: Showing }
  /** Answers the `need-events` with that id. */
  | { readonly kind: "events"; readonly id: number; readonly page?: TimelinePage };

export type FromPage =
  | { readonly kind: "ready" }
  | { readonly kind: "need-events"; readonly id: number; readonly from: number; readonly count: number }
  | { readonly kind: "go-to-event"; readonly sequence: number }
  | { readonly kind: "reveal"; readonly site: number }
  | { readonly kind: "remember"; readonly preferences: Preferences };
