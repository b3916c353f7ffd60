/** Works out, from a stretch of a run's events, when each task ran, was preempted or blocked, and was released. */
import type { TimelineEvent } from "../../../server/src/debug/protocol";

/**
 * `inside` is running in a protected action. `blocked` is waiting for another task, as in a queue or at a lock.
 * `inverted` is ready while a task of lower priority runs. `idle` is in a delay, or waiting for callers or dependents.
 */
export type Occupation = "running" | "inside" | "preempted" | "blocked" | "inverted" | "idle" | "absent";

export interface Stretch {
  /** Virtual nanoseconds. It lasts until the next stretch begins. */
  readonly from: number;
  readonly occupation: Occupation;
  /** The event with which it begins. */
  readonly sequence: number;
  readonly reason?: string;
}

export interface TaskRow {
  readonly id: number;
  name: string;
  priority?: number;
  readonly stretches: Stretch[];
  readonly releases: number[];
  /** The releases whose time had passed before the task came to wait for it. */
  readonly lateReleases: number[];
}

interface Followed extends TaskRow {
  state: "running" | "ready" | "waiting";
  /** Unknown until it is dispatched here. */
  cpu?: number;
  locks: number;
}

const IDLE_STATES: ReadonlySet<string> = new Set(["delayed", "accepting", "awaiting-dependents", "activating"]);

/** What the event's task was doing just before it. A caller may begin a rendezvous, and a timer wakes a task, in its name. */
function stateBefore(event: TimelineEvent): Followed["state"] {
  if (event.kind === "switch") return "ready";
  return event.kind === "accept" || (event.kind === "wake" && event.woken === event.task) ? "waiting" : "running";
}

class Follower {
  readonly rows = new Map<number, Followed>();
  private readonly running = new Map<number | undefined, Followed>();
  private readonly ready = new Set<Followed>();
  private readonly hasDelayed = new Set<Followed>();
  private latestCpu: number | undefined;
  private event: TimelineEvent;

  constructor(private readonly first: TimelineEvent) {
    this.event = first;
  }

  follow(event: TimelineEvent): void {
    this.event = event;
    const row = this.rowOf(event.task, stateBefore(event));
    row.name = event.taskName;
    switch (event.kind) {
      case "create-task":
        return this.create(event.created, event.name, event.priority);
      case "switch":
        return this.dispatch(row, event.cpu, event.priority);
      case "block":
        return this.leave(row, IDLE_STATES.has(event.state) ? "idle" : "blocked", event.reason);
      case "terminate":
        return this.leave(row, "absent");
      case "wake":
        if (event.release) this.rowOf(event.woken, "waiting").releases.push(event.due ?? event.time);
        return this.makeReady(this.rowOf(event.woken, "waiting"));
      case "overrun":
        return this.overrun(row, event.until);
      case "delay":
        return void this.hasDelayed.add(row);
      case "vacate":
        this.running.delete(row.cpu);
        return this.makeReady(row);
      case "priority":
        this.rowOf(event.changed, "waiting").priority = event.priority;
        return this.ready.forEach((each) => this.markReady(each));
      case "lock":
      case "unlock":
        row.locks = Math.max(0, row.locks + (event.kind === "lock" ? 1 : -1));
        if (row.state === "running") this.mark(row, row.locks > 0 ? "inside" : "running");
    }
  }

  /** `state` is what it has done since the first event here, which need not be the first of the run. */
  private rowOf(id: number, state: Followed["state"]): Followed {
    const known = this.rows.get(id);
    if (known) return known;
    const occupation = ({ running: "running", ready: "preempted", waiting: "idle" } as const)[state];
    const stretches = [{ from: this.first.time, occupation, sequence: this.first.sequence }];
    const row: Followed = { id, name: `task ${id}`, stretches, releases: [], lateReleases: [], state, locks: 0 };
    this.rows.set(id, row);
    if (state === "running" && !this.running.has(undefined)) this.running.set(undefined, row);
    return row;
  }

  private create(id: number, name: string, priority: number): void {
    const row = Object.assign(this.rowOf(id, "waiting"), { name, priority });
    row.stretches.length = 0;
    this.mark(row, "idle", "not yet activated");
  }

  /** A first delay whose time passed about when the task started is how a periodic task begins, and no late release. */
  private overrun(row: Followed, until: number): void {
    const isLate = this.hasDelayed.has(row) || until > (row.releases.at(-1) ?? this.first.time);
    if (isLate) row.lateReleases.push(until);
    this.hasDelayed.add(row);
  }

  private dispatch(row: Followed, cpu: number, priority: number): void {
    const before = this.running.get(cpu) ?? this.running.get(undefined);
    if (before && before.cpu === undefined) this.running.delete(undefined);
    this.latestCpu = cpu;
    if (this.running.get(row.cpu) === row) this.running.delete(row.cpu);
    this.ready.delete(row);
    this.running.set(cpu, Object.assign(row, { state: "running", cpu, priority }));
    this.mark(row, row.locks > 0 ? "inside" : "running");
    if (before && before !== row) this.makeReady(before);
    if (before?.priority !== priority) this.ready.forEach((each) => this.markReady(each));
  }

  private leave(row: Followed, occupation: Occupation, reason?: string): void {
    if (this.running.get(row.cpu) === row) this.running.delete(row.cpu);
    this.ready.delete(row);
    row.state = "waiting";
    this.mark(row, occupation, reason);
  }

  private makeReady(row: Followed): void {
    if (this.running.get(row.cpu) === row) return;
    row.state = "ready";
    this.ready.add(row);
    this.markReady(row);
  }

  private markReady(row: Followed): void {
    const other = this.running.get(row.cpu ?? this.latestCpu);
    const isInverted = other?.priority !== undefined && row.priority !== undefined && other.priority < row.priority;
    if (isInverted) this.mark(row, "inverted", other.name);
    else this.mark(row, "preempted");
  }

  /** A wait that takes no time leaves no stretch. A run does, so that it can still be drawn as a line. */
  private mark({ stretches }: Followed, occupation: Occupation, reason?: string): void {
    const { time: from, sequence } = this.event;
    const last = stretches.at(-1);
    if (last?.from === from && last.occupation !== "running" && last.occupation !== "inside") stretches.pop();
    const goesOn = stretches.at(-1)?.occupation === occupation && stretches.at(-1)?.reason === reason;
    if (!goesOn) stretches.push({ from, occupation, sequence, reason });
  }
}

/** The most urgent task comes first. */
export function rowsOf(events: readonly TimelineEvent[]): TaskRow[] {
  if (events.length === 0) return [];
  const follower = new Follower(events[0]);
  for (const event of events) follower.follow(event);
  return [...follower.rows.values()].sort((a, b) => (b.priority ?? -1) - (a.priority ?? -1) || a.id - b.id);
}
