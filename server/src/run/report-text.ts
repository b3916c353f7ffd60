/** Places, notes and task states as plain text, for the command, the extension and the playground. */
import type { Snapshot, SourcePosition } from "../../../runtime/src/kernel";
import { visible } from "../../../runtime/src/visible-text";
import type { MessageOf } from "./protocol";

const MOST_TASKS_LISTED = 50;

export type FileNamer = (absolute: string) => string;

/** "1 task", "1,200 tasks". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

export function placeText({ file, line, column }: SourcePosition, nameOf: FileNamer): string {
  return `${visible(nameOf(file))}:${line}:${column}`;
}

/** Ends the last note with the manual's paragraph. */
export function notesText(notes: readonly string[], rm: string | undefined): string {
  const lines = [...notes];
  if (rm) {
    const joins = lines.at(-1)?.endsWith(".");
    lines.push(`${joins ? `${lines.pop()} ` : ""}See RM ${rm}.`);
  }
  return lines.map((line) => `  ${visible(line)}\n`).join("");
}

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

export function taskStatesText(snapshot: Snapshot, places: Places): string {
  const live = snapshot.tasks.filter((task) => task.status !== "terminated");
  const lines = live
    .slice(0, MOST_TASKS_LISTED)
    .map((task) => places.cite(visible(`${task.name}: ${task.state}`), task.site));
  if (live.length > lines.length) lines.push(`and ${counted(live.length - lines.length, "more task")}`);
  return notesText(lines, undefined);
}
