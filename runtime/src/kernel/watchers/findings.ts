// Reports what a compiler hides: exceptions that kill a task, bounded errors and erroneous execution.
import { visible } from "../../visible-text";
import {
  ASSERTION_ERROR,
  TASKING_ERROR,
  NO_SITE,
  PROGRAM_ERROR,
  raise,
  type Occurrence,
  type Site,
} from "../../values/exceptions";
import type { Master } from "../state/master";
import type { Finding, Note } from "../state/outcome";
import type { Handler } from "../state/program";
import { describeOccurrence, notesOnRefusal } from "./endings";
import { flushOutput } from "./output";
import type { WatchedState } from "./watched-state";
import { listNames } from "./wording";

type Report = Omit<Finding, "task" | "notes"> & Partial<Pick<Finding, "task" | "notes">>;

/** A place that many tasks or many iterations pass is reported this many times at most. */
const REPORTS_PER_SITE = 10;

/** The program's own text must not act on a terminal. */
export function visibleNote<Told extends Note>(note: Told): Told {
  return { ...note, message: visible(note.message) };
}

export function report(k: WatchedState, { task = k.current.id, notes = [], ...rest }: Report): void {
  const finding: Finding = { ...visibleNote(rest), task, notes: notes.map(visibleNote) };
  const earlier = k.findings.filter(({ kind, site }) => kind === finding.kind && site === finding.site);
  const isRepeat = (other: Finding): boolean =>
    finding.kind !== "exception" ||
    ((other.task === task || k.current.role === "handler") && other.message === finding.message);
  if (k.inspecting || earlier.length >= REPORTS_PER_SITE || earlier.some(isRepeat)) return;
  flushOutput(k);
  k.findings.push(finding);
  k.events?.emit({ kind: "finding", finding: finding.kind, message: finding.message }, finding.site, k.tasks.get(task));
  k.host.report?.(finding);
  if (k.options.stopOnFinding) k.interrupt({ kind: "finding", finding });
}

/** `pendingIn` is the master that has to await its tasks before the exception can go on. */
export function reportException(k: WatchedState, occurrence: Occurrence, pendingIn?: Master): void {
  const task = k.current;
  // It has only called a task that the same abort statement came to first.
  if (task.isDoomed && occurrence.identity === TASKING_ERROR) return;
  const who = task === k.environment ? "the main program" : `task ${task.name}`;
  const stage = task.activation !== null || task.history.diedInActivation ? " during its activation" : "";
  const how = occurrence.identity === ASSERTION_ERROR ? "fails a check" : "dies of an unhandled exception";
  const awaited = pendingIn?.busyTasks.map(({ name }) => name) ?? [];
  const notes = notesOnRefusal(task, occurrence);
  if (stage !== "")
    notes.push({
      message: "Its activator gets Tasking_Error, which does not tell the cause (RM 9.2(5)).",
      site: NO_SITE,
    });
  if (awaited.length > 0) {
    const until = `${listNames(awaited)} ${awaited.length > 1 ? "terminate" : "terminates"}`;
    notes.push({
      message: `The exception cannot propagate until ${until}, and a compiled program shows nothing before.`,
      site: NO_SITE,
    });
  }
  const site = occurrence.site < 0 ? task.site : occurrence.site;
  report(k, {
    kind: "exception",
    site,
    message: `${who} ${how}${stage}: ${describeOccurrence(occurrence)}`,
    notes,
    rm: awaited.length === 0 ? "11.4(4)" : "7.6.1(4)",
  });
}

/** An exception that a handler propagates has no effect, so that a compiled program never shows it. */
export function reportIgnored(
  k: WatchedState,
  { object, operation }: Pick<Handler, "object" | "operation">,
  cause: string,
  occurrence: Occurrence,
  rm: string,
): void {
  const name = object === undefined ? "the handler" : `${object.name}.${operation}, the handler`;
  report(k, {
    kind: "exception",
    site: occurrence.site < 0 ? k.current.site : occurrence.site,
    message: `${name} of ${cause}${object === undefined ? "" : ","} raises ${describeOccurrence(occurrence)}`,
    notes: [
      { message: "The rest of the handler is skipped, and a compiled program ignores the exception.", site: NO_SITE },
    ],
    rm,
  });
}

/** The program goes on as GNAT's would, unless bounded errors are to be detected. */
export function boundedError(k: WatchedState, message: string, rm: string, site: Site): void {
  report(k, { kind: "bounded-error", site, message, rm });
  if (k.schedule.strict || k.policies.detectBlocking) raise(PROGRAM_ERROR, message, site);
}

export function potentiallyBlocking(k: WatchedState, operation: string, site: Site): void {
  const { actions, name } = k.current;
  if (actions.length === 0) return;
  const object = actions[actions.length - 1].name;
  boundedError(k, `${operation} may block, and ${name} is inside a protected action on ${object}`, "9.5.1(8)", site);
}
