/** The first message to a worker: a job, or one share of another worker's search. */
import type { Translation } from "./compile";
import type { Job } from "./protocol";

export interface JobOrder {
  readonly job: Job;
  /** If the starter has compiled the program already. */
  readonly translation?: Translation;
  /** Milliseconds that the starter has spent on compiling. */
  readonly spent?: number;
}

export type Order<Share> = { readonly signals: ArrayBufferLike } & (JobOrder | { readonly share: Share });
