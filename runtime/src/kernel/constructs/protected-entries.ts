// Protected entries (RM 9.5.3): barriers, the servicing of queues, and entry bodies run by whoever holds the lock.
//
// Barriers and bodies that are plain functions run on the spot. When one turns out to be a generator, it is pushed as
// a frame, above a continuation that carries on with the protected action.
import { handled, Occurrence, PROGRAM_ERROR, type Site } from "../../values/exceptions";
import { entryName, memberName } from "../state/entry-names";
import type { CallQueue, EntryCall } from "../state/entry-queues";
import { isSteps } from "../state/frames";
import type { Master } from "../state/master";
import {
  LAST_INTERRUPT_PRIORITY,
  LAST_PRIORITY,
  type MaybeSteps,
  type MustYield,
  type ProtectedType,
  type Steps,
} from "../state/program";
import { ProtectedObject } from "../state/protected-object";
import type { RunState } from "../state/run-state";
import { FULL_TANK } from "../state/time";
import { entryReference } from "../watchers/event-stream";
import type { Core } from "./core";
import { catchUp, refuel } from "./dispatching";
import { deliver, dequeue, endCall, enqueue, failCall, isCancellable, redirect, wakeCaller } from "./entry-calls";
import { detachHandlers } from "./interrupts";
import { lock, refuse, unlock } from "./protected-actions";

export const IN_ENTRY_BODY = "an entry body";

export function createProtected(
  k: Core,
  type: ProtectedType,
  data: unknown,
  name: string,
  master: Master,
  site: Site,
  ceiling?: number,
  cpu = 0,
): ProtectedObject {
  ceiling ??= type.hasInterruptHandlers ? LAST_INTERRUPT_PRIORITY : LAST_PRIORITY;
  const object = new ProtectedObject(k.newId(), k.newResources(1), type, data, name, site, ceiling, cpu);
  k.objects.set(object.id, object);
  k.noteOwner(object);
  master.add(k.finalizeProtected, object);
  k.events?.emit({ kind: "create-object", object: object.id, name }, site);
  return object;
}

/** RM 9.4(20): each call still queued gets Program_Error. */
export function finalizeProtected(k: Core, object: ProtectedObject): MaybeSteps {
  k.sharing?.write(object.resource);
  const inUse = object.holder !== null || object.readers.length > 0;
  if (inUse && !k.current.actions.includes(object)) return finalizeUnderLock(k, object);
  detachHandlers(k, object);
  object.finalized = true;
  k.objects.delete(object.id);
  if (object.queues.length > 0) failQueuedCalls(k, object, `${object.name} was finalized while the call was queued`);
}

function* finalizeUnderLock(k: Core, object: ProtectedObject): Steps {
  if (lock(k, object, "Finalize", false)) yield;
  finalizeProtected(k, object);
  unlock(k, object);
}

function failQueuedCalls(k: Core, object: ProtectedObject, message: string): void {
  k.sharing?.write(object.resource);
  for (const call of object.queues.takeAll()) failCall(k, call, new Occurrence(PROGRAM_ERROR, message, call.site));
}

/** The whole protected action for a call that arrives from outside. */
export function callProtected(k: Core, object: ProtectedObject, call: EntryCall): MustYield {
  const task = k.current;
  const refusal = refuse(k, object, call.priority, call.site);
  if (refusal !== null) {
    failCall(k, call, refusal);
    return false;
  }
  const depth = task.frames.length;
  const operation = k.events === null ? "" : memberName(call);
  if (lock(k, object, operation, false)) return task.afterwards(depth, checkArrival.bind(null, k, object, call));
  return checkArrival(k, object, call);
}

function checkArrival(k: Core, object: ProtectedObject, call: EntryCall): MustYield {
  const refusal = object.finalized ? refuse(k, object, call.priority, call.site) : null;
  if (refusal !== null) failCall(k, call, refusal);
  const open = refusal === null && evaluateBarrier(k, object, call);
  return typeof open === "boolean" ? admit(k, object, call, open) : k.current.push(admitLater(k, object, call, open));
}

