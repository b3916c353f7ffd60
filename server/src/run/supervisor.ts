/** The starter's side of a job, on either host: gives a worker its order, and passes on what it says. */
import { workers, type WorkerHandle, type Workers } from "../host";
import { failureOf } from "./failure";
import type { JobOrder, Order } from "./order";
import type { Input, Job, JobMessage, MessageOf, Stop } from "./protocol";
import { Signals } from "./signals";
import { outOfTime } from "./time-limit";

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

/** Gets every message but the last, which is the result. A job waits for a listener that falls far behind. */
export type JobListener = (message: JobMessage) => void | Promise<void>;

interface Options {
  /** Called once the worker is starting, for work that can be done meanwhile. */
  readonly prepare?: () => Promise<JobOrder>;
  readonly start?: Workers["start"];
}

/** How long a job may take to heed `stop`. */
const STOP_MILLISECONDS = 1000;

const RESULT_KINDS: ReadonlySet<JobMessage["kind"]> = new Set(["checked", "finished", "explored", "refused", "failed"]);

export function isResult({ kind }: JobMessage): boolean {
  return RESULT_KINDS.has(kind);
}

/** The result of a job whose worker had to be ended. */
export function cutShort(job: Job): JobMessage {
  return job.kind === "run"
    ? { kind: "finished", ending: { kind: "stopped" }, replay: "" }
    : { kind: "failed", cause: "input", message: "stopped before it gave a result" };
}

function overrunOf(job: Job): JobMessage {
  const message = "a single schedule computes for longer than the whole search may take";
  return job.kind === "run" ? outOfTime(job) : { kind: "failed", cause: "input", message };
}

export function superviseJob<Given extends Job>(
  job: Given,
  listen: JobListener,
  { prepare = async () => ({ job }), start = workers.start }: Options = {},
): RunningJob<Given> {
  const signals = new Signals();
  let worker!: WorkerHandle;
  let ordered!: Promise<void>;
  let cut!: () => void;
  let stopTimer: ReturnType<typeof setTimeout> | undefined;
  const result = new Promise<JobMessage>((resolve, reject) => {
    const hear = async (message: JobMessage): Promise<void> => {
      await (isResult(message) ? resolve(message) : listen(message));
      signals.noteHandled();
    };
    const abandon = (error: unknown): void => {
      reject(error);
      worker.terminate();
    };
    cut = () => {
      resolve(cutShort(job));
      worker.terminate();
    };
    worker = start({
      message: (message: JobMessage) => void hear(message).catch(abandon),
      error: (error) => resolve(failureOf(error)),
      overran: () => resolve(overrunOf(job)),
      exit: () => resolve({ kind: "failed", cause: "input", message: "stopped before it gave a result" }),
    });
    ordered = prepare().then(
      (order) => worker.post({ ...order, signals: signals.buffer } satisfies Order<never>),
      abandon,
    );
  });
  return {
    result: result.finally(() => {
      clearTimeout(stopTimer);
      worker.release();
    }) as Promise<ResultOf<Given>>,
    send(message) {
      if (message.kind === "stop") {
        signals.requestStop();
        stopTimer ??= setTimeout(cut, STOP_MILLISECONDS);
      }
      void ordered.then(() => worker.post(message));
    },
  };
}
