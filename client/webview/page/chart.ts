/** The timeline to scale: time across, and a row for each task. Only what is in sight is drawn. */
import type { Snapshot } from "../../../runtime/src/kernel";
import "./chart.css";
import { html, legend, svg, textWidth } from "./elements";
import type { EventWindow } from "./event-window";
import { firstAfter } from "./lanes";
import { ShortNames } from "./short-names";
import { rowsOf, type Occupation, type Stretch, type TaskRow } from "./stretches";
import { spanText, ticksOf } from "./time-axis";

const AXIS_HEIGHT = 20;
const [LOWEST_ROW, HIGHEST_ROW] = [18, 36];
const MARGIN = 8;
const CHARACTER_WIDTH = 6.6;
const ZOOM_STEP = 1.6;
/** Browsers lay out nothing much wider. */
const WIDEST = 8_000_000;
/** At first, about this much width for each event. */
const WIDTH_PER_EVENT = 4;

/** Each as a part of the row's height. */
const HEIGHTS: Partial<Record<Occupation, number>> = {
  preempted: 0.3,
  blocked: 0.12,
  inverted: 0.3,
  running: 0.55,
  inside: 0.55,
};
const WORDS: Record<Occupation, string> = {
  running: "running",
  inside: "in a protected action",
  preempted: "preempted",
  blocked: "blocked",
  inverted: "blocked by a lower priority",
  idle: "idle",
  absent: "terminated",
};

export class Chart {
  private readonly tip = svg("title");
  private readonly picture = svg("svg", { role: "img", "aria-label": "When each task runs. Events lists the same." });
  private readonly extent = html("div", { class: "extent" }, this.picture);
  private readonly scroller = html("div", { class: "scroller", tabindex: 0, "aria-label": "To scale" }, this.extent);
  readonly element = html(
    "div",
    { class: "chart" },
    this.scroller,
    legend({
      running: WORDS.running,
      preempted: WORDS.preempted,
      blocked: WORDS.blocked,
      release: "release",
      late: "late",
      inverted: WORDS.inverted,
      inside: WORDS.inside,
    }),
  );
  private rows: TaskRow[] = [];
  private names = new ShortNames([]);
  private start = 0;
  private end = 0;
  private now: number | undefined;
  /** The times between which the events repeat for ever. */
  private cycle: number[] = [];
  /** Pixels for each nanosecond. */
  private scale = 1;
  private isZoomed = false;
  private focus = 0;

  constructor(
    private readonly window: EventWindow,
    goTo: (sequence: number) => void,
  ) {
    this.scroller.addEventListener("scroll", () => this.scrolled());
    this.picture.addEventListener("pointermove", (event) => (this.tip.textContent = this.describe(event)));
    this.picture.addEventListener("click", (event) => {
      const stretch = this.pointedAt(event)?.stretch;
      if (stretch) goTo(stretch.sequence);
    });
    new ResizeObserver(() => this.bringIntoSight()).observe(this.scroller);
  }

  show(focus: number | undefined, snapshot: Snapshot | undefined): void {
    const { events, now, to } = this.window;
    const left = this.timeAt(this.gutter);
    this.rows = rowsOf(events);
    this.names = new ShortNames(this.rows.map(({ name }) => name));
    this.now = now <= to ? snapshot?.time : undefined;
    const repeating = events.filter(({ sequence }) => this.window.isInCycle(sequence));
    this.cycle = [...repeating.slice(0, 1), ...repeating.slice(-1)].map(({ time }) => time);
    this.start = events[0]?.time ?? 0;
    this.end = Math.max(events.at(-1)?.time ?? 0, this.now ?? 0, this.start + 1000);
    if (focus === undefined) return this.place(left, this.gutter);
    this.focus = focus;
    this.bringIntoSight();
  }

  /** About the pointer, or the middle. */
  zoom(steps: number, pointer: number | undefined): void {
    const x = pointer === undefined ? this.gutter + this.room / 2 : pointer - this.picture.getBoundingClientRect().left;
    const time = this.timeAt(x);
    this.isZoomed = steps !== 0;
    this.scale *= ZOOM_STEP ** steps;
    if (this.isZoomed) this.place(time, x);
    else this.bringIntoSight();
  }

