/** The timeline as a list: time runs down, with a lane for each task beside the words. Only what is in sight is drawn. */
import type { TimelineEvent } from "../../../server/src/debug/protocol";
import { arrow, html, legend, svg, textWidth } from "./elements";
import "./event-list.css";
import type { EventWindow } from "./event-window";
import { firstAfter, Lanes, type Lane } from "./lanes";
import { cut, ShortNames } from "./short-names";

const ROW_HEIGHT = 18;
const HEADING_HEIGHT = 20;
const GAP = 8;
const [CHARACTER_WIDTH, BOLD_CHARACTER_WIDTH] = [6.6, 7.5];
/** The lanes may take this share of the width, and more when the words have all that they need. */
const SHARE_OF_LANES = 0.34;
const WIDTH_OF_WORDS = 440;
const [NARROWEST_LANE, NARROWEST_NAMED_LANE, WIDEST_LANE] = [14, 48, 110];
/** In a narrower list, times are in milliseconds at the finest. */
const WIDE = 520;
const ROWS_FROM_EDGE = 30;
const MARKS = { active: "ready", waiting: "waiting", inside: "in a protected action or rendezvous" };

/** Where things go across the list, for the rows in sight. */
interface Columns {
  readonly width: number;
  readonly decimals: number;
  readonly lanesLeft: number;
  readonly laneWidth: number;
  readonly wordsLeft: number;
  /** The middle of each lane that is not folded away. */
  readonly lanes: ReadonlyMap<Lane, number>;
}

export class EventList {
  private readonly picture = svg("svg", { role: "presentation" });
  private readonly extent = html("div", { class: "extent" }, this.picture);
  private readonly scroller = html(
    "div",
    { class: "scroller", tabindex: 0, role: "listbox", "aria-label": "Events" },
    this.extent,
  );
  private legend = legend(MARKS);
  readonly element = html("div", { class: "events" }, this.scroller, this.legend);
  private lanes = new Lanes([]);
  private names = new ShortNames([]);
  private scale = 1;
  /** The first row that has not happened yet. */
  private future = 0;
  private selected = 0;

  constructor(
    private readonly window: EventWindow,
    private readonly goTo: (sequence: number) => void,
  ) {
    this.scroller.addEventListener("scroll", () => this.scrolled());
    this.scroller.addEventListener("keydown", (event) => this.press(event));
    this.picture.addEventListener("click", ({ clientY }) => {
      const y = (clientY - this.picture.getBoundingClientRect().top) / this.scale - HEADING_HEIGHT;
      if (y >= 0) this.choose(Math.floor((y + this.top) / ROW_HEIGHT));
    });
    new ResizeObserver(() => this.select(this.selected)).observe(this.scroller);
  }

  show(focus: number | undefined): void {
    const before = this.lanes.rows;
    const [top, selected] = [this.top, before[this.selected]];
    const topRow = Math.floor(top / ROW_HEIGHT);
    this.lanes = new Lanes(this.window.events);
    this.names = new ShortNames(this.lanes.names());
    this.future = this.rowsBefore(this.window.now);
    this.showLegend();
    if (focus !== undefined) return this.select(this.rowsBefore(focus + 1) - 1);
    this.selected = this.rowsBefore(selected?.sequence ?? 0);
    this.scrollTo(top + (this.rowsBefore(before[topRow]?.sequence ?? 0) - topRow) * ROW_HEIGHT);
  }

  zoom(scale: number): void {
    if (scale === this.scale) return;
    this.scale = scale;
    this.select(this.selected);
  }

  private showLegend(): void {
    const repeats = this.lanes.rows.some(({ sequence }) => this.window.isInCycle(sequence));
    const shown = legend(repeats ? { repeating: "repeats for ever", ...MARKS } : MARKS);
    this.legend.replaceWith(shown);
    this.legend = shown;
  }

  private get top(): number {
    return this.scroller.scrollTop / this.scale;
  }

  private get height(): number {
    return this.scroller.clientHeight / this.scale;
  }

  private rowsBefore(sequence: number): number {
    return firstAfter(this.lanes.rows, (row) => row.sequence < sequence);
  }

  private scrolled(): void {
    const margin = ROWS_FROM_EDGE * ROW_HEIGHT;
    if (this.top < margin) void this.window.extend("earlier");
    if (this.top + this.height > this.lanes.rows.length * ROW_HEIGHT - margin) void this.window.extend("later");
    this.draw();
  }

