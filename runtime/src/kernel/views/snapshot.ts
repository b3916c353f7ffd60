// Takes a snapshot of a run. It changes nothing that the run can see.
import { isAccepting } from "../constructs/rendezvous";
import { memberName } from "../state/entry-names";
import type { CallQueue, CallTarget, EntryCall } from "../state/entry-queues";
import type { Member } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
import type { Task } from "../state/task";
import type { WatchedState } from "../watchers/watched-state";
import { waitsFor } from "./deadlock";
import { describeState } from "./describe";
import { inspect } from "./inspection";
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
  return target.type.entries.flatMap(({ name, memberImage }, entry) => {
    const common =
      target.kind === "task"
        ? { site: target.type.site }
        : { site: target.type.entries[entry].site, barrier: target.type.entries[entry].barrierText };
    const describe = (member: Member, queue: CallQueue | undefined): EntrySnapshot => ({
      name: memberName({ target, entry, member }),
      open: target.kind === "task" ? isOffered(target, entry, member) : barrierValue(k, target, entry, member),
      queue: queue?.toArray().map(({ caller }) => caller.id) ?? [],
      ...common,
    });
    if (memberImage === undefined) return [describe(0, target.queues.find(entry, 0))];
    const queues = target.queues.all.filter((queue) => queue.entry === entry && queue.length > 0);
    return queues.length > 0
      ? queues.map((queue) => describe(queue.member, queue))
      : [{ name, open: null, queue: [], ...common }];
  });
}

function isOffered(task: Task, entry: number, member: Member): boolean {
  const { offers } = task;
  if (offers === null || !isAccepting(task)) return false;
  return offers.entries.some((_, index) => index < offers.count && offers.accepts(index, entry, member));
}

function barrierValue(k: WatchedState, object: ProtectedObject, entry: number, member: Member): boolean | null {
  const declaration = object.type.entries[entry];
  if (declaration.barrierHasEffects) {
    const queue = object.queues.find(entry, member);
    return queue?.first ? queue.open : null;
  }
  try {
    return inspect(k, () => declaration.barrier(object.data, member));
  } catch {
    // It raises, or its body is not elaborated yet.
    return null;
  }
}