  /** The width of the names. */
  private get gutter(): number {
    const longest = this.rows.reduce((length, { name }) => Math.max(length, name.length), 0);
    return Math.min((longest + 4) * CHARACTER_WIDTH, this.scroller.clientWidth * 0.28) + 2 * MARGIN;
  }

  private get room(): number {
    return Math.max(1, this.scroller.clientWidth - this.gutter - 2 * MARGIN);
  }

  private get rowHeight(): number {
    const share = Math.floor((this.scroller.clientHeight - AXIS_HEIGHT) / Math.max(1, this.rows.length));
    return Math.max(LOWEST_ROW, Math.min(HIGHEST_ROW, share));
  }

  private timeAt(x: number): number {
    return this.start + (x - this.gutter + this.scroller.scrollLeft) / this.scale;
  }

  private bringIntoSight(): void {
    const { events, from } = this.window;
    const index = Math.max(0, Math.min(this.focus - from, events.length - 1));
    if (!this.isZoomed) {
      const count = Math.ceil(this.room / WIDTH_PER_EVENT);
      const first = Math.max(0, index - count);
      const span = (events[first + count]?.time ?? this.end) - (events[first]?.time ?? 0);
      this.scale = span > 0 ? this.room / span : 0;
    }
    const time = events[index]?.time ?? 0;
    const isInSight = this.isZoomed && time >= this.timeAt(this.gutter) && time <= this.timeAt(this.gutter + this.room);
    if (isInSight) this.place(this.timeAt(this.gutter), this.gutter);
    else this.place(time, this.gutter + 0.9 * this.room);
  }

  /** Scrolls so that `time` is at `x`. */
  private place(time: number, x: number): void {
    const span = this.end - this.start || 1;
    this.scale = Math.min(WIDEST / span, Math.max(this.room / span, this.scale));
    this.extent.style.width = `${Math.floor(this.gutter + span * this.scale + 2 * MARGIN)}px`;
    this.extent.style.height = `${AXIS_HEIGHT + this.rows.length * this.rowHeight}px`;
    this.scroller.scrollLeft = (time - this.start) * this.scale + this.gutter - x;
    this.draw();
  }

  private scrolled(): void {
    const { scrollLeft, scrollWidth, clientWidth } = this.scroller;
    if (scrollLeft < clientWidth) void this.window.extend("earlier");
    else if (scrollLeft > scrollWidth - 2 * clientWidth) void this.window.extend("later");
    this.draw();
  }

  /** A short run is hard to hit, so one within a few pixels wins over the wait around it. */
  private pointedAt({ clientX, clientY }: MouseEvent): { row: TaskRow; stretch?: Stretch; to: number } | undefined {
    const { left, top } = this.picture.getBoundingClientRect();
    const y = clientY - top - AXIS_HEIGHT;
    const row = y < 0 ? undefined : this.rows[Math.floor((y + this.scroller.scrollTop) / this.rowHeight)];
    if (!row || clientX - left < this.gutter - MARGIN) return row && { row, to: 0 };
    const [first, under, last] = [-3, 0, 3].map((offset) => this.stretchAt(row, this.timeAt(clientX - left + offset)));
    const run = row.stretches.slice(first, last + 1).findIndex(({ occupation }) => occupation === "running");
    const index = run < 0 || row.stretches[under].occupation === "inside" ? under : first + run;
    return { row, stretch: row.stretches[index], to: row.stretches[index + 1]?.from ?? this.end };
  }

  private stretchAt({ stretches }: TaskRow, time: number): number {
    return Math.max(0, firstAfter(stretches, ({ from }) => from < time) - 1);
  }

  private describe(event: MouseEvent): string {
    const { row, stretch, to = 0 } = this.pointedAt(event) ?? {};
    if (!row || !stretch)
      return row ? `${row.name}${row.priority === undefined ? "" : `, priority ${row.priority}`}` : "";
    const { from, occupation, reason } = stretch;
    const what = `${WORDS[occupation]}${reason ? ` (${reason})` : ""}`;
    return `${row.name}: ${what} for ${spanText(to - from)}, from ${spanText(from)}. Click to go there.`;
  }

