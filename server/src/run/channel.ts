/** A job's side of the conversation with its starter. */
import type { MessagePort } from "node:worker_threads";
import type { Input, JobMessage, Stop } from "./protocol";
import type { Signals } from "./signals";

export class Channel {
  constructor(
    private readonly port: MessagePort,
    readonly signals: Signals,
  ) {}

  post(message: JobMessage): void {
    this.port.postMessage(message);
    this.signals.notePosted();
  }

  /** Null at the end of the input, and when the job is stopped. */
  askForInput(): Promise<string | null> {
    this.post({ kind: "needs-input" });
    return new Promise((resolve) => {
      this.port.once("message", (answer: Input | Stop) => resolve(answer.kind === "input" ? answer.text : null));
    });
  }
}
