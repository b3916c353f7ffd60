/** Keeps what the pictures need of a plain run: its first events, and its state when the queues were longest. */
import type { KernelEvent, Run, Snapshot } from "../../../runtime/src/kernel";

const MOST_EVENTS = 20_000;
/** Snapshots stop once they have listed this many tasks in all. */
const MOST_TASKS_DESCRIBED = 100_000;

export interface Recording {
  readonly events: readonly KernelEvent[];
  /** The run went on after the last of the events. */
  readonly cut: boolean;
  /** A program that ends well leaves no object and no queue to look at. */
  readonly busiest?: Snapshot;
}

export class Recorder implements Recording {
  readonly events: KernelEvent[] = [];
  cut = false;
  busiest: Recording["busiest"];
  /** The tasks whose calls are queued. */
  private readonly queued = new Set<number>();
  private objects = 0;
  private tasks = 0;
  private highest = { queued: 0, things: 0 };
  private tasksDescribed = 0;

  constructor(private readonly run: () => Run) {}

  get recording(): Recording {
    return { events: this.events, cut: this.cut, busiest: this.busiest };
  }

  listen(event: KernelEvent): void {
    if (this.cut) return;
    this.cut = this.events.push(event) === MOST_EVENTS;
    if (event.kind === "queue") this.queued.add(event.caller);
    else if ("caller" in event) this.queued.delete(event.caller);
    else if (event.kind === "create-object") this.objects++;
    else if (event.kind === "create-task") this.tasks++;
    else if (event.kind === "block" || event.kind === "unlock") this.lookAround(event);
  }

  /** With queues of one length, the moment with more tasks and objects wins. */
  private lookAround({ kind, task }: KernelEvent): void {
    const now = { queued: this.queued.size, things: this.tasks + this.objects };
    const isBusier = (now.queued - this.highest.queued || now.things - this.highest.things) > 0;
    // A caller that has just been queued has yet to block.
    const isSettled = kind === "block" || !this.queued.has(task);
    if (!isBusier || !isSettled || this.tasksDescribed > MOST_TASKS_DESCRIBED) return;
    this.highest = now;
    this.busiest = this.run().snapshot();
    this.tasksDescribed += now.things;
  }
}