  private press(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(this.height / ROW_HEIGHT) - 2);
    const moves: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page };
    if (event.key === "Enter" || event.key === " ") this.choose(this.selected);
    else if (event.key === "Home" || event.key === "End")
      void this.window.jump(event.key === "Home" ? "first" : "last");
    else if (Object.hasOwn(moves, event.key)) this.select(this.selected + moves[event.key]);
    else return;
    event.preventDefault();
  }

  private choose(row: number): void {
    const event = this.lanes.rows[row];
    if (!event) return;
    this.select(row);
    this.goTo(event.sequence);
  }

  /** Also scrolls the row into sight. */
  private select(row: number): void {
    this.selected = Math.max(0, Math.min(row, this.lanes.rows.length - 1));
    const top = this.selected * ROW_HEIGHT;
    this.scrollTo(Math.min(top, Math.max(this.top, top + HEADING_HEIGHT + 1.5 * ROW_HEIGHT - this.height)));
  }

  private scrollTo(top: number): void {
    this.extent.style.height = `${(HEADING_HEIGHT + (this.lanes.rows.length + 0.5) * ROW_HEIGHT) * this.scale}px`;
    this.scroller.scrollTop = top * this.scale;
    this.draw();
  }

  private yOf(row: number): number {
    return HEADING_HEIGHT + (row + 0.5) * ROW_HEIGHT - this.top;
  }

  /** When not all the lanes fit, those of the tasks that do nothing in these rows are folded away. */
  private columnsFor(rows: readonly TimelineEvent[]): Columns {
    const width = this.scroller.clientWidth / this.scale;
    const decimals = width < WIDE ? 3 : 6;
    const lanesLeft = ((this.lanes.rows.at(-1)?.time ?? 0) / 1e9).toFixed(decimals).length * CHARACTER_WIDTH + GAP;
    const room = Math.max((width - lanesLeft) * SHARE_OF_LANES, width - lanesLeft - WIDTH_OF_WORDS);
    const busy = new Set(rows.flatMap((event) => [this.lanes.of(event.task), this.lanes.partnerOf(event)]));
    const all = this.lanes.inOrder;
    const shown = all.length * NARROWEST_LANE <= room ? all : all.filter((lane) => busy.has(lane));
    const widest = shown === all ? WIDEST_LANE : 1.5 * NARROWEST_LANE;
    const laneWidth = Math.min(widest, room / Math.max(1, shown.length));
    const lanes = new Map(shown.map((lane, index) => [lane, lanesLeft + (index + 0.5) * laneWidth]));
    return { width, decimals, lanesLeft, laneWidth, lanes, wordsLeft: lanesLeft + shown.length * laneWidth + GAP };
  }

  private draw(): void {
    const { clientWidth, clientHeight } = this.scroller;
    if (clientHeight === 0) return;
    const first = Math.floor(this.top / ROW_HEIGHT);
    const rows = this.lanes.rows.slice(first, first + Math.ceil(this.height / ROW_HEIGHT));
    const columns = this.columnsFor(rows);
    this.picture.setAttribute("width", String(clientWidth));
    this.picture.setAttribute("height", String(clientHeight));
    this.picture.setAttribute("viewBox", `0 0 ${columns.width} ${this.height}`);
    this.picture.replaceChildren(
      ...[...columns.lanes].flatMap(([lane, x]) => this.lifeline(lane, x, first, first + rows.length)),
      ...rows.map((event, offset) => this.row(event, first + offset, columns, offset === 0)),
      this.headings(columns),
    );
    this.scroller.setAttribute("aria-activedescendant", `event-${this.selected}`);
  }

  private headings({ width, lanes, laneWidth, lanesLeft, wordsLeft }: Columns): SVGElement {
    const y = HEADING_HEIGHT / 2;
    const length = Math.floor((laneWidth + 1) / BOLD_CHARACTER_WIDTH);
    const heading = ([{ name }, x]: [Lane, number]): SVGElement => {
      const text = laneWidth < NARROWEST_NAMED_LANE ? this.names.tag(name, length) : this.names.name(name, length);
      return svg("text", { class: "lane", x, y }, length > 1 && cut(text, length), svg("title", {}, name));
    };
    const folded = this.lanes.inOrder.length - lanes.size;
    const advice = this.lanes.rows.length > 0 ? "Click an event to go there" : "No events";
    return svg(
      "g",
      { class: "headings", "aria-hidden": "true" },
      svg("rect", { width, height: HEADING_HEIGHT }),
      svg("text", { class: "time", x: lanesLeft - GAP / 2, y }, "s"),
      ...[...lanes].map(heading),
      svg(
        "text",
        { class: "note", x: wordsLeft, y },
        folded > 0 ? `${folded} more ${folded > 1 ? "lanes" : "lane"} folded` : advice,
      ),
    );
  }

  private lifeline({ stretches }: Lane, x: number, firstRow: number, endRow: number): SVGElement[] {
    const from = Math.max(0, firstAfter(stretches, ({ row }) => row < firstRow) - 1);
    const to = firstAfter(stretches, ({ row }) => row < endRow);
    return stretches.slice(from, to).map(({ row, activity }, offset) => {
      const end = Math.min(endRow, stretches[from + offset + 1]?.row ?? endRow);
      const y1 = this.yOf(Math.max(row, firstRow - 1));
      return svg("line", { class: `life ${activity}`, x1: x, x2: x, y1, y2: this.yOf(end) });
    });
  }

  private row(event: TimelineEvent, row: number, columns: Columns, isTop: boolean): SVGElement {
    const y = this.yOf(row);
    const [x = 0, partnerX] = [this.lanes.of(event.task), this.lanes.partnerOf(event)].map(
      (lane) => lane && columns.lanes.get(lane),
    );
    const secondsOf = (each?: TimelineEvent): string => ((each?.time ?? NaN) / 1e9).toFixed(columns.decimals);
    const showsTime = isTop || secondsOf(event) !== secondsOf(this.lanes.rows[row - 1]);
    const [isHeading, repeats] = [event.kind === "cycle", this.window.isInCycle(event.sequence)];
    const when = `at ${(event.time / 1e9).toFixed(6)} seconds${repeats ? ", in the cycle" : ""}`;
    const description = isHeading ? event.told : `${event.taskName} ${event.told}, ${when}`;
    const states = [event.kind, row >= this.future && "future", row === this.future - 1 && "latest"];
    const band = { y: y - ROW_HEIGHT / 2, height: ROW_HEIGHT };
    const option = {
      id: `event-${row}`,
      class: ["event", ...states].filter(Boolean).join(" "),
      role: "option",
      "aria-label": description,
      "aria-selected": String(row === this.selected),
      "aria-posinset": row + 1,
      "aria-setsize": this.lanes.rows.length,
    };
    return svg(
      "g",
      option,
      svg("title", {}, description),
      partnerX !== undefined && arrow({ x, y }, { x: partnerX - Math.sign(partnerX - x) * 2, y }, event.kind),
      repeats && svg("rect", { class: "repeats", ...band, x: columns.lanesLeft, width: columns.width }),
      repeats && svg("rect", { class: "bracket", ...band, x: columns.wordsLeft - GAP / 2 - 2, width: 3 }),
      !isHeading && svg("circle", { cx: x, cy: y, r: 3.5 }),
      isHeading
        ? svg("text", { class: "label", x: columns.wordsLeft + 2, y }, this.cycleHeading(event, columns))
        : this.words(event, columns, y),
      showsTime && svg("text", { class: "time", x: columns.lanesLeft - GAP / 2, y }, secondsOf(event)),
      svg("rect", { class: "band", ...band, x: 0.5, width: columns.width - 1 }),
    );
  }

  private cycleHeading({ told }: TimelineEvent, { width, wordsLeft }: Columns): string {
    const whole = `↻ ${told}`;
    return whole.length * BOLD_CHARACTER_WIDTH <= width - wordsLeft ? whole : "↻ For ever:";
  }

  /** The task, the verb and the rest. Names are shortened first, and then the end goes; the verb stays. */
  private words({ taskName, told = "", kind }: TimelineEvent, { width, wordsLeft }: Columns, y: number): SVGElement {
    const [, verb, rest] = /^(\S*)(.*)$/s.exec(told) ?? ["", told, ""];
    const isQuoted = kind === "output" || kind === "finding";
    const room = width - wordsLeft - GAP;
    const widthOf = (pieces: string[]): number => textWidth(`${pieces.join("")}${verb}`, this.scroller);
    // A finding names its tasks itself.
    const subject =
      kind === "finding" ? "" : `${this.names.name(taskName, Math.max(12, room / CHARACTER_WIDTH / 3.5))} `;
    const [object] = isQuoted ? [rest] : this.names.sentence([rest], ([text]) => widthOf([subject, text]) <= room);
    let length = Math.min(object.length, Math.ceil(room / 3));
    while (length > 0 && widthOf([subject, cut(object, length)]) > room) length--;
    return svg(
      "text",
      { class: "label", x: wordsLeft, y },
      subject,
      svg("tspan", { class: "verb" }, verb),
      cut(object, length),
    );
  }
}
