// Reports what a compiler hides: exceptions that kill a task, bounded errors and erroneous execution.
import { ASSERTION_ERROR, PROGRAM_ERROR, raise, type Occurrence, type Site } from "../../values/exceptions";
import type { Finding } from "../state/outcome";
import { flushOutput } from "./output";
import type { WatchedState } from "./watched-state";

type Report = Omit<Finding, "task" | "notes"> & Partial<Pick<Finding, "task" | "notes">>;

/** A place that many tasks or many iterations pass is reported this many times at most. */
const REPORTS_PER_SITE = 10;

export function report(k: WatchedState, { task = k.current.id, notes = [], ...rest }: Report): void {
  const finding: Finding = { ...rest, task, notes };
  const earlier = k.findings.filter(({ kind, site }) => kind === finding.kind && site === finding.site);
  const isRepeat = (other: Finding): boolean =>
    finding.kind !== "exception" || (other.task === task && other.message === finding.message);
  if (k.inspecting || earlier.length >= REPORTS_PER_SITE || earlier.some(isRepeat)) return;
  flushOutput(k);
  k.findings.push(finding);
  k.events?.emit({ kind: "finding", finding: finding.kind, message: finding.message }, finding.site, k.tasks.get(task));
  k.host.report?.(finding);
  if (k.options.stopOnFinding) k.interrupt({ kind: "finding", finding });
}

export function describeOccurrence({ identity, message }: Occurrence): string {
  return message === "" ? identity.name : `${identity.name}: ${message}`;
}

export function reportException(k: WatchedState, occurrence: Occurrence): void {
  const task = k.current;
  const who = task === k.environment ? "the main program" : `task ${task.name}`;
  const stage = task.activation === null ? "" : " during its activation";
  const how = occurrence.identity === ASSERTION_ERROR ? "fails a check" : "dies of an unhandled exception";
  const site = occurrence.site < 0 ? task.site : occurrence.site;
  report(k, {
    kind: "exception",
    site,
    message: `${who} ${how}${stage}: ${describeOccurrence(occurrence)}`,
    rm: "11.4(4)",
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
