/** Lays a run's events out for the timeline: one row for each event that is told, one lane for each task. */
import type { TimelineEvent } from "../../../server/src/debug/protocol";

export type Activity = "active" | "waiting" | "inside" | "absent";

export interface Lane {
  readonly id: number;
  readonly name: string;
  /** Each stretch lasts from its row to the next stretch. */
  readonly stretches: { readonly row: number; activity: Activity }[];
  /** The protected actions and rendezvous that it is in. */
  depth: number;
}

/** The index of the first item for which `isBefore` fails. */
export function firstAfter<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Lanes {
  readonly rows: TimelineEvent[] = [];
  readonly inOrder: Lane[] = [];
  private readonly byTask = new Map<number, Lane>();
  /** For each caller in a rendezvous, the task that has accepted it. */
  private readonly acceptors = new Map<number, Lane>();

  constructor(events: readonly TimelineEvent[]) {
    for (const event of events) {
      const lane = this.open(
        event.task,
        event.taskName,
        event.kind === "switch" || event.kind === "wake" ? "waiting" : "active",
      );
      if (event.told !== undefined) this.rows.push(event);
      this.follow(event, lane);
    }
    this.inOrder.sort((a, b) => a.id - b.id);
  }

  of(task: number): Lane | undefined {
    return this.byTask.get(task);
  }

  /** Of the tasks, entries and operations in the rows. */
  names(): string[] {
    const called = this.rows.flatMap((row) => ("entry" in row ? row.entry : "operation" in row ? row.operation : []));
    return [...this.inOrder.map(({ name }) => name), ...called];
  }

  /** The lane of the other task that the event concerns. */
  partnerOf(event: TimelineEvent): Lane | undefined {
    const partner = this.byTask.get(partnerId(event));
    return partner === this.of(event.task) ? undefined : partner;
  }

  /** `before` is what the task has done since the first row, which need not be the first of the run. */
  private open(task: number, name: string, before: Activity): Lane {
    let lane = this.byTask.get(task);
    if (!lane) {
      lane = { id: task, name, stretches: [{ row: 0, activity: before }], depth: 0 };
      this.byTask.set(task, lane);
      this.inOrder.push(lane);
    }
    return lane;
  }

  private follow(event: TimelineEvent, lane: Lane): void {
    switch (event.kind) {
      case "create-task":
        return this.mark(this.open(event.created, event.name, "absent"), "waiting");
      case "block":
        return this.mark(lane, "waiting");
      case "terminate":
        return this.mark(lane, "absent");
      case "switch":
        return this.mark(lane);
      case "wake":
        return this.mark(this.of(event.woken));
      case "accept":
        this.acceptors.set(event.caller, lane);
        return this.nest(lane, 1);
      case "lock":
        return this.nest(lane, 1);
      case "unlock":
        return this.nest(lane, -1);
      case "end-call":
      case "requeue":
        this.nest(this.acceptors.get(event.caller), -1);
        this.acceptors.delete(event.caller);
    }
  }

  private nest(lane: Lane | undefined, change: number): void {
    if (lane) lane.depth = Math.max(0, lane.depth + change);
    this.mark(lane);
  }

  private mark(lane: Lane | undefined, activity: Activity = lane?.depth ? "inside" : "active"): void {
    const row = Math.max(0, this.rows.length - 1);
    const last = lane?.stretches.at(-1);
    if (last?.row === row) last.activity = activity;
    else if (last?.activity !== activity) lane?.stretches.push({ row, activity });
  }
}

function partnerId(event: TimelineEvent): number {
  switch (event.kind) {
    case "create-task":
      return event.created;
    case "call":
    case "requeue":
      return event.target;
    case "end-call":
      return event.caller;
    case "abort":
      return event.victim;
    default:
      return event.task;
  }
}
