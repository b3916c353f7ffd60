/** Gives part of a search to another thread. */
import { workers } from "../host";
import type { Order } from "./order";
import type { Signals } from "./signals";

/** The new worker passes `share` to `sampleShare`, and answers with its result. */
export function delegate<Share, Result>(share: Share, signals: Signals): Promise<Result> {
  return new Promise((message, error) => {
    workers.start({ message, error }).post({ share, signals: signals.buffer } satisfies Order<Share>);
  });
}
