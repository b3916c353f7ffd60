/** A pane that folds and zooms, and the bar that shares the room between two. */
import { button, html } from "./elements";

const [LEAST_SHARE, MOST_SHARE] = [0.1, 0.9];
const SHARE_PER_KEY = 0.05;
const WHEEL_PER_STEP = 100;

export interface PaneActions {
  toggle(): void;
  /** No steps is back to the usual size. `x` is where the pointer is. */
  zoom(steps: number, x?: number): void;
}

export class Pane {
  readonly element: HTMLElement;
  private readonly title: HTMLElement;

  constructor(title: string, tools: HTMLElement[], contents: HTMLElement[], { toggle, zoom }: PaneActions) {
    const zoomer = (words: string, sign: string, steps: number): HTMLElement =>
      button({ class: "tool", title: words, "aria-label": `${title}: ${words}` }, () => zoom(steps), sign);
    const zoomers = [zoomer("Zoom out", "−", -1), zoomer("Zoom in", "+", 1), zoomer("Reset the zoom", "↺", 0)];
    this.title = button({ title: "Show or hide this picture" }, toggle, title);
    const header = html("header", {}, html("h2", {}, this.title), ...tools, ...zoomers);
    this.element = html("section", { class: "pane", "aria-label": title }, header, ...contents);
    const onWheel = (event: WheelEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.deltaY === 0) return;
      event.preventDefault();
      zoom(-event.deltaY / WHEEL_PER_STEP, event.clientX);
    };
    this.element.addEventListener("wheel", onWheel, { passive: false });
  }

  fold(folded: boolean): void {
    this.element.classList.toggle("folded", folded);
    this.title.setAttribute("aria-expanded", String(!folded));
  }
}

/** `share` is given the part of their parent that `above` should take; a double click gives undefined. */
export function splitter(above: HTMLElement, share: (part: number | undefined) => void): HTMLElement {
  const attributes = { class: "splitter", role: "separator", tabindex: 0, "aria-label": "Resize the pictures" };
  const bar = html("div", { ...attributes, "aria-valuenow": 50 });
  const moveTo = (y: number, more: number = 0): void => {
    const { top, height } = (bar.parentElement ?? bar).getBoundingClientRect();
    const part = Math.min(MOST_SHARE, Math.max(LEAST_SHARE, (y - top) / height + more));
    bar.setAttribute("aria-valuenow", String(Math.round(100 * part)));
    share(part);
  };
  bar.addEventListener("pointerdown", ({ pointerId }) => bar.setPointerCapture(pointerId));
  bar.addEventListener("pointermove", ({ pointerId, clientY }) => bar.hasPointerCapture(pointerId) && moveTo(clientY));
  bar.addEventListener("dblclick", () => share(undefined));
  bar.addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowUp" && key !== "ArrowDown") return;
    moveTo(above.getBoundingClientRect().bottom, key === "ArrowUp" ? -SHARE_PER_KEY : SHARE_PER_KEY);
  });
  return bar;
}
