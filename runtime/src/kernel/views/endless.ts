// Says why a run is still going when it is stopped at a limit.
import { NO_SITE } from "../../values/exceptions";
import { timeUsedBy } from "../constructs/alarms";
import { isBlocked } from "../constructs/dispatching";
import { NONE } from "../state/offers";
import type { Note } from "../state/outcome";
import { NOT_ABORTED, type Task } from "../state/task";
import { END_OF_TIME } from "../state/time";
import { describeOccurrence } from "../watchers/endings";
import type { WatchedState } from "../watchers/watched-state";
import { listNames } from "../watchers/wording";
import { findCycle, waitsFor } from "./deadlock";
import { describeState, describeTime } from "./describe";
import { describeScope, notesOnAbsent, notesOnTakers, notesOnWait, pendingExceptionOf } from "./waits";

export interface Cause extends Note {
  readonly notes: readonly Note[];
}

export function explainEndlessRun(k: WatchedState): Cause | undefined {
  const tasks = [...k.tasks.values()].filter(({ role }) => role === "task");
  if (k.outcome?.kind === "limit" && k.outcome.limit === "tasks") return explainCreations(tasks);
  if (k.now >= END_OF_TIME) return explainIdling(k, tasks);
  const failing = tasks.find((task) => pendingExceptionOf(task) !== null && isHeldUp(k, task));
  return (
    (failing && explainScope(k, failing)) ??
    explainCycle(k, tasks) ??
    explainHog(k, tasks) ??
    explainWait(k, k.environment, new Set())
  );
}

/** Whether it has waited for the last half of the run, so that this is no passing state. */
function isHeldUp(k: WatchedState, task: Task): boolean {
  return isBlocked(task) && task.wakeTime === Infinity && task.history.blockedAt <= k.now / 2;
}

function explainCreations(tasks: readonly Task[]): Cause {
  const { name, type } = tasks[tasks.length - 1];
  const count = tasks.filter((task) => task.type.site === type.site).length;
  return { message: `${count} tasks like ${name} are alive, and more are being created`, site: type.site, notes: [] };
}

/** The clock gets to its end only if no task had anything left to do. */
function explainIdling(k: WatchedState, tasks: readonly Task[]): Cause {
  const notes = tasks
    .filter(isBlocked)
    .slice(0, 10)
    .flatMap((task) => notesOnWait(k, task));
  const message = `no task has anything left to do, and ${k.current.name} delays until Time_Last again and again`;
  return { message, site: k.current.site, notes };
}

/** Tasks that wait for each other while the rest go on. */
function explainCycle(k: WatchedState, tasks: readonly Task[]): Cause | undefined {
  const cycle = findCycle(tasks.filter((task) => isHeldUp(k, task))).filter((node) => node.kind === "task");
  if (cycle.length < 2 || !cycle.every((task) => isHeldUp(k, task))) return undefined;
  const message = `${listNames(cycle.map(({ name }) => name))} wait for each other${describeOthers(k)}`;
  return { message, site: cycle[0].site, notes: cycle.slice(0, 10).flatMap((task) => notesOnWait(k, task)) };
}

function describeOthers(k: WatchedState): string {
  const names = [...k.tasks.values()]
    .filter((task) => task.role === "task" && !isHeldUp(k, task))
    .map(({ name }) => name);
  return names.length === 0 ? "" : `, while ${listNames(names)} ${names.length > 1 ? "go" : "goes"} on`;
}

function advice(message: string): Note {
  return { message, site: NO_SITE };
}

/** What a task does that keeps it from ending, where that is a well-known mistake. */
function notesOnHabit({ name, offers, abortLevel, abortDeferral, history: { polled } }: Task): Note[] {
  if (abortLevel !== NOT_ABORTED && abortDeferral > 0) {
    return [
      advice(`An abort of ${name} is pending, but it is deferred in a protected action or a finalization (RM 9.8(5)).`),
    ];
  }
  if (polled?.atTerminate) {
    return [
      advice(
        `${name} looks at ${polled.name}'Terminated, but a terminate alternative is taken only when the task's master has come to its end (RM 9.3(6)).`,
      ),
    ];
  }
  if (offers === null || offers.otherwise === NONE) return [];
  const part = offers.deadline === -Infinity ? "an else part" : "a delay alternative";
  return [
    advice(
      `${name} has a select with ${part}, which goes on when no call comes. With \`or terminate;\` in its place, the task could end.`,
    ),
  ];
}

