/** Starts a job in a worker thread, where a deep stack is allowed and a full heap ends only the job. */
import { Worker } from "node:worker_threads";
import { packagePath, workers, type WorkerHandle } from "../host";
import { resourceLimits } from "../host/node/workers";
import { failureOf } from "./failure";
import { loadJobs } from "./jobs-bundle";
import { Signals } from "./signals";
import type { Order } from "./order";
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

/** How long a job may take to heed `stop`. */
const STOP_MILLISECONDS = 1000;

const RESULT_KINDS: ReadonlySet<JobMessage["kind"]> = new Set(["checked", "finished", "explored", "refused", "failed"]);

export { failureOf };

/** A thread takes about as long to start as a small program takes to compile, so this thread compiles meanwhile. */
async function orderFor(job: Job, { buffer: signals }: Signals): Promise<Order<never>> {
  return { job, signals, translation: job.kind === "run" ? await loadJobs().translateIfSmall(job) : undefined };
}

/** `listen` gets every message but the last, which is the result. */
export function startJob<Given extends Job>(job: Given, listen: (message: JobMessage) => void): RunningJob<Given> {
  const signals = new Signals();
  let worker!: WorkerHandle;
  let ordered!: Promise<void>;
  const result = new Promise<JobMessage>((resolve, reject) => {
    worker = workers.start({
      error: (error) => resolve(failureOf(error)),
      exit: () => resolve({ kind: "failed", cause: "input", message: "stopped before it gave a result" }),
      message(message: JobMessage) {
        try {
          if (RESULT_KINDS.has(message.kind)) resolve(message);
          else listen(message);
          signals.noteHandled();
        } catch (error) {
          reject(error);
          worker.terminate();
        }
      },
    });
    ordered = orderFor(job, signals).then(worker.post, reject);
  });
  return {
    result: result.finally(worker.release) as Promise<ResultOf<Given>>,
    send(message) {
      if (message.kind === "stop") {
        signals.requestStop();
        setTimeout(worker.terminate, STOP_MILLISECONDS).unref();
      }
      void ordered.then(() => worker.post(message));
    },
  };
}

/** For callers that have yet to move to `delegate`. */
export function startWorker(signals: Signals): Worker {
  const worker = new Worker(packagePath("dist", "worker.js"), { resourceLimits });
  const post = worker.postMessage.bind(worker);
  worker.postMessage = (order) => post({ ...order, signals: signals.buffer });
  return worker;
}