function* admitLater(k: Core, object: ProtectedObject, call: EntryCall, barrier: Steps<boolean>): Steps {
  if (admit(k, object, call, yield* barrier)) yield;
}

function admit(k: Core, object: ProtectedObject, call: EntryCall, open: boolean): MustYield {
  const task = k.current;
  const depth = task.frames.length;
  if (open) {
    if (runBody(k, object, call)) return task.afterwards(depth, serviceEntries.bind(null, k, object));
  } else if (!call.isOver) {
    // AARM 9.7.3(1.a): a conditional call may be queued for a moment, and so open its own barrier.
    const mayOpen =
      k.revised && call.withdrawn === "expired" && /'\s*count/i.test(object.type.entries[call.entry].barrierText);
    if (mayOpen && k.choices.choose(2) === 1) call.withdrawn = null;
    enqueue(k, call);
  }
  return serviceEntries(k, object);
}

export function cancelProtected(k: Core, object: ProtectedObject, call: EntryCall): MustYield {
  return k.current.push(cancelling(k, object, call));
}

function* cancelling(k: Core, object: ProtectedObject, call: EntryCall): Steps {
  // A task that is inside the object already has made a bounded error; it must not wait for itself.
  const inside = k.current.actions.includes(object);
  if (!inside && lock(k, object, `${memberName(call)} (cancel)`, false)) yield;
  if (call.target === object && isCancellable(call)) {
    dequeue(k, call);
    endCall(k, call, "cancelled");
  }
  if (!inside && serviceEntries(k, object)) yield;
}

/** Evaluates the barrier of the entry that `call` is for. If it raises, every caller fails and the result is false. */
function evaluateBarrier(k: Core, object: ProtectedObject, call: EntryCall): MaybeSteps<boolean> {
  const task = k.current;
  const { anonymousIn } = task;
  task.anonymousIn = IN_ENTRY_BODY;
  try {
    const open = object.type.entries[call.entry].barrier(object.data, call.member);
    if (typeof open !== "boolean") return finishBarrier(k, object, call, open);
    k.events?.noteBarrier(call, open);
    return open;
  } catch (caught) {
    return failBarrier(k, object, call, caught);
  } finally {
    task.anonymousIn = anonymousIn;
  }
}

function* finishBarrier(k: Core, object: ProtectedObject, call: EntryCall, barrier: Steps<boolean>): Steps<boolean> {
  try {
    const open = yield* anonymously(k, IN_ENTRY_BODY, barrier);
    k.events?.noteBarrier(call, open);
    return open;
  } catch (caught) {
    return failBarrier(k, object, call, caught);
  }
}

/** RM 9.5.3(7). */
function failBarrier(k: Core, object: ProtectedObject, call: EntryCall, caught: unknown): false {
  const message = `the barrier of ${entryName(call)} raised ${handled(caught).identity.name}`;
  if (call.state === "moving") failCall(k, call, new Occurrence(PROGRAM_ERROR, message, call.site));
  failQueuedCalls(k, object, message);
  return false;
}

/** Runs steps in which Current_Task is a bounded error. */
export function* anonymously<Result>(k: RunState, construct: string, steps: Steps<Result>): Steps<Result> {
  const task = k.current;
  const { anonymousIn } = task;
  task.anonymousIn = construct;
  try {
    return yield* steps;
  } finally {
    task.anonymousIn = anonymousIn;
  }
}

function runBody(k: Core, object: ProtectedObject, call: EntryCall): MustYield {
  const task = k.current;
  const entry = object.type.entries[call.entry];
  const { anonymousIn } = task;
  call.state = "serving";
  object.history.noteServed(call.caller, call.entry, call.site);
  k.history.lap?.served.add(object);
  k.races?.acquire(call, task);
  k.events?.emit({ kind: "entry-body", caller: call.caller.id, ...entryReference(call) }, entry.site);
  task.anonymousIn = IN_ENTRY_BODY;
  try {
    const result = entry.body(object.data, call.parameters, call.member, call);
    if (isSteps(result)) return task.push(finishBody(k, object, call, result));
  } catch (caught) {
    call.exception = handled(caught, entry.site);
  } finally {
    task.anonymousIn = anonymousIn;
  }
  if (catchUp(k)) return task.push(leaveBody.bind(null, k, object, call));
  leaveBody(k, object, call);
  return false;
}

