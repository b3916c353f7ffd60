// Explains a run in which nothing can happen any more: who waits for what, and where.
import type { CallTarget } from "../state/entry-queues";
import type { Finding } from "../state/outcome";
import type { Task } from "../state/task";
import { describeOccurrence, report } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { describeState, listNames } from "./describe";

const MOST_NOTES = 20;

/** The tasks and objects without whose help `node` cannot go on. */
export function waitsFor(node: CallTarget): CallTarget[] {
  if (node.kind === "protected") {
    if (node.holder !== null || node.readers.length > 0) return node.holder === null ? node.readers : [node.holder];
    // The task that last got through an entry has most likely closed it, as when it has seized a resource.
    return node.lastServed !== null && node.lastServed.state !== "terminated" ? [node.lastServed] : [];
  }
  switch (node.state) {
    case "calling":
      return node.call === null ? [] : [node.call.target];
    case "at-lock":
      return node.awaitedLock === null ? [] : [node.awaitedLock];
    case "awaiting-dependents":
      return [...(node.awaited?.dependents?.tasks ?? [])].filter(({ busy }) => busy);
    case "activating":
      return node.activating?.tasks.filter(({ activation }) => activation !== null) ?? [];
    default:
      return [];
  }
}

/** A depth-first search, without recursion because a chain of waiting tasks can be long. */
function findCycle(tasks: readonly Task[]): CallTarget[] {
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
      path.push({ node: next, untried: waitsFor(next).toReversed() });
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

function notesOn(task: Task): Finding["notes"] {
  const { call, site } = task;
  const queued = task.state === "calling" && call?.state === "queued" && call.target.kind === "protected";
  const entry = queued ? call.target.type.entries[call.entry] : undefined;
  const barrier =
    entry !== undefined && "barrierText" in entry ? `, whose barrier (${entry.barrierText}) is closed` : "";
  const notes = [{ message: `${task.name} is ${describeState(task)}${barrier}`, site }];
  const exception = task.awaited?.exception;
  if (!exception) return notes;
  const message = `${task.name} raised ${describeOccurrence(exception)}, which cannot propagate until those tasks terminate`;
  return [...notes, { message, site: exception.site }];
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
  const notes = ordered.slice(0, MOST_NOTES).flatMap(notesOn);
  if (ordered.length > MOST_NOTES)
    notes.push({ message: `and ${ordered.length - MOST_NOTES} more tasks`, site: culprit.site });
  k.history.cycle = cycle.map(({ id }) => id);
  const kind = spinning.length > 0 ? "livelock" : "deadlock";
  report(k, { kind, site: culprit.site, task: culprit.id, message: summarize(culprits, onCycle.length > 1), notes });
}

function summarize(culprits: readonly Task[], cyclic: boolean): string {
  const names = listNames(culprits.map(({ name }) => name));
  const [first] = culprits;
  if (first.state === "spinning")
    return `${names} ${culprits.length > 1 ? "spin" : "spins"} for ever: no task changes anything`;
  if (cyclic) return `${names} wait for each other`;
  if (culprits.length === 1) return `${names} is ${describeState(first)}, and no task can ever release it`;
  return `${names} are blocked, and no task can ever release them`;
}
