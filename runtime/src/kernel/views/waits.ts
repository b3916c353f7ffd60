// Notes on why a task waits, and on what became of the tasks that could have released it.
import { NO_SITE, type Occurrence } from "../../values/exceptions";
import type { CallTarget, EntryCall } from "../state/entry-queues";
import type { Note } from "../state/outcome";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { describeOccurrence, notesOnEnded } from "../watchers/endings";
import type { WatchedState } from "../watchers/watched-state";
import { describeState, guardOf, isOffered } from "./describe";
import { barrierValue } from "./inspection";

const MOST_ABSENT = 5;

/** The exception that is leaving the master whose tasks `task` awaits. */
export function pendingExceptionOf({ awaited, body, history }: Task): Occurrence | null {
  return awaited === body ? history.exception : (awaited?.exception ?? null);
}

/** For a task that awaits its dependents: how far it has come, and what cannot happen. */
export function describeScope(k: RunState, task: Task): { readonly arrival: string; readonly consequence: string } {
  const isMain = task === k.environment;
  if (task.awaited === task.body || (isMain && task.site === k.program.configuration.mainEnd)) {
    const who = isMain ? "the main program" : `task ${task.name}`;
    return {
      arrival: `${who} has finished`,
      consequence: isMain ? "the program cannot exit" : `${who} cannot terminate`,
    };
  }
  return { arrival: `${task.name} has come to the end of a scope`, consequence: `${task.name} cannot leave its scope` };
}

/** What keeps a queued call from being served. */
function obstacleTo(k: WatchedState, { target, entry, member, state }: EntryCall): string {
  if (state !== "queued") return "";
  if (target.kind === "protected") {
    const barrier = `whose barrier (${target.type.entries[entry].barrierText})`;
    if (target.holder !== null || barrierValue(k, target, entry, member) !== true) return `, ${barrier} is closed`;
    return `, ${barrier} has become true outside ${target.name}; a barrier is evaluated again only when a protected action on its object ends (RM 9.5.3(13-15))`;
  }
  const guard = guardOf(target, entry);
  if (guard === undefined || isOffered(target, entry, member)) return "";
  return `, whose guard (${guard}) was false when ${target.name} began to wait`;
}

function obstacleToEnding(task: Task): string {
  const guard = task.atTerminate ? undefined : guardOf(task, "terminate");
  return guard === undefined ? "" : `, and the guard of its terminate alternative (${guard}) was false`;
}

/** Where a protected entry is used as a lock: the task that took it, if that will never give it back. */
export function notesOnTakers(waiting: readonly Task[]): Note[] {
  const notes = new Map<CallTarget, Note>();
  for (const { call } of waiting) {
    if (call?.target.kind !== "protected") continue;
    const { caller, entry, site } = call.target.history;
    if (caller === null || entry !== call.entry) continue;
    if (!caller.completed && (caller !== call.caller || site === call.site)) continue;
    const name = `${call.target.name}.${call.target.type.entries[entry].name}`;
    const message = `${caller.name} was the last to get through ${name}: if that took a lock, it never gave it back`;
    notes.set(call.target, { message, site });
  }
  return [...notes.values()].slice(0, MOST_ABSENT);
}

export function notesOnWait(k: WatchedState, task: Task): Note[] {
  const { call, site } = task;
  const obstacle = task.state === "calling" && call !== null ? obstacleTo(k, call) : obstacleToEnding(task);
  const notes = [{ message: `${task.name} is ${describeState(task)}${obstacle}`, site }];
  const exception = pendingExceptionOf(task);
  if (exception === null) return notes;
  const message = `${task.name} raised ${describeOccurrence(exception)}, which cannot propagate until those tasks terminate`;
  return [...notes, { message, site: exception.site }];
}

/** The tasks that have not started or have ended, as far as they could have released one of `waiting`. */
export function notesOnAbsent(k: RunState, waiting: readonly Task[], onlyMishaps = false): Note[] {
  const targets = new Set(
    waiting.slice(0, 100).flatMap((task) => (task.state === "accepting" ? task : (task.call?.target ?? []))),
  );
  const unstarted = [...k.tasks.values()].filter(({ state }) => state === "unactivated");
  const called = unstarted.filter((task) => targets.has(task));
  // Those on a cycle of locks or rendezvous wait for each other alone.
  const needHelp = waiting.some(({ state, call }) =>
    state === "calling" ? call?.target.kind === "protected" : state !== "at-lock",
  );
  if (!needHelp) return called.slice(0, MOST_ABSENT).flatMap((task) => notesOnUnstarted(k, task));
  const ended = k.history.recentlyTerminated.toReversed();
  const partners = ended.filter(({ history }) => [...targets].some((target) => history.hasUsed(target)));
  const mishaps = ended.filter(hadMishap);
  const likely = [...new Set([...partners.filter(hadMishap), ...mishaps, ...(onlyMishaps ? [] : partners)])];
  const absent = [...unstarted, ...(likely.length > 0 || onlyMishaps ? likely : ended)];
  const notes = absent
    .slice(0, MOST_ABSENT)
    .flatMap((task) => (task.state === "unactivated" ? notesOnUnstarted(k, task) : notesOnEnded(task)));
  if (absent.length <= MOST_ABSENT) return notes;
  return [
    ...notes,
    { message: `and ${absent.length - MOST_ABSENT} more tasks have ended or not started`, site: NO_SITE },
  ];
}

function hadMishap({ abnormal, activationComplete, site, history: { exception, handled } }: Task): boolean {
  return abnormal || !activationComplete || exception !== null || handled?.after === site;
}

function notesOnUnstarted(k: RunState, task: Task): Note[] {
  const { name, creator, site } = task;
  const start = k.deferredTasks?.includes(task)
    ? "under the Sequential elaboration policy, that waits until every library unit is elaborated (RM H.6(9))"
    : `that happens at the \`begin\` after its declaration, which ${creator?.name} has not reached (RM 9.2(3))`;
  return [{ message: `${name} is not yet activated: ${start}`, site }];
}
