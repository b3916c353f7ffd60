/** The latest events of the furthest pass through the run, so that the timeline still has them after going back. */
import { TIMELINE_LENGTH, type TimelineEvent, type TimelineUpdate } from "./protocol";

export class TimelineLog {
  private events: TimelineEvent[] = [];
  /** The sequence number of `events[0]`. */
  private first = 0;
  private firstUnsent = 0;

  get end(): number {
    return this.first + this.events.length;
  }

  add(event: TimelineEvent): void {
    if (event.sequence < this.end || this.events.push(event) < 2 * TIMELINE_LENGTH) return;
    this.events = this.events.slice(TIMELINE_LENGTH);
    this.first += TIMELINE_LENGTH;
  }

  /** The run is about to go another way. */
  forgetFrom(sequence: number): void {
    this.first = Math.min(this.first, sequence);
    this.events.splice(sequence - this.first);
    this.firstUnsent = Math.min(this.firstUnsent, sequence);
  }

  since(sequence: number, now: number): TimelineUpdate {
    const from = Math.max(sequence, this.first);
    return { events: this.events.slice(from - this.first), from, now };
  }

  takeNews(now: number): TimelineUpdate {
    const update = this.since(this.firstUnsent, now);
    this.firstUnsent = this.end;
    return update;
  }
}