/** A task that has not blocked for a long time. */
function explainHog(k: WatchedState, tasks: readonly Task[]): Cause | undefined {
  const active = tasks.filter((task) => !isBlocked(task) && task.state !== "held");
  const used = (task: Task): number => timeUsedBy(k, task);
  const hogs = active.filter(
    (task) =>
      Math.max(task.history.blockedAt, task.history.wokenAt) <= k.now / 2 && used(task) > k.now / (4 * active.length),
  );
  if (hogs.length === 0) return undefined;
  const [hog] = hogs.sort((a, b) => used(b) - used(a));
  const starved = active.filter(
    (task) => !hogs.includes(task) && task.priority <= hog.priority && task.readySince <= k.now / 2,
  );
  const names = listNames(hogs.map((task) => (task === k.environment ? "the main program" : task.name)));
  const object = hog.actions.at(-1);
  const notes = [
    ...notesOnHabit(hog),
    ...(object?.atLock?.toArray().slice(0, 3) ?? []).flatMap(({ task }) => notesOnWait(k, task)),
  ];
  if (starved.length > 0) {
    const message = `That keeps ${listNames(starved.map(({ name }) => name))} from running: under this dispatching policy, a task gives up the processor only to a higher priority.`;
    notes.push({ message, site: NO_SITE });
  }
  if (k.environment.state === "awaiting-dependents") notes.push(...notesOnWait(k, k.environment));
  const { overrun } = hog.history;
  if (overrun !== null && hogs.length === 1) {
    const why = overrun.repeated
      ? `it delays until ${describeTime(overrun.until)} again and again, and that time has passed: advance it in each round`
      : "the time that it delays until has always passed, as it cannot keep up with its period";
    return { message: `${names} never waits: ${why}`, site: overrun.site, notes };
  }
  const loops = `${hogs.length > 1 ? "keep" : "keeps"} running without waiting${object ? `, inside ${object.name}` : ""}`;
  return { message: `${names} ${loops}: look for a loop that does not end`, site: hog.site, notes };
}

/** Follows the tasks that wait for one another from `task`, to the wait that matters. */
function explainWait(k: WatchedState, task: Task, seen: Set<Task>): Cause | undefined {
  if (!isHeldUp(k, task)) return task === k.environment ? explainMain(task) : undefined;
  seen.add(task);
  const awaited = waitsFor(task)
    .filter((node) => node.kind === "task")
    .filter((other) => !seen.has(other));
  if (task.state === "awaiting-dependents") {
    // A dependent that waits for calls, or for its next job, is only as endless as the others.
    const stuck = awaited.find((other) => isHeldUp(k, other) && (other.awaited !== null || other.activating !== null));
    return (stuck && explainWait(k, stuck, seen)) ?? explainScope(k, task);
  }
  const [wait] = notesOnWait(k, task);
  return {
    message: `${wait.message}; it has waited since ${describeTime(task.history.blockedAt)}${describeOthers(k)}`,
    site: task.site,
    notes: [
      ...awaited.slice(0, 3).flatMap((other) => notesOnWait(k, other)),
      ...(task.call?.state === "serving"
        ? [advice("A caller waits until the accept statement or entry body ends. Move long work out of it.")]
        : []),
      ...notesOnTakers([task]),
      ...notesOnAbsent(k, [task]),
    ],
  };
}

function explainMain(task: Task): Cause | undefined {
  if (task.state === "terminated") return undefined;
  const state = isBlocked(task) ? describeState(task) : "running";
  return {
    message: `the main program has not come to its end: it is ${state}`,
    site: task.site,
    notes: notesOnHabit(task),
  };
}

function explainScope(k: WatchedState, task: Task): Cause {
  const dependents = task.awaited?.busyTasks ?? [];
  const names = listNames(dependents.map(({ name }) => name));
  const endless = `${names}, which ${dependents.length > 1 ? "have" : "has"} not ended`;
  const exception = pendingExceptionOf(task);
  const { arrival, consequence } = describeScope(k, task);
  const idle = dependents.filter((dependent) => isHeldUp(k, dependent));
  const notes = [
    ...idle
      .slice(0, 3)
      .flatMap((other) => notesOnWait(k, other))
      .map(({ message, site }) => ({ message: `${message}, and has not run for a long time`, site })),
    ...dependents.slice(0, 3).flatMap(notesOnHabit),
    ...(idle.length > 0 ? notesOnAbsent(k, idle, true) : []),
    {
      message:
        "A scope is left only when its tasks have ended (RM 9.3(5)). Give each a way to leave its loop, such as a stop entry or a flag in a protected object, or abort it.",
      site: NO_SITE,
    },
  ];
  if (exception === null)
    return { message: `${arrival} and waits for ${endless}, so ${consequence}`, site: task.site, notes };
  const message = `${task.name} raised ${describeOccurrence(exception)}, and that waits to propagate for ${endless}`;
  return { message, site: exception.site, notes };
}
