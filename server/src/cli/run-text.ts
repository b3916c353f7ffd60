/** Findings and task states as text. */
import type { Cause, Finding, Snapshot, SourcePosition } from "../../../runtime/src/kernel";
import { visible } from "../../../runtime/src/visible-text";
import type { MessageOf } from "../run/protocol";
import { notesText, placeText } from "./diagnostic-text";
import type { FileNamer } from "./file-names";
import { complain, counted, stderr, type Stream } from "./terminal";

const MOST_TASKS_LISTED = 50;

/** Turns the sites of one program into places. */
export class Places {
  private sites: readonly SourcePosition[] = [];

  constructor(
    readonly nameOf: FileNamer,
    /** Stands for what has no place of its own. */
    private readonly mainFile: string,
  ) {}

  learn(started: MessageOf<"started">): void {
    this.sites = started.sites;
  }

  position(site: number): SourcePosition {
    return this.sites[site] ?? { file: this.mainFile, line: 1, column: 1 };
  }

  /** `text`, followed by its place if it has one. */
  cite(text: string, site: number): string {
    const position = this.sites[site];
    return position ? `${text} (${visible(this.nameOf(position.file))}:${position.line})` : text;
  }
}

export function writeFinding(
  finding: Finding,
  stream: Stream,
  places: Places,
  severity: "error" | "warning" = "error",
): void {
  const kind =
    severity === "error"
      ? stream.paint("red", `${finding.kind}:`)
      : stream.paint("yellow", `warning: ${finding.kind}:`);
  const place = stream.paint("bold", `${placeText(places.position(finding.site), places.nameOf)}:`);
  const notes = finding.notes.map(({ message, site }) => places.cite(message, site));
  stream.write(`${place} ${kind} ${finding.message}\n${notesText(notes, finding.rm)}`);
}

export function writeCause({ message, site, notes }: Cause, places: Places): void {
  const lines = notes.map((note) => places.cite(note.message, note.site));
  complain(places.cite(message, site));
  stderr.write(notesText(lines, undefined));
}

export function taskStatesText(snapshot: Snapshot, places: Places): string {
  const live = snapshot.tasks.filter((task) => task.status !== "terminated");
  const lines = live
    .slice(0, MOST_TASKS_LISTED)
    .map((task) => places.cite(visible(`${task.name}: ${task.state}`), task.site));
  if (live.length > lines.length) lines.push(`and ${counted(live.length - lines.length, "more task")}`);
  return notesText(lines, undefined);
}
