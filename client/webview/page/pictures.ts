/** The eggshell and the timeline, in two panes that the user can resize, zoom and hide. It knows no editor. */
import { Chart } from "./chart";
import { Eggshell } from "./eggshell";
import { button, html } from "./elements";
import { EventList } from "./event-list";
import { EventWindow } from "./event-window";
import { Pane, splitter } from "./panes";
import type { PaneName, PicturesHost, Preferences, Showing } from "./pictures-host";
import "./pictures.css";

const DEFAULTS: Preferences = { hidden: [], eggshellZoom: 1, eventsZoom: 1, toScale: false };
const ZOOM_STEP = 1.15;
const [LEAST_ZOOM, MOST_ZOOM] = [0.5, 2.5];

function zoomed(zoom: number, steps: number): number {
  return steps === 0 ? 1 : Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom * ZOOM_STEP ** steps));
}

export class Pictures {
  readonly element: HTMLElement;
  private readonly status = html("span", { class: "hint", role: "status" });
  private readonly range = html("span", { class: "hint" });
  private readonly window: EventWindow;
  private readonly eggshell: Eggshell;
  private readonly list: EventList;
  private readonly chart: Chart;
  private readonly panes: Record<PaneName, Pane>;
  private readonly modes = [false, true].map((toScale) =>
    button({ class: "mode" }, () => this.prefer({ toScale }), toScale ? "To scale" : "Events"),
  );
  private showing: Showing = { status: "" };
  /** Whether the events of `showing` have been asked for. A hidden timeline asks for none. */
  private asked = false;

  constructor(
    private readonly host: PicturesHost,
    private preferences: Preferences,
  ) {
    this.window = new EventWindow(host, (focus) => this.drawEvents(focus));
    this.eggshell = new Eggshell((site) => host.reveal(site));
    this.list = new EventList(this.window, (sequence) => host.goToEvent(sequence));
    this.chart = new Chart(this.window, (sequence) => host.goToEvent(sequence));
    const jump = (label: string, sign: string, end: "first" | "last"): HTMLElement =>
      button({ class: "tool", title: label, "aria-label": label }, () => void this.window.jump(end), sign);
    const tools = [...this.modes, this.range, jump("First events", "⇤", "first"), jump("Last events", "⇥", "last")];
    this.panes = {
      eggshell: this.pane("eggshell", "Eggshell", [this.status], [this.eggshell.element]),
      timeline: this.pane("timeline", "Timeline", tools, [this.list.element, this.chart.element]),
    };
    const between = splitter(this.panes.eggshell.element, (split) => this.prefer({ split }));
    this.element = html(
      "div",
      { class: "pictures" },
      this.panes.eggshell.element,
      between,
      this.panes.timeline.element,
    );
    this.arrange();
  }

  show(showing: Showing): void {
    this.showing = showing;
    this.status.textContent = this.status.title = showing.status;
    this.element.classList.toggle("stale", showing.stale === true);
    if (showing.stale && this.asked) return;
    this.eggshell.show(showing.snapshot);
    this.asked = false;
    this.askForEvents();
  }

  private pane(name: PaneName, title: string, tools: HTMLElement[], contents: HTMLElement[]): Pane {
    const toggle = (): void => {
      const { hidden } = this.preferences;
      this.prefer({ hidden: hidden.includes(name) ? hidden.filter((each) => each !== name) : [...hidden, name] });
    };
    return new Pane(title, tools, contents, { toggle, zoom: (steps, x) => this.zoom(name, steps, x) });
  }

  private zoom(name: PaneName, steps: number, x: number | undefined): void {
    const { eggshellZoom, eventsZoom, toScale } = this.preferences;
    if (name === "eggshell") this.prefer({ eggshellZoom: zoomed(eggshellZoom, steps) });
    else if (toScale) this.chart.zoom(steps, x);
    else this.prefer({ eventsZoom: zoomed(eventsZoom, steps) });
  }

  private prefer(change: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...change };
    this.host.remember?.(this.preferences);
    this.arrange();
    this.askForEvents();
    if ("toScale" in change) this.drawEvents(this.window.anchor);
  }

  private arrange(): void {
    const { hidden, split, eggshellZoom, eventsZoom, toScale } = this.preferences;
    for (const [name, pane] of Object.entries(this.panes)) pane.fold(hidden.includes(name as PaneName));
    this.element.classList.toggle("both", hidden.length === 0);
    this.element.classList.toggle("split", split !== undefined);
    this.element.style.setProperty("--split", `${100 * (split ?? 0.5)}%`);
    this.modes.forEach((mode, index) => mode.setAttribute("aria-pressed", String(index === Number(toScale))));
    this.list.element.hidden = toScale;
    this.chart.element.hidden = !toScale;
    this.eggshell.zoom(eggshellZoom);
    this.list.zoom(eventsZoom);
  }

  private askForEvents(): void {
    if (this.asked || this.preferences.hidden.includes("timeline")) return;
    this.asked = true;
    if (this.showing.snapshot) void this.window.open(this.showing.now);
    else this.window.clear();
  }

  private drawEvents(focus: number | undefined): void {
    this.range.textContent = this.range.title = this.window.description;
    if (this.preferences.toScale) this.chart.show(focus, this.showing.snapshot);
    else this.list.show(focus);
  }
}

/** Fills `parent`, which must have a height. The colours are VS Code's: the `--vscode-*` variables of pictures.css. */
export function mountPictures(parent: Element, host: PicturesHost, preferences: Partial<Preferences> = {}): Pictures {
  const pictures = new Pictures(host, { ...DEFAULTS, ...preferences });
  parent.append(pictures.element);
  return pictures;
}
