/** Starts a job in a worker thread, where a deep stack is allowed and a full heap ends only the job. */
import { SHARE_ENV, Worker } from "node:worker_threads";
import { packagePath } from "../syntax/package-root";
import { loadJobs } from "./jobs-bundle";
import { Signals } from "./signals";
import type { Order } from "./jobs";
import type { Input, Job, JobMessage, MessageOf, Stop } from "./protocol";

interface ResultKinds {
  check: "checked";
  run: "finished";
  explore: "explored";
}

export type ResultOf<Given extends Job> = MessageOf<ResultKinds[Given["kind"]] | "refused" | "failed">;

export interface RunningJob<Given extends Job> {
  readonly result: Promise<ResultOf<Given>>;
  send(message: Input | Stop): void;
}

const HEAP_MEGABYTES = 2048;
/** Enough for Ada calls some hundred thousand deep, as with GNAT's default stack. */
const STACK_MEGABYTES = 32;
/** How long a job may take to heed `stop`. */
const STOP_MILLISECONDS = 1000;

const RESULT_KINDS: ReadonlySet<JobMessage["kind"]> = new Set(["checked", "finished", "explored", "refused", "failed"]);

export const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES };

/** The worker waits for an `Order`. It writes nothing, and leaving its streams unconnected saves start-up time. */
export function startWorker(signals: Signals): Worker {
  const options = { workerData: signals.buffer, resourceLimits, env: SHARE_ENV, stdout: true, stderr: true } as const;
  return new Worker(packagePath("dist", "worker.js"), options);
}

/** A thread takes about as long to start as a small program takes to compile, so this thread compiles meanwhile. */
async function orderFor(job: Job): Promise<Order> {
  return job.kind === "run" ? { job, translation: await loadJobs().translateIfSmall(job) } : { job };
}

export function failureOf(error: unknown): MessageOf<"failed"> {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_WORKER_OUT_OF_MEMORY") {
    const advice = "Look for a loop that allocates objects or creates tasks and never frees them.";
    return {
      kind: "failed",
      cause: "memory",
      message: `stopped at the memory limit of ${HEAP_MEGABYTES} MB\n${advice}`,
    };
  }
  const cause =
    error instanceof Error ? (process.env.ADA_TASKING_DEBUG && error.stack) || error.message : String(error);
  const message = `a fault in Ada Tasking itself ended this work (${cause}). Please report it, with your program.`;
  return { kind: "failed", cause: "internal", message };
}

/** `listen` gets every message but the last, which is the result. */
export function startJob<Given extends Job>(job: Given, listen: (message: JobMessage) => void): RunningJob<Given> {
  const signals = new Signals();
  const worker = startWorker(signals);
  const ordered = orderFor(job).then((order) => worker.postMessage(order));
  const result = new Promise<JobMessage>((resolve, reject) => {
    ordered.catch(reject);
    worker.on("error", (error) => resolve(failureOf(error)));
    worker.on("exit", () => resolve({ kind: "failed", cause: "input", message: "stopped before it gave a result" }));
    worker.on("message", (message: JobMessage) => {
      try {
        if (RESULT_KINDS.has(message.kind)) resolve(message);
        else listen(message);
        signals.noteHandled();
      } catch (error) {
        reject(error);
        void worker.removeAllListeners("message").terminate();
      }
    });
  });
  return {
    result: result.finally(() => worker.unref()) as Promise<ResultOf<Given>>,
    send(message) {
      if (message.kind === "stop") {
        signals.requestStop();
        setTimeout(() => void worker.terminate(), STOP_MILLISECONDS).unref();
      }
      void ordered.then(() => worker.postMessage(message));
    },
  };
}
