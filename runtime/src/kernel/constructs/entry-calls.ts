// The caller's side of an entry call (RM 9.5.3, 9.5.4, 9.7.2): issuing, queuing, waiting, cancelling and requeuing.
import { Occurrence, PROGRAM_ERROR, type Site } from "../../values/exceptions";
import { entryName } from "../state/entry-names";
import type { EntryCall, Requeue } from "../state/entry-queues";
import type { Deadline, MustYield } from "../state/program";
import { Part } from "../state/resources";
import { NOT_ABORTED } from "../state/task";
import { entryReference } from "../watchers/event-stream";
import { potentiallyBlocking } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { checkAbort } from "./abort";
import { completeTrigger } from "./asynchronous-select";
import type { Core } from "./core";
import { atPoint, block, finishOperation, POLLING_FUEL, wake } from "./dispatching";
import { callProtected, cancelProtected } from "./protected-entries";
import { callTask } from "./rendezvous";

/** A simple call has the deadline `Infinity`, and a conditional call `-Infinity`. */
export function makeCall(k: Core, call: EntryCall, deadline: Deadline): MustYield {
  call.deadline = deadline === Infinity ? null : deadline;
  if (deadline === -Infinity) call.withdrawn = "expired";
  if (atPoint(k, call.site)) return k.current.push(issueAndAwait.bind(null, k, call));
  return issueAndAwait(k, call);
}

function issueAndAwait(k: Core, call: EntryCall): MustYield {
  const task = k.current;
  const depth = task.frames.length;
  if (issue(k, call)) return task.afterwards(depth, awaitCall.bind(null, k, call));
  return awaitCall(k, call);
}

export function issue(k: Core, call: EntryCall): MustYield {
  checkAbort(k);
  if (k.current.actions.length > 0) potentiallyBlocking(k, `the entry call ${entryName(call)}`, call.site);
  k.events?.noteCall(call);
  k.races?.release(call.caller, call);
  return deliver(k, call);
}

/** Takes a moving call to its entry, where it is selected, queued or refused. */
export function deliver(k: Core, call: EntryCall): MustYield {
  const { target } = call;
  if (target.kind === "protected") return callProtected(k, target, call);
  callTask(k, target, call);
  return false;
}

export function awaitCall(k: Core, call: EntryCall): MustYield {
  k.sharing?.read(call.caller.resource + Part.Calls);
  return call.isOver ? conclude(k, call) : waitOrCancel(k, call);
}

function waitOrCancel(k: Core, call: EntryCall): MustYield {
  const task = k.current;
  const { deadline } = call;
  if (task.mustUnwind || (deadline !== null && deadline <= k.knownTime)) {
    k.sharing?.claim(task.resource + Part.Calls);
    if (!task.mustUnwind) k.events?.noteOverdue(call, k.knownTime);
    call.withdrawn = task.mustUnwind ? "aborted" : (call.withdrawn ?? "expired");
  }
  if (call.withdrawn !== null && isCancellable(call)) {
    const depth = task.frames.length;
    return cancel(k, call) ? task.afterwards(depth, awaitCall.bind(null, k, call)) : awaitCall(k, call);
  }
  task.call = call;
  block(k, "calling", call.withdrawn === null && deadline !== null ? deadline : Infinity);
  return task.push(resumeCall);
}

function resumeCall(k: Core): MustYield {
  const { call } = k.current;
  return call !== null && awaitCall(k, call);
}

function conclude(k: Core, call: EntryCall): MustYield {
  const task = k.current;
  task.call = null;
  const served = call.state === "done";
  if (served) k.races?.acquire(call, task);
  else k.fuel -= POLLING_FUEL;
  if (call.deadline !== null) {
    task.served = served;
    if (served) task.grants++;
    else task.refusals++;
  }
  return finishCall(k, call.site, call.exception);
}

export function finishCall(k: Core, site: Site, exception: Occurrence | null): MustYield {
  k.current.site = site;
  return exception === null ? finishOperation(k) : finishWith(k, exception);
}

function finishWith(k: Core, exception: Occurrence): MustYield {
  const task = k.current;
  const depth = task.frames.length;
  const propagate = (): never => {
    throw exception;
  };
  return finishOperation(k) ? task.afterwards(depth, propagate) : propagate();
}

