// The commonest entry call, in fewer steps than the general one: nothing watches the run, and the call is to a simple
// entry of a protected object that is free. It does exactly what the general call would.
import { handled, type Occurrence, type Site } from "../../values/exceptions";
import { EntryCall } from "../state/entry-queues";
import type { Member, MustYield } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
import type { RunState } from "../state/run-state";
import { NOT_ABORTED, type Task } from "../state/task";
import type { Core } from "./core";
import { awaitCall, endCall, enqueue, finishCall } from "./entry-calls";
import { IN_ENTRY_BODY, serviceEntries } from "./protected-entries";

/** Returns null, having changed nothing, if the general call has to be made. */
export function callSimply(
  k: Core,
  object: ProtectedObject,
  entry: number,
  member: Member,
  parameters: unknown,
  site: Site,
): MustYield | null {
  const task = k.current;
  if (k.events !== null || k.points + 1 >= k.nextConsultation || !k.allowsSimpleCalls) return null;
  if (task.abortLevel !== NOT_ABORTED || task.held || task.actions.length > 0) return null;
  if (object.holder !== null || object.readers.length > 0 || object.finalized || object.cpu !== 0) return null;
  const open = peekAtBarrier(k, object, entry, member);
  if (open === null) return null;
  const call = open ? null : new EntryCall(task, object, entry, member, parameters, site);
  k.points++;
  task.site = site;
  task.history.noteUse(object);
  task.abortDeferral++;
  task.actions.push(object);
  object.holder = task;
  let exception: Occurrence | null = null;
  if (call === null) {
    object.history.noteServed(task, entry, site);
    exception = runSimpleBody(task, object, entry, member, parameters);
  } else {
    enqueue(k, call);
  }
  if (object.queues.length > 0 && !serveSimply(k, object)) {
    const depth = task.frames.length;
    if (serviceEntries(k, object)) return task.afterwards(depth, endSimpleCall.bind(null, k, call, site, exception));
  } else {
    object.holder = null;
    object.ceiling = object.priority;
    task.actions.pop();
    task.abortDeferral--;
  }
  return endSimpleCall(k, call, site, exception);
}

/** `call` is null if its body was run on the spot. */
function endSimpleCall(k: Core, call: EntryCall | null, site: Site, exception: Occurrence | null): MustYield {
  return call === null ? finishCall(k, site, exception) : awaitCall(k, call);
}

/** The value of a simple entry's barrier; null if the entry is not simple, or the barrier raises or takes time. */
function peekAtBarrier(k: RunState, object: ProtectedObject, entry: number, member: Member): boolean | null {
  const declaration = object.type.entries[entry];
  const { fuel } = k;
  if (declaration.isSimple !== true) return null;
  try {
    const open = declaration.barrier(object.data, member) === true;
    if (k.fuel === fuel) return open;
  } catch {
    // The general call evaluates it again, and fails the callers.
  }
  k.fuel = fuel;
  return null;
}

function runSimpleBody(
  task: Task,
  object: ProtectedObject,
  entry: number,
  member: Member,
  parameters: unknown,
): Occurrence | null {
  const declaration = object.type.entries[entry];
  const { anonymousIn } = task;
  task.anonymousIn = IN_ENTRY_BODY;
  try {
    declaration.body(object.data, parameters, member, null);
    return null;
  } catch (caught) {
    return handled(caught, declaration.site);
  } finally {
    task.anonymousIn = anonymousIn;
  }
}

/** Serves the queued calls, and returns false if it comes to one that needs the general steps. */
function serveSimply(k: Core, object: ProtectedObject): boolean {
  for (let index = 0; index < object.queues.all.length; index++) {
    const call = object.queues.all[index].first;
    if (call === null) continue;
    const open = peekAtBarrier(k, object, call.entry, call.member);
    if (open === false) continue;
    if (open === null || !k.takesFirstQueue) return false;
    object.queues.remove(call);
    object.history.noteServed(call.caller, call.entry, call.site);
    call.exception = runSimpleBody(k.current, object, call.entry, call.member, call.parameters);
    endCall(k, call, "done");
    // Any barrier may have changed.
    index = -1;
  }
  return true;
}
