/**
 * Keeps an endless program from flooding its reader. After a screenful of lines that repeat, the rest is kept back
 * while the program runs a little further: one that ends by then was only long, and all that it wrote is shown.
 */
import type { JobMessage } from "./protocol";
import { Repeats } from "./repeats";

const SCREENFUL = 60;
const MOST_KEPT_BACK = 5000;
/** Output is never late by more than this. Fewer lines than `TRICKLE` in that time are no flood. */
const PATIENCE_MILLISECONDS = 1000;
const TRICKLE = 200;

export class Floodgate {
  private readonly repeats = new Repeats();
  private keptBack: JobMessage[] = [];
  private closedAt: number | undefined;

  constructor(
    private readonly reader: { post(message: JobMessage): void },
    private isInUse: boolean,
  ) {}

  post(message: JobMessage): void {
    if (this.isInUse && message.kind === "output") this.write(message);
    else if (this.closedAt === undefined || message.kind === "snapshot") this.reader.post(message);
    else this.keptBack.push(message);
  }

  /** Whether the run should be held now. */
  isFull(): boolean {
    if (this.closedAt === undefined) return false;
    const kept = this.repeats.count - SCREENFUL;
    const isLate = performance.now() > this.closedAt + PATIENCE_MILLISECONDS;
    if (kept >= (isLate ? TRICKLE : MOST_KEPT_BACK)) return true;
    if (isLate) this.open();
    return false;
  }

  /** If the run is stopped instead, the output that was kept back is dropped. */
  async hold(ask: () => Promise<string | null>): Promise<void> {
    this.reader.post({ kind: "held", lines: this.repeats.count - SCREENFUL });
    if ((await ask()) === null) this.keptBack = this.keptBack.filter(({ kind }) => kind !== "output");
    this.isInUse = false;
    this.open();
  }

  open(): void {
    for (const message of this.keptBack.splice(0)) this.reader.post(message);
    this.closedAt = undefined;
    this.repeats.count = 0;
  }

  private write(message: Extract<JobMessage, { kind: "output" }>): void {
    let shown = 0;
    for (const line of message.text.split(/(?<=\n)/)) {
      if (this.repeats.count < SCREENFUL) shown += line.length;
      this.repeats.add(line);
    }
    if (shown > 0) this.reader.post({ ...message, text: message.text.slice(0, shown) });
    if (shown === message.text.length) return;
    this.closedAt ??= performance.now();
    this.keptBack.push({ ...message, text: message.text.slice(shown) });
  }
}
