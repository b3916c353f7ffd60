/** What the extension and the page of pictures say to each other. */
import type { Snapshot } from "../../runtime/src/kernel";
import type { TimelineEvent } from "../../server/src/debug/protocol";

export interface ToPage {
  readonly snapshot: Snapshot;
  readonly events: readonly TimelineEvent[];
  readonly now: number;
  readonly ended: boolean;
}

export type FromPage =
  | { readonly kind: "ready" }
  | { readonly kind: "go-to-event"; readonly sequence: number }
  | { readonly kind: "reveal"; readonly site: number };
