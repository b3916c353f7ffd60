/** The timeline: time runs down, with one lane for each task. Only the rows and lanes in sight are drawn. */
import type { TimelineEvent } from "../../../server/src/debug/protocol";
import { arrow, html, shortened, svg } from "./elements";
import { firstAfter, Lanes, type Lane } from "./lanes";

const ROW_HEIGHT = 20;
const HEADING_HEIGHT = 26;
const TIME_WIDTH = 76;
const NARROWEST_LANE = 72;
const WIDEST_LANE = 190;
const CHARACTER_WIDTH = 6.4;
const BOLD_CHARACTER_WIDTH = 7.4;
const LABEL_GAP = 10;

export class Timeline {
  private readonly picture = svg("svg", { role: "presentation" });
  private readonly extent = html("div", { class: "extent" }, this.picture);
  readonly element = html(
    "div",
    { class: "timeline", tabindex: 0, role: "listbox", "aria-label": "Events" },
    this.extent,
  );
  private lanes = new Lanes([]);
  /** The first row that has not happened yet. */
  private future = 0;
  private selected = 0;

  constructor(private readonly goTo: (sequence: number) => void) {
    this.element.addEventListener("scroll", () => this.draw());
    this.element.addEventListener("keydown", (event) => this.press(event));
    this.picture.addEventListener("click", ({ clientY }) => {
      const y = clientY - this.picture.getBoundingClientRect().top - HEADING_HEIGHT;
      if (y >= 0) this.choose(Math.floor((y + this.element.scrollTop) / ROW_HEIGHT));
    });
    new ResizeObserver(() => this.select(this.selected)).observe(this.element);
  }

  show(events: readonly TimelineEvent[], now: number): void {
    this.lanes = new Lanes(events);
    this.future = firstAfter(this.lanes.rows, ({ sequence }) => sequence < now);
    this.select(this.future - 1);
  }

  private get laneWidth(): number {
    const share = Math.floor((this.element.clientWidth - TIME_WIDTH) / Math.max(1, this.lanes.inOrder.length));
    return Math.min(WIDEST_LANE, Math.max(NARROWEST_LANE, share));
  }

  private press(event: KeyboardEvent): void {
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT) - 2;
    const moves: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    if (event.key === "Enter" || event.key === " ") this.choose(this.selected);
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