export function isCancellable(call: EntryCall): boolean {
  return call.state === "queued" && call.cancellable;
}

/** Attempts to cancel a queued call. For a protected entry that is a protected action (RM 9.5.3(20)). */
export function cancel(k: Core, call: EntryCall): MustYield {
  const { target } = call;
  if (target.kind === "protected") return cancelProtected(k, target, call);
  dequeue(k, call);
  endCall(k, call, "cancelled");
  return false;
}

/** Puts a call on the queue of its closed entry, unless it is to be cancelled there or the queue is full. */
export function enqueue(k: Core, call: EntryCall): void {
  const { target, entry } = call;
  k.sharing?.read(call.caller.resource + Part.Calls);
  if (call.withdrawn !== null && call.cancellable) {
    endCall(k, call, "cancelled");
    return;
  }
  const length = (target.queues.find(entry, call.member)?.length ?? 0) + 1;
  if (length > (target.type.entries[entry].maxQueueLength ?? k.policies.maxEntryQueueLength)) {
    failCall(k, call, new Occurrence(PROGRAM_ERROR, `the queue of ${entryName(call)} is full`, call.site));
    return;
  }
  call.state = "queued";
  target.queues.add(call, k.policies);
  noteProgress(k, call);
  k.events?.emit({ kind: "queue", caller: call.caller.id, length, ...entryReference(call) });
  // The abortable part starts when its trigger is first queued and cancellable (RM 9.7.4(6)).
  if (call.select !== null && call.cancellable) wakeCaller(k, call);
}

export function dequeue(k: WatchedState, call: EntryCall): void {
  call.target.queues.remove(call);
  noteProgress(k, call);
}

function noteProgress(k: WatchedState, call: EntryCall): void {
  k.sharing?.write(call.resource);
  k.sharing?.claim(call.caller.resource + Part.Calls);
}

export function failCall(k: Core, call: EntryCall, exception: Occurrence): void {
  call.exception = exception;
  endCall(k, call, "done");
}

export function endCall(k: Core, call: EntryCall, state: "done" | "cancelled"): void {
  if (call.state === "serving" && state === "done") k.events?.noteOverdue(call, k.knownTime);
  call.state = state;
  k.sharing?.claim(call.caller.resource + Part.Calls);
  if (state === "done") k.races?.release(k.current, call);
  if (k.events !== null) {
    const reference = { caller: call.caller.id, ...entryReference(call) };
    const timedOut = call.withdrawn === "expired" && call.deadline !== -Infinity && { timedOut: true as const };
    if (state === "cancelled") k.events.emit({ kind: "cancel", ...reference, ...timedOut });
    else k.events.emit({ kind: "end-call", exception: call.exception?.identity.name, ...reference });
  }
  if (call.select !== null && state === "done") completeTrigger(k, call.select);
  wakeCaller(k, call);
}

export function wakeCaller(k: Core, call: EntryCall): void {
  const { caller } = call;
  k.sharing?.read(caller.resource + Part.Control);
  if (caller.state === "calling" && caller.call === call) wake(k, caller);
}

/** Points a call at the entry that a requeue named. Returns false if that cancelled it instead (RM 9.5.4(14)). */
export function redirect(k: Core, call: EntryCall, { target, entry, member, withAbort, site }: Requeue): boolean {
  call.requeue = null;
  call.requeuedAt = site;
  call.state = "moving";
  call.target = target ?? call.target;
  call.entry = entry;
  call.member = member;
  call.cancellable = withAbort;
  k.sharing?.claim(call.caller.resource + Part.Calls);
  k.races?.release(k.current, call);
  k.events?.emit({ kind: "requeue", caller: call.caller.id, withAbort, ...entryReference(call) }, site);
  if (!withAbort || !isAborted(k, call)) return true;
  endCall(k, call, "cancelled");
  return false;
}

/** A caller that runs the entry body itself has its abort deferred, and so has not withdrawn the call yet. */
function isAborted(k: WatchedState, { caller, withdrawn, abortable, select }: EntryCall): boolean {
  k.sharing?.read(caller.resource + Part.Control);
  return withdrawn === "aborted" || (abortable && caller.abortLevel < (select?.depth ?? NOT_ABORTED));
}
