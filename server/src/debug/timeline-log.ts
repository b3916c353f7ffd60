/** The latest events of the furthest pass through a run, so that the timeline still has them after going back. */
import type { KernelEvent } from "../../../runtime/src/kernel";
import type { Narrator } from "../run/narration";
import { EVENTS_PER_PAGE, type Cycle, type TimelineEvent, type TimelinePage } from "./protocol";

/** How many of the latest events are kept, at the least. */
const KEPT = 250_000;
const LONGEST_TEXT = 300;
const CHARACTERS_PER_PAGE = 600_000;

function tell(event: KernelEvent, narrator: Narrator): string | undefined {
  return event.kind === "cycle" ? "From here on, this repeats for ever:" : narrator.tell(event);
}

/** Give it every event of a pass, in order. */
export function narrated(event: KernelEvent, narrator: Narrator): TimelineEvent {
  const told = Object.assign(event, { taskName: narrator.nameOf(event.task), told: tell(event, narrator) });
  return told.kind === "output" && told.text.length > LONGEST_TEXT
    ? { ...told, text: told.text.slice(0, LONGEST_TEXT) }
    : told;
}

export class TimelineLog {
  private events: TimelineEvent[] = [];
  /** The sequence number of `events[0]`. */
  first = 0;
  cycle: Cycle | undefined;

  get end(): number {
    return this.first + this.events.length;
  }

  add(event: TimelineEvent): void {
    // A pass that starts again may stop before the part that was kept.
    if (event.sequence < this.first) this.forgetFrom(event.sequence);
    if (event.kind === "cycle" && !this.cycle) this.cycle = { from: event.sequence };
    if (event.kind === "finding" && this.cycle && event.sequence > (this.cycle.to ?? this.cycle.from))
      this.cycle = { ...this.cycle, to: event.sequence };
    if (event.sequence < this.end || this.events.push(event) < 2 * KEPT) return;
    this.events = this.events.slice(KEPT);
    this.first += KEPT;
  }

  /** The run is about to go another way. */
  forgetFrom(sequence: number): void {
    this.cycle = undefined;
    this.first = Math.min(this.first, sequence);
    this.events.splice(sequence - this.first);
  }

  /** A page may have fewer events than were asked for, but has one if there is one. */
  page(wantedFrom: number = 0, count: number = EVENTS_PER_PAGE): TimelinePage {
    const { first, end, cycle } = this;
    const from = Math.max(wantedFrom, first);
    const events = this.events.slice(from - first, from - first + Math.min(count, EVENTS_PER_PAGE));
    let characters = 0;
    const fitting = events.findIndex((event) => (characters += JSON.stringify(event).length) > CHARACTERS_PER_PAGE);
    return { events: fitting < 0 ? events : events.slice(0, fitting || 1), from, first, end, cycle };
  }
}