  /** Also scrolls the row and its lane into sight. */
  private select(row: number): void {
    const { element, lanes, laneWidth } = this;
    this.selected = Math.max(0, Math.min(row, lanes.rows.length - 1));
    this.extent.style.height = `${HEADING_HEIGHT + (lanes.rows.length + 1) * ROW_HEIGHT}px`;
    this.extent.style.width = `${TIME_WIDTH + lanes.inOrder.length * laneWidth}px`;
    const top = this.selected * ROW_HEIGHT;
    const left = (lanes.of(lanes.rows[this.selected]?.task)?.index ?? 0) * laneWidth;
    const lowest = top + HEADING_HEIGHT + 2 * ROW_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, lowest));
    element.scrollLeft = Math.min(
      left,
      Math.max(element.scrollLeft, left + TIME_WIDTH + laneWidth - element.clientWidth),
    );
    this.draw();
  }

  private xOf(lane: Lane): number {
    return TIME_WIDTH + (lane.index + 0.5) * this.laneWidth - this.element.scrollLeft;
  }

  private yOf(row: number): number {
    return HEADING_HEIGHT + (row + 0.5) * ROW_HEIGHT - this.element.scrollTop;
  }

  private draw(): void {
    const { clientWidth: width, clientHeight: height, scrollTop, scrollLeft } = this.element;
    const first = Math.floor(scrollTop / ROW_HEIGHT);
    const rows = this.lanes.rows.slice(first, first + Math.ceil(height / ROW_HEIGHT));
    const firstLane = Math.floor(scrollLeft / this.laneWidth);
    const lanes = this.lanes.inOrder.slice(firstLane, firstLane + Math.ceil(width / this.laneWidth) + 1);
    this.picture.setAttribute("width", String(width));
    this.picture.setAttribute("height", String(height));
    const longestName = Math.floor(this.laneWidth / CHARACTER_WIDTH) - 1;
    const heading = (lane: Lane): SVGElement =>
      svg(
        "text",
        { x: this.xOf(lane), y: HEADING_HEIGHT / 2 },
        shortened(lane.name, longestName),
        svg("title", {}, lane.name),
      );
    this.picture.replaceChildren(
      ...lanes.flatMap((lane) => this.lifeline(lane, first, first + rows.length)),
      ...rows.map((event, offset) => this.row(event, first + offset, width)),
      svg(
        "g",
        { class: "headings", "aria-hidden": "true" },
        svg("rect", { width, height: HEADING_HEIGHT }),
        ...lanes.map(heading),
        svg("rect", { width: TIME_WIDTH, height: HEADING_HEIGHT }),
        svg("text", { x: TIME_WIDTH / 2, y: HEADING_HEIGHT / 2 }, "seconds"),
      ),
    );
    this.element.setAttribute("aria-activedescendant", `event-${this.selected}`);
  }

  private lifeline(lane: Lane, firstRow: number, endRow: number): SVGElement[] {
    const { stretches } = lane;
    const x = this.xOf(lane);
    const from = Math.max(0, firstAfter(stretches, ({ row }) => row < firstRow) - 1);
    const to = firstAfter(stretches, ({ row }) => row < endRow);
    return stretches.slice(from, to).map(({ row, activity }, offset) => {
      const end = Math.min(endRow, stretches[from + offset + 1]?.row ?? endRow);
      const y1 = this.yOf(Math.max(row, firstRow - 1));
      return svg("line", { class: `life ${activity}`, x1: x, x2: x, y1, y2: this.yOf(end) });
    });
  }

  private row(event: TimelineEvent, row: number, width: number): SVGElement {
    const y = this.yOf(row);
    const lane = this.lanes.of(event.task);
    const partner = this.lanes.partnerOf(event);
    const x = lane ? this.xOf(lane) : TIME_WIDTH;
    const partnerX = partner ? this.xOf(partner) : x;
    const seconds = (event.time / 1e9).toFixed(6);
    const description = `${event.taskName} ${event.told}`;
    const inSight = x > TIME_WIDTH && x < width;
    const states = [event.kind, row >= this.future && "future", row === this.future - 1 && "latest"];
    const option = {
      id: `event-${row}`,
      class: ["event", ...states].filter(Boolean).join(" "),
      role: "option",
      "aria-label": `${description}, at ${seconds} seconds`,
      "aria-selected": String(row === this.selected),
      "aria-posinset": row + 1,
      "aria-setsize": this.lanes.rows.length,
    };
    const band = { y: y - ROW_HEIGHT / 2, height: ROW_HEIGHT };
    return svg(
      "g",
      option,
      svg("title", {}, description),
      partner && arrow({ x, y }, { x: partnerX - Math.sign(partnerX - x) * 3, y }, event.kind),
      svg("circle", { cx: x, cy: y, r: 4 }),
      inSight
        ? label(event, y, Math.min(x, partnerX), Math.max(x, partnerX), width)
        : svg("text", { class: "label elsewhere", x: TIME_WIDTH + LABEL_GAP, y }, description),
      svg("rect", { class: "margin", ...band, width: TIME_WIDTH }),
      svg("text", { class: "time", x: TIME_WIDTH - 6, y }, seconds),
      svg("rect", { class: "band", ...band, x: 0.5, width: width - 1 }),
    );
  }
}

/** Beside the event's dot and arrow: on the right, unless only the left has room. */
function label(
  { told: text = "", kind }: TimelineEvent,
  y: number,
  left: number,
  right: number,
  width: number,
): SVGElement {
  const characterWidth = kind === "finding" ? BOLD_CHARACTER_WIDTH : CHARACTER_WIDTH;
  const [roomLeft, roomRight] = [left - TIME_WIDTH - LABEL_GAP, width - right - LABEL_GAP];
  const needed = text.length * characterWidth;
  if (needed <= roomRight) return svg("text", { class: "label", x: right + LABEL_GAP, y }, text);
  if (needed <= roomLeft) return svg("text", { class: "label before", x: left - LABEL_GAP, y }, text);
  const x = Math.max(TIME_WIDTH + LABEL_GAP, Math.min(left + LABEL_GAP, width - needed));
  return svg("text", { class: "label", x, y }, shortened(text, Math.round((width - x) / characterWidth)));
}
