/** Does one job at a time. */
import type { Input, Job, JobMessage, Stop } from "../../server/src/run/protocol";
import type { ResultOf, RunningJob } from "../../server/src/run/supervisor";
import type { Backend } from "../host/backend";

export class Jobs {
  private current: (Pick<RunningJob<Job>, "send"> & { readonly result: Promise<unknown> }) | undefined;

  constructor(private readonly backend: Backend) {}

  /** `listen` gets every message but the last, which is the result. */
  perform<Given extends Job>(job: Given, listen: (message: JobMessage) => void): Promise<ResultOf<Given>> {
    const running = this.backend.startJob(job, listen);
    this.current = running;
    return running.result.finally(() => (this.current = undefined));
  }

  send(message: Input | Stop): void {
    this.current?.send(message);
  }

  async stop(): Promise<void> {
    this.send({ kind: "stop" });
    await this.current?.result;
  }
}
