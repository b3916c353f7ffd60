/** The wall time that a run may take, compiling included. */
import { DEFAULT_TIME_LIMIT_SECONDS, type JobMessage, type RunJob } from "./protocol";

/** Seconds; Infinity for none. */
export function timeLimitOf({ timeLimit, realTime }: RunJob): number {
  return (timeLimit ?? (realTime ? 0 : DEFAULT_TIME_LIMIT_SECONDS)) || Infinity;
}

/** The end of a run of which no state can be shown. `when` finishes the sentence. */
export function outOfTime(job: RunJob, when = ""): JobMessage {
  const message = `stopped at the time limit of ${timeLimitOf(job)} s${when}`;
  return { kind: "finished", ending: { kind: "limit", limit: "time", message }, replay: "" };
}
