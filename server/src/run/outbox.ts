/** Batches a run's output and events, which would otherwise cost a message each, and keeps them in order. */
import type { KernelEvent } from "../../../runtime/src/kernel";
import type { Channel } from "./channel";
import type { JobMessage } from "./protocol";

/** Output goes at once while it is sparse, since a long computation may follow it before the next flush. */
const BURST_OF_WRITES = 50;
const MILLISECONDS_PER_WRITE = 2;
const LARGEST_BATCH = 1 << 14;

export class Outbox {
  private text = "";
  private stream: "output" | "error" = "output";
  private events: KernelEvent[] = [];
  /** The time by which the writes sent at once will have been paid for. */
  private paidUntil = 0;

  constructor(private readonly channel: Pick<Channel, "post">) {}

  write(text: string, stream: "output" | "error"): void {
    if (stream !== this.stream) this.flush();
    this.stream = stream;
    this.text += text;
    const now = performance.now();
    if (this.paidUntil < now + BURST_OF_WRITES * MILLISECONDS_PER_WRITE) {
      this.paidUntil = Math.max(this.paidUntil, now) + MILLISECONDS_PER_WRITE;
      this.flush();
    } else if (this.text.length > LARGEST_BATCH) this.flush();
  }

  record(event: KernelEvent): void {
    if (this.events.push(event) > LARGEST_BATCH) this.flush();
  }

  post(message: JobMessage): void {
    this.flush();
    this.channel.post(message);
  }

  flush(): void {
    if (this.events.length > 0) this.channel.post({ kind: "events", events: this.events.splice(0) });
    if (this.text !== "") this.channel.post({ kind: "output", stream: this.stream, text: this.text });
    this.text = "";
  }
}
