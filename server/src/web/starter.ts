/** Starts web workers, for the playground and for the extension where it has no disk. */
import type { WorkerHandle, WorkerListeners } from "../host";
import {
  envelopeOf,
  type FileChange,
  type FromWorker,
  type Role,
  type Shipped,
  type ToWorker,
} from "../host/browser/envelopes";
import type { Job } from "../run/protocol";
import { superviseJob, type JobListener, type RunningJob } from "../run/supervisor";

const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Starts a thread on the bundle of web/worker.ts. */
export type Spawn = (
  hear: (envelope: FromWorker) => void,
  fail: (error: Error) => void,
) => { postMessage(envelope: ToWorker): void; terminate(): unknown };

export function spawnFrom(url: string): Spawn {
  return (hear, fail) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      fail(new Error(event.message ?? "its worker could not be loaded; check the connection"));
    };
    return worker;
  };
}

export interface WebWorker extends WorkerHandle {
  changeFiles(files: readonly FileChange[]): void;
}

export class Starter {
  constructor(
    private readonly spawn: Spawn,
    private readonly shipped: Shipped,
    /** The user's files as they are now. */
    private readonly files: () => readonly FileChange[] = () => [],
  ) {}

  start(role: Role, listeners: WorkerListeners): WebWorker {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isEnded = false;
    const terminate = (): void => {
      isEnded = true;
      clearTimeout(timer);
      worker.terminate();
    };
    const hear = (envelope: FromWorker): void => {
      if (isEnded) return;
      if (envelope.kind === "message") return listeners.message(envelope.message as never);
      const end = (): void => {
        terminate();
        (envelope.kind === "done" ? listeners.exit : listeners.overran)?.();
      };
      clearTimeout(timer);
      if (envelope.kind === "done") end();
      else if (envelope.milliseconds < LONGEST_TIMEOUT) timer = setTimeout(end, envelope.milliseconds);
    };
    const worker = this.spawn(hear, (error) => {
      terminate();
      listeners.error(error);
    });
    worker.postMessage({ kind: "start", role, shipped: this.shipped, files: this.files() });
    return {
      post: (message) => worker.postMessage(envelopeOf(message, role)),
      changeFiles: (files) => worker.postMessage({ kind: "files", files }),
      terminate,
      release: terminate,
    };
  }

  startJob<Given extends Job>(job: Given, listen: JobListener): RunningJob<Given> {
    return superviseJob(job, listen, { start: (listeners) => this.start("job", listeners) });
  }
}
