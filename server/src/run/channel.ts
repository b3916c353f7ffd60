/** A job's side of the conversation with its starter. */
import { workers, type Port } from "../host";
import type { Input, JobMessage, Stop } from "./protocol";
import type { Signals } from "./signals";

/** How long a job computes between two looks at its messages, when it shares no memory with its starter. */
const TURN_MILLISECONDS = 50;

export class Channel {
  private giveInput: ((text: string | null) => void) | undefined;
  private wake: (() => void) | undefined;
  private turnEnds = 0;

  constructor(
    private readonly port: Port,
    readonly signals: Signals,
    /** When the job began, by this thread's `performance.now()`. */
    readonly begunAt: number,
  ) {}

  post(message: JobMessage): void {
    this.port.post(message);
    this.signals.notePosted();
  }

  receive(message: Input | Stop): void {
    if (message.kind === "stop") this.signals.requestStop();
    this.giveInput?.(message.kind === "input" ? message.text : null);
    this.wake?.();
  }

  /** Null at the end of the input, and when the job is stopped. */
  askForInput(): Promise<string | null> {
    this.post({ kind: "needs-input" });
    return new Promise((resolve) => (this.giveInput = resolve));
  }

  /** Whether the job must `rest` now, to learn of a stop. */
  get isTurnOver(): boolean {
    return !this.signals.areShared && performance.now() > this.turnEnds;
  }

  /** Reads messages for that long, but no longer than until a stop is requested. */
  async rest(milliseconds: number): Promise<void> {
    if (milliseconds <= 0) await workers.nextTurn();
    else await new Promise<void>((resolve) => setTimeout((this.wake = resolve), milliseconds));
    this.turnEnds = performance.now() + TURN_MILLISECONDS;
  }
}
