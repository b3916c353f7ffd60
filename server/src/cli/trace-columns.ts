/** `run --trace`: the events as they happen, in one column for each task. */
import type { KernelEvent } from "../../../runtime/src/kernel";
import { ENVIRONMENT_TASK, Narrator } from "../run/narration";
import type { Stream } from "./terminal";

const COLUMN_WIDTH = 16;
const TIME_WIDTH = 11;
/** Room for the text of an event in the last column. */
const TEXT_WIDTH = 30;
const FEWEST_COLUMNS = 8;

export class TraceColumns {
  private readonly narrator = new Narrator();
  /** The task in each column. A terminated task frees its column for the next. */
  private readonly columns: (number | undefined)[] = [ENVIRONMENT_TASK.id];
  private headingsChanged = true;

  constructor(private readonly stream: Stream) {}

  write(events: readonly KernelEvent[]): void {
    this.stream.write(events.map((event) => this.linesOf(event)).join(""));
  }

  private linesOf(event: KernelEvent): string {
    const name = this.narrator.nameOf(event.task);
    const known = this.columns.indexOf(event.task);
    const isCreation = event.kind === "create-task";
    const headings = this.headingsChanged && !isCreation ? this.headings() : "";
    const text = this.narrator.tell(event);
    if (isCreation) this.place(event.created);
    if (event.kind === "terminate" && known >= 0) this.columns[known] = undefined;
    if (text === undefined || isCreation) return "";
    this.headingsChanged = false;

    // Tasks beyond the last column share the margin, and are named there.
    const before = known < 0 ? this.columns : this.columns.slice(0, known);
    const rails = before.map((task) => (task === undefined ? "" : "|").padEnd(COLUMN_WIDTH)).join("");
    const time = (event.time / 1e9).toFixed(6).padStart(TIME_WIDTH);
    return `${headings}${this.stream.paint("dim", `${time}  ${rails}`)}${known < 0 ? `${name} ` : ""}${text}\n`;
  }

  private place(task: number): void {
    const most = Math.max(FEWEST_COLUMNS, Math.floor((this.stream.columns - TIME_WIDTH - TEXT_WIDTH) / COLUMN_WIDTH));
    const free = this.columns.indexOf(undefined);
    if (free < 0 && this.columns.length >= most) return;
    this.columns[free < 0 ? this.columns.length : free] = task;
    this.headingsChanged = true;
  }

  private headings(): string {
    const names = this.columns.map((task) => {
      const name = task === undefined ? "" : this.narrator.nameOf(task);
      // The end of a name tells the members of an array apart.
      return (name.length < COLUMN_WIDTH ? name : `~${name.slice(2 - COLUMN_WIDTH)}`).padEnd(COLUMN_WIDTH);
    });
    return `${this.stream.paint("bold", `${"seconds".padStart(TIME_WIDTH)}  ${names.join("").trimEnd()}`)}\n`;
  }
}