function* finishBody(k: Core, object: ProtectedObject, call: EntryCall, body: Steps): Steps {
  object.history.serving = call;
  try {
    yield* anonymously(k, IN_ENTRY_BODY, body);
  } catch (caught) {
    call.exception = handled(caught, call.site);
  }
  if (catchUp(k)) yield;
  leaveBody(k, object, call);
}

function leaveBody(k: Core, object: ProtectedObject, call: EntryCall): void {
  const { requeue } = call;
  if (requeue === null || call.exception !== null) {
    endCall(k, call, "done");
  } else if (redirect(k, call, requeue)) {
    if (requeue.target === null) enqueueInternally(k, call);
    else (object.departing ??= []).push(call);
  }
}

/** RM 9.5.4(10): the call is queued without a look at the barrier, so an expired call gets its chance before it is cancelled. */
function enqueueInternally(k: Core, call: EntryCall): void {
  const { withdrawn } = call;
  call.withdrawn = null;
  enqueue(k, call);
  call.withdrawn = withdrawn;
  if (withdrawn !== null && call.cancellable) wakeCaller(k, call);
}

/** Serves queued calls until no open entry has one, then completes the protected action (RM 9.5.3(18)). */
export function serviceEntries(k: Core, object: ProtectedObject): MustYield {
  object.barriersChecked++;
  return continueService(k, object);
}

/** A search ends a step after a few requeues, and so soon sees whether they go round for ever. */
function spendOnRequeue(k: Core): MustYield {
  k.fuel -= k.revised ? FULL_TANK / 16 : 1;
  return k.fuel < 0 && refuel(k, k.current.site);
}

function continueService(k: Core, object: ProtectedObject): MustYield {
  const task = k.current;
  const depth = task.frames.length;
  while (object.queues.length > 0) {
    if (checkBarriers(k, object)) return task.afterwards(depth, continueService.bind(null, k, object));
    const call = selectCall(k, object);
    if (call === null) break;
    dequeue(k, call);
    object.barriersChecked++;
    // A call that requeues itself on an open entry is a loop like any other.
    if (runBody(k, object, call) || (call.state === "queued" && spendOnRequeue(k))) {
      return task.afterwards(depth, continueService.bind(null, k, object));
    }
  }
  const { departing } = object;
  object.departing = null;
  unlock(k, object);
  return departing !== null && task.push(forward(k, departing));
}

/** Brings the barriers of the queues with callers up to date, as far as the choice among them needs. */
function checkBarriers(k: Core, object: ProtectedObject): MustYield {
  const queues = object.queues.all;
  for (let index = 0; index < queues.length; index++) {
    const queue = queues[index];
    if (queue.first === null) continue;
    if (queue.checked !== object.barriersChecked) {
      queue.checked = object.barriersChecked;
      const open = evaluateBarrier(k, object, queue.first);
      if (typeof open !== "boolean") return k.current.push(storeBarrier(queue, open));
      queue.open = open;
    }
    if (queue.open && k.takesFirstQueue) break;
  }
  return false;
}

function* storeBarrier(queue: CallQueue, barrier: Steps<boolean>): Steps {
  queue.open = yield* barrier;
}

function selectCall(k: RunState, object: ProtectedObject): EntryCall | null {
  const queues = object.queues.all;
  let candidates: CallQueue[] | null = null;
  for (let index = 0; index < queues.length; index++) {
    const queue = queues[index];
    if (queue.first === null || !queue.open) continue;
    if (k.takesFirstQueue) return queue.first;
    (candidates ??= []).push(queue);
  }
  return candidates === null ? null : k.selectAmong(candidates, (queue) => queue.first).first;
}

function* forward(k: Core, calls: readonly EntryCall[]): Steps {
  const task = k.current;
  task.abortDeferral++;
  for (const call of calls) {
    if (spendOnRequeue(k)) yield;
    if (deliver(k, call)) yield;
  }
  task.abortDeferral--;
}
