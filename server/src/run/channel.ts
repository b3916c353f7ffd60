/** A job's side of the conversation with its starter. */
import type { Port } from "../host";
import type { Input, JobMessage, Stop } from "./protocol";
import type { Signals } from "./signals";

export class Channel {
  private giveInput: ((text: string | null) => void) | undefined;

  constructor(
    private readonly port: Port,
    readonly signals: Signals,
  ) {}

  post(message: JobMessage): void {
    this.port.post(message);
    this.signals.notePosted();
  }

  receive(message: Input | Stop): void {
    this.giveInput?.(message.kind === "input" ? message.text : null);
  }

  /** Null at the end of the input, and when the job is stopped. */
  askForInput(): Promise<string | null> {
    this.post({ kind: "needs-input" });
    return new Promise((resolve) => (this.giveInput = resolve));
  }
}
