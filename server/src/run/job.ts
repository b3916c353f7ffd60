/** Starts a job in Node. */
import { loadJobs } from "./jobs-bundle";
import type { JobOrder } from "./order";
import type { Job } from "./protocol";
import { superviseJob, type JobListener, type RunningJob } from "./supervisor";

export type { ResultOf } from "./supervisor";

/** A thread takes about as long to start as a small program takes to compile, so this thread compiles meanwhile. */
async function orderFor(job: Job): Promise<JobOrder> {
  if (job.kind !== "run") return { job };
  const jobs = loadJobs();
  const begunAt = performance.now();
  const translation = await jobs.translateIfSmall(job);
  return { job, translation, spent: performance.now() - begunAt };
}

export function startJob<Given extends Job>(job: Given, listen: JobListener): RunningJob<Given> {
  return superviseJob(job, listen, { prepare: () => orderFor(job) });
}
