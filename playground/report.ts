/** What a run or a search has to say: its verdict, the program's output, and the findings. */
import { button, html, type Child } from "../client/webview/page/elements";
import type { Cause, Finding, SourcePosition } from "../runtime/src/kernel";
import { rmLink } from "../server/src/rules/manual";
import type { ExploredFinding, PlacedDiagnostic } from "../server/src/run/protocol";
import { page } from "./page";
import { PROGRAM_FILE } from "./workers";

/** A page lays out more than this too slowly to keep up with a program. */
const MOST_CHARACTERS_SHOWN = 100_000;
const MOST_ITEMS = 50;
const DRAW_MILLISECONDS = 100;

export type Tone = "good" | "bad" | "unsure" | "plain";

export interface Told {
  readonly finding: Finding;
  readonly story?: ExploredFinding["story"];
  readonly cycleStart?: ExploredFinding["cycleStart"];
  readonly replay: string;
  readonly isWarning?: boolean;
}

export class Report {
  sites: readonly SourcePosition[] = [];
  private output = "";
  private dropped = 0;
  private drawing: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly goTo: (place: SourcePosition) => void) {}

  begin(words: string): void {
    this.sites = [];
    this.output = "";
    this.dropped = 0;
    this.drawOutput();
    page.findings.replaceChildren();
    this.say(words, "plain");
    page.report.scrollIntoView({ block: "nearest" });
  }

  /** Its first line is the verdict, and any others explain it. */
  say(words: string, tone: Tone): void {
    const [verdict, ...rest] = words.split(/(?=\n)/);
    page.verdict.replaceChildren(html("strong", {}, verdict), ...rest);
    page.verdict.className = tone;
  }

  showProgress(fraction: number | undefined): void {
    page.progress.hidden = fraction === undefined;
    page.progress.value = fraction ?? 0;
  }

  write(text: string): void {
    this.output += text;
    this.drawing ??= setTimeout(() => this.drawOutput(), DRAW_MILLISECONDS);
  }

  drawOutput(): void {
    clearTimeout(this.drawing);
    this.drawing = undefined;
    this.dropped += Math.max(0, this.output.length - MOST_CHARACTERS_SHOWN);
    this.output = this.output.slice(-MOST_CHARACTERS_SHOWN);
    const gap = this.dropped > 0 ? `[${this.dropped.toLocaleString("en")} earlier characters are not shown]\n` : "";
    page.output.hidden = this.output === "";
    page.output.textContent = gap + this.output;
    page.output.scrollTop = page.output.scrollHeight;
  }

  /** What a program that floods the page with findings has past the first few is left out. */
  add(...parts: HTMLElement[]): void {
    const count = page.findings.childElementCount;
    if (count < MOST_ITEMS) page.findings.append(html("div", {}, ...parts));
    else if (count === MOST_ITEMS) page.findings.append(html("p", { class: "aside" }, "There is more, not shown."));
  }

  addAside(text: string, place?: SourcePosition): void {
    this.add(html("p", { class: "aside" }, ...this.cited(text, place)));
  }

  addDiagnostic(diagnostic: PlacedDiagnostic): void {
    const notes = diagnostic.notes.map((note) => [note]);
    this.add(html("article", {}, ...this.statement(diagnostic.severity, diagnostic, diagnostic, notes)));
  }

  addFinding({ finding, story = [], cycleStart, isWarning }: Told, open: () => void): void {
    const notes = finding.notes.map(({ message, site }) => this.cited(message, this.sites[site]));
    const label = isWarning ? `warning, ${finding.kind}` : finding.kind;
    const [heading, list] = this.statement(label, finding, this.sites[finding.site], notes);
    this.add(
      html(
        "article",
        { class: isWarning ? "warning" : undefined },
        heading,
        button({}, open, "Show the timeline"),
        list,
        story.length > 0 && this.storyOf(story, cycleStart),
      ),
    );
  }

  addCause({ message, site, notes }: Cause): void {
    const lines = notes.map((note) => this.cited(note.message, this.sites[note.site]));
    this.add(html("article", { class: "warning" }, ...this.statement("why", { message }, this.sites[site], lines)));
  }

  addList(items: readonly { text: string; site: number }[]): void {
    this.add(html("ul", {}, ...items.map(({ text, site }) => html("li", {}, ...this.cited(text, this.sites[site])))));
  }

  private storyOf(story: ExploredFinding["story"], cycleStart: number = story.length): HTMLElement {
    const steps = story.map(({ task, text, site }) =>
      html("li", {}, ...this.cited(`${task} ${text}`, this.sites[site])),
    );
    const cycle = html("ol", { start: cycleStart + 1 }, ...steps.slice(cycleStart));
    return html(
      "details",
      {},
      html("summary", {}, "How it happens"),
      html("ol", {}, ...steps.slice(0, cycleStart)),
      cycleStart < story.length &&
        html("div", { class: "repeats" }, html("p", {}, "↻ Then this repeats for ever:"), cycle),
    );
  }

  private statement(
    label: string,
    { message, rm }: { message: string; rm?: string },
    place: SourcePosition | undefined,
    notes: Child[][],
  ): HTMLElement[] {
    const manual = rm && html("a", { href: rmLink(rm), target: "_blank" }, `RM ${rm}`);
    const lines = manual ? [...notes, ["See ", manual, "."]] : notes;
    return [
      html("p", {}, html("strong", {}, `${label}: `), ...this.cited(message, place)),
      html("ul", {}, ...lines.map((line) => html("li", {}, ...line))),
    ];
  }

  private cited(text: string, place: SourcePosition | undefined): Child[] {
    if (place?.file !== PROGRAM_FILE) return [text];
    const link = button({ class: "place" }, () => this.goTo(place), `line ${place.line}`);
    return [text, " ", html("span", { class: "cited" }, "(", link, ")")];
  }
}
