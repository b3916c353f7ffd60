/** The first message to a worker: a job, or one share of another worker's search. */
import type { Translation } from "./compile";
import type { Job } from "./protocol";

export type Order<Share> = { readonly signals: SharedArrayBuffer } & (
  { readonly job: Job; readonly translation?: Translation } | { readonly share: Share }
);
