// Explains a run in which nothing can happen any more: who waits for what, and where.
import { NO_SITE } from "../../values/exceptions";
import type { CallTarget } from "../state/entry-queues";
import type { Note } from "../state/outcome";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { report } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { listNames } from "../watchers/wording";
import { describeState, guardOf } from "./describe";
import { describeScope, notesOnAbsent, notesOnTakers, notesOnWait, pendingExceptionOf } from "./waits";

const MOST_NOTES = 20;

/** The tasks and objects without whose help `node` cannot go on. */
export function waitsFor(node: CallTarget): CallTarget[] {
  if (node.kind === "protected") {
    if (node.holder !== null || node.readers.length > 0) return node.holder === null ? node.readers : [node.holder];
    // The task that last got through an entry has most likely closed it, as when it has seized a resource.
    const { caller } = node.history;
    return caller !== null && caller.state !== "terminated" ? [caller] : [];
  }
  switch (node.state) {
    case "calling":
      return node.call === null ? [] : [node.call.target];
    case "at-lock":
      return node.awaitedLock === null ? [] : [node.awaitedLock];
    case "awaiting-dependents":
      return node.awaited?.busyTasks ?? [];
    case "activating":
      return node.activating?.tasks.filter(({ activation }) => activation !== null) ?? [];
    default:
      return [];
  }
}

/** A depth-first search, without recursion because a chain of waiting tasks can be long. */
export function findCycle(tasks: readonly Task[], counts = (_node: CallTarget): boolean => true): CallTarget[] {
  const seen = new Set<CallTarget>();
  const onPath = new Set<CallTarget>();
  const path: { node: CallTarget | null; untried: CallTarget[] }[] = [{ node: null, untried: tasks.toReversed() }];
  for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
    const next = top.untried.pop();
    if (next === undefined) {
      if (top.node !== null) onPath.delete(top.node);
      path.pop();
    } else if (onPath.has(next)) {
      const nodes = [...onPath];
      const cycle = nodes.slice(nodes.indexOf(next));
      if (!isOwnEntry(cycle)) return cycle;
    } else if (!seen.has(next)) {
      seen.add(next);
      onPath.add(next);
      path.push({ node: next, untried: waitsFor(next).filter(counts).toReversed() });
    }
  }
  return [];
}

/** A task that waits again at an entry that it passed before holds nothing that it needs. */
function isOwnEntry(cycle: readonly CallTarget[]): boolean {
  return (
    cycle.length === 2 &&
    cycle.some((node) => node.kind === "protected" && node.holder === null && node.readers.length === 0)
  );
}

/** Reports a deadlock, or a livelock if some task is spinning. */
export function reportStandstill(k: WatchedState): void {
  const tasks = [...k.tasks.values()].filter(({ role, state }) => role === "task" && state !== "unactivated");
  const spinning = tasks.filter(({ state }) => state === "spinning");
  const cycle = spinning.length > 0 ? [] : findCycle(tasks);
  const stuck = tasks.filter(
    ({ state, atTerminate }) => state !== "awaiting-dependents" && state !== "activating" && !atTerminate,
  );
  const onCycle = cycle.filter((node) => node.kind === "task");
  const culprits = [spinning, onCycle, stuck, tasks].find(({ length }) => length > 0) ?? [k.environment];
  const culprit = culprits.find(({ state }) => state !== "awaiting-dependents") ?? culprits[0];
  const ordered = [...new Set([...culprits, ...tasks])];
  const notes = ordered.slice(0, MOST_NOTES).flatMap((task) => notesOnWait(k, task));
  if (ordered.length > MOST_NOTES)
    notes.push({ message: `and ${ordered.length - MOST_NOTES} more tasks`, site: culprit.site });
  k.history.cycle = cycle.map(({ id }) => id);
  const kind = spinning.length > 0 ? "livelock" : "deadlock";
  const leftOver = spinning.length === 0 && stuck.length > 0 && stuck.every(isLeftWaiting);
  const servers = leftOver && stuck.every(({ state }) => state === "accepting");
  notes.push(...notesOnTakers(stuck), ...notesOnAbsent(k, culprits, servers));
  if (leftOver && onCycle.length < 2) notes.push(...adviceOnEnding(stuck));
  const message = servers ? summarizeServers(k, stuck) : summarize(culprits, onCycle.length > 1);
  report(k, { kind, site: culprit.site, task: culprit.id, message, notes });
}

/** Whether it waits for more work, after its master has come to its end in the normal way. */
function isLeftWaiting({ state, call, master, accepted }: Task): boolean {
  const idle = state === "accepting" || (state === "calling" && call?.target.kind === "protected");
  const owner = master?.owner;
  return idle && accepted === null && owner?.awaited === master && pendingExceptionOf(owner) === null;
}

function summarizeServers(k: RunState, servers: readonly Task[]): string {
  const names = listNames(servers.map(({ name }) => name));
  const waits = servers.length > 1 ? "are left waiting for calls" : "is left waiting for a call";
  return `${names} ${waits} that can never come, so ${describeScope(k, servers[0].parent ?? k.environment).consequence}`;
}

function adviceOnEnding(tasks: readonly Task[]): Note[] {
  const servers = tasks.filter(({ call }) => call === null);
  const uncalled = servers.filter(({ history }) => !history.wasCalled).map(({ name }) => name);
  const advice = uncalled.length > 0 ? [`No task has ever called ${listNames(uncalled, "or")}.`] : [];
  if (servers.some((server) => guardOf(server, "terminate") === undefined)) {
    advice.push(
      "To let a server end, put its accept statement in a select with `or terminate;`, or give it a stop entry and call that last.",
    );
  }
  if (tasks.some(({ call }) => call?.target.kind === "protected" && call.target.history.caller !== null)) {
    advice.push(
      "If the work is done, tell the waiting task to leave its loop, by a last item or a stop procedure that opens the barrier: `or terminate` cannot go with an entry call.",
    );
  }
  return advice.map((message) => ({ message, site: NO_SITE }));
}

/** The cause, where the wait of one task tells it alone. */
function summarizeMistake(task: Task): string | undefined {
  const { name, call, awaitedLock, actions } = task;
  if (awaitedLock !== null && actions.includes(awaitedLock)) {
    return `${name} calls ${awaitedLock.name} from inside ${awaitedLock.name}, and waits for a lock that it holds itself`;
  }
  const callee = call?.state === "queued" ? call.target : undefined;
  if (callee?.kind !== "task") return undefined;
  const waits = `${name} is ${describeState(task)}`;
  if (callee === task) return `${waits}, its own entry, which it cannot accept while it waits`;
  return callee.state === "unactivated" || callee.state === "accepting"
    ? `${waits}, but ${callee.name} is ${describeState(callee)}`
    : undefined;
}

function summarize(culprits: readonly Task[], cyclic: boolean): string {
  const names = listNames(culprits.map(({ name }) => name));
  const [first] = culprits;
  if (first.state === "spinning")
    return `${names} ${culprits.length > 1 ? "spin" : "spins"} for ever: no task changes anything`;
  if (cyclic) return `${names} wait for each other`;
  const callers = culprits.filter(({ state }) => state !== "accepting");
  const mistake = callers.length === 1 ? summarizeMistake(callers[0]) : undefined;
  if (mistake !== undefined) return mistake;
  if (culprits.length === 1) return `${names} is ${describeState(first)}, and no task can ever release it`;
  return `${names} are blocked, and no task can ever release them`;
}
