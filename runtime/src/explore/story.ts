// Tells a schedule step by step, in the names of the user's program.
import { describeAtomic, describeTime, type KernelEvent, listNames } from "../kernel";
import { NEVER } from "../kernel/state/instants";
import { visible } from "../visible-text";
import { NO_SITE, type Site } from "../values/exceptions";

export interface StoryLine {
  readonly task: string;
  /** What the task does; it reads on from the task's name. */
  readonly text: string;
  readonly site: Site;
}

export interface Story {
  readonly story: readonly StoryLine[];
  /** The index of the first of the lines that can be repeated for ever, up to the finding. */
  readonly cycleStart?: number;
}

const MOST_LINES = 80;
const LONGEST_QUOTE = 60;

type EventOf<Kind extends KernelEvent["kind"]> = Extract<KernelEvent, { kind: Kind }>;

class Narrator {
  private readonly names = new Map<number, string>([[1, "main_task"]]);
  /** By task: whether its latest lock belongs to an entry call, which has a line of its own. */
  private readonly calling = new Set<number>();
  /** The tasks created since the last line. */
  private readonly created: string[] = [];
  readonly lines: StoryLine[] = [];
  cycleStart: number | undefined;

  tell(event: KernelEvent, next: KernelEvent | undefined): void {
    if (event.kind === "cycle") this.cycleStart = this.lines.length;
    const text = this.describe(event, next);
    if (text !== null) this.lines.push({ task: this.nameOf(event.task), text, site: event.site });
  }

  private nameOf(id: number): string {
    return this.names.get(id) ?? `task ${id}`;
  }

  private describe(event: KernelEvent, next: KernelEvent | undefined): string | null {
    switch (event.kind) {
      case "create-task":
        return this.describeCreation(event, next);
      case "call":
        if (!this.names.has(event.target)) this.calling.add(event.task);
        return `calls ${event.entry}`;
      case "lock":
        return this.calling.delete(event.task) ? null : `enters ${event.operation}`;
      case "queue":
        return event.caller === event.task ? `is queued on ${event.entry}` : null;
      case "accept":
        return `accepts ${event.entry} from ${this.nameOf(event.caller)}`;
      case "entry-body":
        return `runs the body of ${event.entry}${this.onBehalf(event)}`;
      case "end-call":
        if (event.exception === undefined) return null;
        return `${event.caller === event.task ? "gets" : `sends ${this.nameOf(event.caller)}`} ${event.exception} from ${event.entry}`;
      case "requeue":
        return `requeues the call of ${this.nameOf(event.caller)} on ${event.entry}`;
      case "cancel":
        return `cancels the call of ${event.entry}${this.onBehalf(event)}`;
      case "block":
        return /^(waiting to accept|waiting for the lock|suspended|spinning)/.test(event.reason)
          ? `is ${event.reason}`
          : null;
      case "delay":
        return event.until >= NEVER ? "delays for ever" : `delays until ${describeTime(event.until)}`;
      case "abort":
        if (event.part)
          return `ends the abortable part${event.victim === event.task ? "" : ` of ${this.nameOf(event.victim)}`}`;
        return event.victim === event.task ? "is aborted" : `aborts ${this.nameOf(event.victim)}`;
      case "terminate":
        return event.cause === "normal" ? "terminates" : `terminates (${event.cause.replace("-", " ")})`;
      case "atomic":
        return describeAtomic(event);
      case "output":
        return event.text.trim() === "" ? null : `prints ${quote(event.text.trim())}`;
      case "finding":
        if (this.cycleStart !== undefined) return `is where it was at the start of the cycle: ${event.finding}`;
        return `gets to the ${event.finding.replace("-", " ").replace("erroneous", "erroneous execution")}`;
      default:
        return null;
    }
  }

  private describeCreation({ created, name }: EventOf<"create-task">, next: KernelEvent | undefined): string | null {
    this.names.set(created, name);
    this.created.push(name);
    if (next?.kind === "create-task") return null;
    return `creates ${listNames(this.created.splice(0))}`;
  }

  private onBehalf({ caller, task }: { caller: number; task: number }): string {
    return caller === task ? "" : ` for ${this.nameOf(caller)}`;
  }
}

function quote(text: string): string {
  return visible(JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text));
}

function ending(lines: readonly StoryLine[], most: number, which: string): readonly StoryLine[] {
  if (lines.length <= most) return lines;
  const text = `(${lines.length - most} ${which} are left out)`;
  return [{ task: lines[0].task, text, site: NO_SITE }, ...lines.slice(-most)];
}

/** A long story keeps its end, and so does a long cycle. */
export function tellStory(events: readonly KernelEvent[]): Story {
  const narrator = new Narrator();
  events.forEach((event, index) => narrator.tell(event, events[index + 1]));
  const { lines, cycleStart } = narrator;
  if (cycleStart === undefined) return { story: ending(lines, MOST_LINES, "earlier steps") };
  const wayIn = ending(lines.slice(0, cycleStart), MOST_LINES / 2, "earlier steps");
  const cycle = ending(lines.slice(cycleStart), MOST_LINES, "steps of the cycle");
  return { story: [...wayIn, ...cycle], cycleStart: wayIn.length };
}
