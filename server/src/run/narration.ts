/** Tells a run's events in words, for the terminal trace, the trace file and the timeline. */
import { describeAtomic, describeTime, type KernelEvent } from "../../../runtime/src/kernel";

export const ENVIRONMENT_TASK = { id: 1, name: "main_task" };

const LONGEST_QUOTATION = 120;

const ENDINGS = {
  normal: "terminates",
  abnormal: "terminates, aborted",
  "unhandled-exception": "dies of an exception",
};

function quoted(output: string): string {
  const line = output.replace(/\n$/, "").replace(/\p{Cc}/gu, " ");
  return `"${line.length > LONGEST_QUOTATION ? `${line.slice(0, LONGEST_QUOTATION)}...` : line}"`;
}

export class Narrator {
  /** Of the live tasks only, so that a long run costs no memory. */
  private readonly names = new Map([[ENVIRONMENT_TASK.id, ENVIRONMENT_TASK.name]]);
  /** The object of each task's entry call: taking its lock is part of that call. */
  private readonly calling = new Map<number, number>();

  nameOf(task: number): string {
    return this.names.get(task) ?? `task ${task}`;
  }

  /** Give it every event, in order. It answers undefined for one that only the scheduler cares about. */
  tell(event: KernelEvent): string | undefined {
    switch (event.kind) {
      case "create-task":
        this.names.set(event.created, event.name);
        return `creates ${event.name}`;
      case "call":
        this.calling.set(event.task, event.target);
        if (event.until !== undefined) return `calls ${event.entry}, with a timeout at ${describeTime(event.until)}`;
        return `calls ${event.entry}${event.conditional ? ", if it can be served at once" : ""}`;
      case "overdue":
        return `passes its timeout at ${describeTime(event.until)}, but waits on: its call of ${event.entry} was ${event.requeued ? "requeued without abort" : "already accepted"}`;
      case "queue":
        return `queues ${this.forCaller(event, "", " ")}on ${event.entry} (${event.length} waiting)`;
      case "accept":
        return `accepts ${event.entry} from ${this.nameOf(event.caller)}`;
      case "entry-body":
        return `runs ${event.entry}${this.forCaller(event, " for ")}`;
      case "end-call":
        this.calling.delete(event.caller);
        return `ends ${event.entry}${this.forCaller(event, " for ")}${event.exception ? ` with ${event.exception}` : ""}`;
      case "requeue":
        return `requeues ${this.forCaller(event, "", " ")}on ${event.entry}${event.withAbort ? " with abort" : ""}`;
      case "cancel":
        this.calling.delete(event.caller);
        return `cancels the call of ${event.entry}${this.forCaller(event, " by ")}${event.timedOut ? ", at its timeout" : ""}`;
      case "lock":
        return this.calling.get(event.task) === event.object ? undefined : `calls ${event.operation}`;
      case "barrier":
        return `finds ${event.entry} ${event.open ? "open" : "closed"}`;
      case "delay":
        return `delays until ${describeTime(event.until)}`;
      case "overrun":
        return `does not delay, as ${describeTime(event.until)} has passed`;
      case "priority":
        return `sets the priority of ${this.nameOf(event.changed)} to ${event.priority}`;
      case "abort":
        return `aborts ${this.nameOf(event.victim)}`;
      case "terminate":
        this.names.delete(event.task);
        this.calling.delete(event.task);
        return ENDINGS[event.cause];
      case "atomic":
        return describeAtomic(event);
      case "output":
        return event.text.trim() === "" ? undefined : `prints ${quoted(event.text)}`;
      case "finding":
        return `${event.finding}: ${event.message}`;
      default:
        return undefined;
    }
  }

  /** Names the caller when the task acts for another. */
  private forCaller({ task, caller }: { task: number; caller: number }, before: string, after: string = ""): string {
    return caller === task ? "" : `${before}${this.nameOf(caller)}${after}`;
  }
}
