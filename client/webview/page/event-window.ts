/** The stretch of a run's events that the timeline has. It is fetched in pages, and grows as the user scrolls. */
import { EVENTS_PER_PAGE, type TimelineEvent, type TimelinePage } from "../../../server/src/debug/protocol";
import type { PicturesHost } from "./pictures-host";

const MOST_EVENTS = 10 * EVENTS_PER_PAGE;
/** Of the first page, the part that lies before the event of interest. */
const BEFORE = (3 / 4) * EVENTS_PER_PAGE;

export class EventWindow {
  events: readonly TimelineEvent[] = [];
  /** The number of the next event of the run. */
  now = 0;
  /** The event about which the window was opened. */
  anchor = 0;
  private known: Omit<TimelinePage, "events" | "from"> = { first: 0, end: 0 };
  /** Counts the times that the window was moved, so that a late page is dropped. */
  private moves = 0;
  private fetching = false;

  constructor(
    private readonly host: Pick<PicturesHost, "events">,
    /** `focus` is the event to bring into sight; without it, what is in sight stays there. */
    private readonly changed: (focus?: number) => void,
  ) {}

  get from(): number {
    return this.events[0]?.sequence ?? 0;
  }

  get to(): number {
    return this.from + this.events.length;
  }

  isInCycle(sequence: number): boolean {
    const { from = Infinity, to = Infinity } = this.known.cycle ?? {};
    return sequence >= from && sequence <= to;
  }

  /** Says nothing when the window has the whole run. */
  get description(): string {
    const { end, cut } = this.known;
    if (!cut && this.events.length === end) return "";
    const [from, to, all] = [this.from + 1, this.to, end].map((count) => count.toLocaleString("en"));
    return cut ? `${from}–${to} of the first ${all}; the debugger has the rest` : `${from}–${to} of ${all}`;
  }

  clear(): void {
    this.moves++;
    this.events = [];
    this.known = { first: 0, end: 0 };
    this.changed(0);
  }

  open(now: number | undefined): Promise<void> {
    this.now = now ?? Infinity;
    return this.moveTo(Math.max(0, (now ?? 0) - 1));
  }

  jump(end: "first" | "last"): Promise<void> {
    return this.moveTo(end === "first" ? this.known.first : this.known.end - 1);
  }

  async extend(side: "earlier" | "later"): Promise<void> {
    const { from, to, known, moves } = this;
    if (this.fetching || (side === "earlier" ? from <= known.first : to >= known.end)) return;
    this.fetching = true;
    const more = await (side === "earlier"
      ? this.fetch(from - EVENTS_PER_PAGE, from)
      : this.fetch(to, to + EVENTS_PER_PAGE));
    this.fetching = false;
    const joins = side === "earlier" ? more?.at(-1)?.sequence === from - 1 : more?.[0]?.sequence === to;
    if (!more || !joins || moves !== this.moves) return;
    const { events } = this;
    this.events =
      side === "earlier" ? [...more, ...events].slice(0, MOST_EVENTS) : [...events, ...more].slice(-MOST_EVENTS);
    this.changed();
  }

  private async moveTo(sequence: number): Promise<void> {
    const move = ++this.moves;
    const from = Math.max(0, sequence - BEFORE);
    const events = await this.fetch(from, from + EVENTS_PER_PAGE);
    if (move !== this.moves) return;
    if (!events) return this.clear();
    if (this.known.cut && sequence >= this.known.end) return this.moveTo(0);
    this.events = events;
    this.anchor = sequence;
    this.changed(sequence);
  }

  private async fetch(from: number, to: number): Promise<TimelineEvent[] | undefined> {
    const { moves } = this;
    const events: TimelineEvent[] = [];
    for (let next = Math.max(0, from); ;) {
      const page = await this.host.events(next, to - next);
      if (!page || moves !== this.moves) return undefined;
      this.known = page;
      events.push(...page.events.filter(({ sequence }) => sequence < to));
      next = page.from + page.events.length;
      if (page.events.length === 0 || next >= Math.min(to, page.end)) return events;
    }
  }
}
