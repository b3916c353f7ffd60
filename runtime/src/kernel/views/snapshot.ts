// Takes a snapshot of a run. It changes nothing that the run can see.
import { memberName } from "../state/entry-names";
import type { CallTarget, EntryCall } from "../state/entry-queues";
import type { Member } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
import type { Task } from "../state/task";
import type { WatchedState } from "../watchers/watched-state";
import { waitsFor } from "./deadlock";
import { describeActivity, describeState, guardOf, isOffered } from "./describe";
import { barrierValue } from "./inspection";
import type { EntrySnapshot, ObjectSnapshot, Snapshot, TaskSnapshot } from "./snapshot-types";

export function takeSnapshot(k: WatchedState): Snapshot {
  const places = new Map<EntryCall, number>();
  const placeOf = (call: EntryCall): number => {
    if (!places.has(call)) call.queue?.toArray().forEach((queued, index) => places.set(queued, index + 1));
    return places.get(call) ?? 0;
  };
  const tasks = [...k.tasks.values(), ...k.history.recentlyTerminated].filter(({ role }) => role !== "timer");
  return {
    time: k.now,
    current: k.current.role === "timer" ? k.environment.id : k.current.id,
    tasks: tasks.sort((a, b) => a.id - b.id).map((task) => describeTask(k, task, describeState(task, placeOf))),
    objects: [...k.objects.values()].map((object) => describeObject(k, object)),
    cycle: k.history.cycle,
  };
}

function describeTask(k: WatchedState, task: Task, state: string): TaskSnapshot {
  const { id, name, image, basePriority, priority, abnormal, site } = task;
  const parent = task.parent?.id ?? null;
  const awaited = waitsFor(task).map((node) => node.id);
  const entries = describeEntries(k, task);
  const cpu = task.state === "ready" || task.state === "running" ? k.cluster?.seatOf(task)?.number : undefined;
  const seated = cpu !== undefined && {
    cpu,
    status: "running" as const,
    state: `running on CPU ${cpu}${describeActivity(task)}`,
  };
  return {
    id,
    name,
    image,
    status: task.state,
    state,
    parent,
    basePriority,
    priority,
    abnormal,
    waitsFor: awaited,
    site,
    entries,
    ...seated,
  };
}

function describeObject(k: WatchedState, object: ProtectedObject): ObjectSnapshot {
  const { id, name, site, ceiling } = object;
  const holder = object.holder?.id ?? null;
  const readers = object.readers.map((task) => task.id);
  const atLock = object.atLock?.toArray().map(({ task }) => task.id) ?? [];
  return { id, name, site, ceiling, holder, readers, atLock, entries: describeEntries(k, object) };
}

function describeEntries(k: WatchedState, target: CallTarget): EntrySnapshot[] {
  const served = callsServedBy(target);
  return target.type.entries.flatMap(({ name, memberImage }, entry) => {
    const guard = target.kind === "task" ? guardOf(target, entry) : undefined;
    const common =
      target.kind === "task"
        ? { site: target.type.site, ...(guard !== undefined && { barrier: guard }) }
        : { site: target.type.entries[entry].site, barrier: target.type.entries[entry].barrierText };
    const serving = served.filter((call) => call.entry === entry);
    const describe = (member: Member): EntrySnapshot => {
      const callers = serving.filter((call) => call.member === member).map(({ caller }) => caller.id);
      return {
        name: memberName({ target, entry, member }),
        open: target.kind === "task" ? isOffered(target, entry, member) : barrierValue(k, target, entry, member),
        queue:
          target.queues
            .find(entry, member)
            ?.toArray()
            .map(({ caller }) => caller.id) ?? [],
        ...(callers.length > 0 && { serving: callers }),
        ...common,
      };
    };
    if (memberImage === undefined) return [describe(0)];
    const queues = target.queues.all.filter((queue) => queue.entry === entry && queue.length > 0);
    const members = [...new Set([...queues, ...serving].map(({ member }) => member))].sort((a, b) => (a < b ? -1 : 1));
    return members.length > 0 ? members.map(describe) : [{ name, open: null, queue: [], ...common }];
  });
}

function callsServedBy(target: CallTarget): EntryCall[] {
  if (target.kind === "protected") {
    const call = target.history.serving;
    return call?.state === "serving" && call.target === target ? [call] : [];
  }
  const calls: EntryCall[] = [];
  for (let call = target.accepted; call !== null; call = call.enclosing) calls.push(call);
  return calls;
}