  private draw(): void {
    const { clientWidth: width, clientHeight: height, scrollTop, scrollLeft } = this.scroller;
    if (height === 0) return;
    const { gutter, rowHeight } = this;
    const xOf = (time: number): number => gutter + (time - this.start) * this.scale - scrollLeft;
    const [from, to] = [this.timeAt(gutter - MARGIN), Math.min(this.end, this.timeAt(width))];
    const first = Math.floor(scrollTop / rowHeight);
    const rows = this.rows.slice(first, first + Math.ceil(height / rowHeight));
    const floorOf = (offset: number): number => AXIS_HEIGHT + (first + offset + 1) * rowHeight - scrollTop - 2.5;
    const ticks = ticksOf(Math.max(0, from), to, this.scale).map(({ time, label }) => ({ x: xOf(time), label }));
    const nowX = this.now === undefined ? undefined : xOf(this.now);
    this.picture.setAttribute("width", String(width));
    this.picture.setAttribute("height", String(height));
    this.picture.replaceChildren(
      this.tip,
      svg("path", { class: "grid", d: ticks.map(({ x }) => `M${x} 0V${height}`).join("") }),
      ...this.cycleMark(xOf, height),
      ...rows.map((row, offset) => this.bars(row, floorOf(offset), from, to, xOf)),
      ...(nowX === undefined ? [] : [svg("rect", { class: "future", x: nowX + 2, width, height })]),
      ...(nowX === undefined ? [] : [svg("path", { class: "now", d: `M${nowX} 0V${height}` })]),
      svg("rect", { class: "margin", width: gutter - MARGIN, height }),
      ...rows.map((row, offset) => this.label(row, floorOf(offset) - 6)),
      svg(
        "g",
        { class: "headings" },
        svg("rect", { width, height: AXIS_HEIGHT }),
        ...ticks.map(({ x, label }) => svg("text", { class: "tick", x, y: AXIS_HEIGHT / 2 }, label)),
      ),
    );
  }

  private cycleMark(xOf: (time: number) => number, height: number): SVGElement[] {
    const [left, right] = this.cycle.map(xOf);
    return this.cycle.length > 0
      ? [svg("rect", { class: "repeats", x: left - 3, width: right - left + 6, height })]
      : [];
  }

  private label({ name, priority }: TaskRow, y: number): SVGElement {
    const right = this.gutter - MARGIN - 2;
    const room = right - MARGIN - textWidth(" 99", this.scroller);
    const [shown] = this.names.sentence([name], ([text]) => textWidth(text, this.scroller) <= room);
    return svg(
      "g",
      {},
      svg("text", { x: MARGIN, y }, shown),
      svg("text", { class: "time", x: right, y }, String(priority ?? "")),
    );
  }

  /** One path for each occupation, so that thousands of stretches cost few elements. */
  private bars(row: TaskRow, floor: number, from: number, to: number, xOf: (time: number) => number): SVGElement {
    const { stretches, releases, lateReleases } = row;
    const { rowHeight } = this;
    const paths = new Map(Object.keys(HEIGHTS).map((occupation) => [occupation, ""]));
    let life = "";
    for (let index = this.stretchAt(row, from); stretches[index]?.from <= to; index++) {
      const { occupation } = stretches[index];
      const left = xOf(Math.max(from, stretches[index].from));
      const length = xOf(Math.min(to, stretches[index + 1]?.from ?? to)) - left;
      const height = (HEIGHTS[occupation] ?? 0) * rowHeight;
      const width = occupation === "running" ? Math.max(length, 1.5) : length;
      if (occupation !== "absent") life += `M${left} ${floor}h${length}`;
      if (height > 0 && width >= 0.5)
        paths.set(occupation, `${paths.get(occupation)}M${left} ${floor}h${width}v${-height}h${-width}z`);
    }
    const arrows = (times: readonly number[], className: string): SVGElement | false => {
      const inSight = times.slice(
        firstAfter(times, (time) => time < from),
        firstAfter(times, (time) => time <= to),
      );
      const d = inSight.map((time) => `M${xOf(time)} ${floor}v${-0.85 * rowHeight}m-2.5 4l2.5 -4l2.5 4`).join("");
      return d !== "" && svg("path", { class: className, d });
    };
    return svg(
      "g",
      { class: "task" },
      svg("path", { class: "floor", d: life }),
      ...[...paths].map(([occupation, d]) => d !== "" && svg("path", { class: occupation, d })),
      arrows(releases, "release"),
      arrows(lateReleases, "late"),
    );
  }
}
