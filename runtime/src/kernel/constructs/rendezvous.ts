// The acceptor's side of a task's entries (RM 9.5.2, 9.7.1): accept statements and selective accepts.
import {
  ABORT,
  asOccurrence,
  Occurrence,
  PROGRAM_ERROR,
  raise,
  TASKING_ERROR,
  type Site,
} from "../../values/exceptions";
import type { EntryCall } from "../state/entry-queues";
import { NONE, offersOf, type Offers } from "../state/offers";
import type { Deadline, MustYield } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { entryReference } from "../watchers/event-stream";
import { potentiallyBlocking } from "../watchers/findings";
import { checkAbort } from "./abort";
import type { Core } from "./core";
import { becomeIdle, leaveTerminateAlternative } from "./dependents";
import { atPoint, block, finishOperation, POLLING_FUEL, wake } from "./dispatching";
import { deliver, dequeue, endCall, enqueue, failCall, redirect } from "./entry-calls";
import { updatePriority } from "./priorities";

export function offerDelay(k: RunState, alternative: number, deadline: Deadline): void {
  const offers = offersOf(k.current);
  const tied = deadline === offers.deadline && !k.policies.followsTextualOrder && k.choices.choose(2) === 1;
  if (offers.otherwise !== NONE && deadline >= offers.deadline && !tied) return;
  offers.otherwise = alternative;
  offers.deadline = deadline;
}

export function select(k: Core, site: Site): MustYield {
  return atPoint(k, site) ? k.current.push(beginSelect) : beginSelect(k);
}

function beginSelect(k: Core): MustYield {
  const task = k.current;
  const offers = offersOf(task);
  checkAbort(k);
  potentiallyBlocking(k, "an accept statement", task.site);
  k.sharing?.read(task.resource + Part.Entries);
  if (task.queues.length > 0 && acceptQueuedCall(k, task, offers)) return endSelect(k, offers);
  if (offers.otherwise !== NONE && offers.deadline <= k.knownTime) {
    task.alternative = offers.otherwise;
    k.fuel -= POLLING_FUEL;
    return endSelect(k, offers);
  }
  if (offers.count === 0 && offers.otherwise === NONE && !offers.terminate) {
    raise(PROGRAM_ERROR, "every alternative of the select statement is closed", task.site);
  }
  k.sharing?.write(task.resource + Part.Entries);
  block(k, "accepting", offers.deadline);
  if (offers.terminate) {
    task.atTerminate = true;
    becomeIdle(k, task);
  }
  return task.push(endWait);
}

function endWait(k: Core): void {
  const task = k.current;
  const offers = offersOf(task);
  // Once a caller has taken the offer, others are queued whether they come before this or after.
  if (!offers.taken || !k.revised || k.abortsAnywhere) k.sharing?.write(task.resource + Part.Entries);
  offers.count = 0;
  if (!offers.taken) task.alternative = offers.otherwise;
  else if (task.mustUnwind) failRendezvous(k, ABORT);
  endSelect(k, offers);
  checkAbort(k);
}

function endSelect(k: Core, offers: Offers): false {
  if (k.schedule.loopsRun) offers.forget();
  return false;
}

function acceptQueuedCall(k: Core, task: Task, offers: Offers): boolean {
  const index = k.takesFirstQueue ? firstCalledOffer(task, offers) : anyCalledOffer(k, task, offers);
  const call = index === NONE ? null : firstCall(task, offers, index);
  if (call === null) return false;
  dequeue(k, call);
  beginRendezvous(k, task, call, offers.alternatives[index]);
  return true;
}

function firstCall(task: Task, offers: Offers, index: number): EntryCall | null {
  return task.queues.find(offers.entries[index], offers.members[index])?.first ?? null;
}

function firstCalledOffer(task: Task, offers: Offers): number {
  for (let index = 0; index < offers.count; index++) if (firstCall(task, offers, index) !== null) return index;
  return NONE;
}

function anyCalledOffer(k: RunState, task: Task, offers: Offers): number {
  const candidates: number[] = [];
  for (let index = 0; index < offers.count; index++)
    if (firstCall(task, offers, index) !== null) candidates.push(index);
  return candidates.length === 0 ? NONE : k.selectAmong(candidates, (index) => firstCall(task, offers, index));
}

/** Delivers a call to a task's entry. */
export function callTask(k: Core, task: Task, call: EntryCall): void {
  call.caller.history.noteUse(task);
  task.history.wasCalled = true;
  k.sharing?.read(task.resource + Part.Status);
  if (!task.callable) {
    call.caller.history.refusedCall = call;
    const state = task.abnormal ? "was aborted" : "has completed";
    failCall(k, call, new Occurrence(TASKING_ERROR, `${task.name} ${state}, so it cannot be called`, call.site));
    return;
  }
  k.sharing?.read(task.resource + Part.Entries);
  k.sharing?.read(task.resource + Part.Control);
  const offers = offersOf(task);
  const index = isAccepting(task) ? findOffer(k, offers, call) : NONE;
  if (index === NONE) {
    enqueue(k, call);
    return;
  }
  k.sharing?.write(task.resource + Part.Entries);
  offers.taken = true;
  leaveTerminateAlternative(k, task);
  beginRendezvous(k, task, call, offers.alternatives[index]);
  wake(k, task);
}

/** A task whose delay alternative has expired still takes a call until it runs, as it would on a multiprocessor. */
export function isAccepting(task: Task): boolean {
  const { offers } = task;
  if (offers === null || offers.taken || task.mustUnwind) return false;
  return task.state === "accepting" || task.frames[task.frames.length - 1] === endWait;
}

function findOffer(k: RunState, offers: Offers, { entry, member }: EntryCall): number {
  let found = NONE;
  for (let index = 0; index < offers.count; index++) {
    if (!offers.accepts(index, entry, member)) continue;
    if (found === NONE || (!k.policies.followsTextualOrder && k.choices.choose(2) === 1)) found = index;
  }
  return found;
}

function beginRendezvous(k: Core, task: Task, call: EntryCall, alternative: number): void {
  call.state = "serving";
  call.enclosing = task.accepted;
  task.accepted = call;
  task.alternative = alternative;
  if (call.priority > task.priority) updatePriority(k, task);
  k.races?.acquire(call, task);
  k.events?.emit({ kind: "accept", caller: call.caller.id, ...entryReference(call) }, task.site, task);
}

export function acceptedCall(task: Task): EntryCall {
  if (task.accepted === null) throw new Error(`${task.name} is not in a rendezvous`);
  return task.accepted;
}

function leaveRendezvous(k: Core): EntryCall {
  const task = k.current;
  const call = acceptedCall(task);
  task.accepted = call.enclosing;
  call.enclosing = null;
  k.sharing?.changed();
  if (task.priority !== task.basePriority || task.held) updatePriority(k, task);
  return call;
}

export function endRendezvous(k: Core, site: Site): MustYield {
  return atPoint(k, site) ? k.current.push(completeRendezvous) : completeRendezvous(k);
}

function completeRendezvous(k: Core): MustYield {
  const task = k.current;
  if (task.mustUnwind) throw failRendezvous(k, ABORT);
  const call = leaveRendezvous(k);
  const depth = task.frames.length;
  if (call.requeue === null) endCall(k, call, "done");
  else if (redirect(k, call, call.requeue) && deliver(k, call)) return task.afterwards(depth, finishOperation);
  return finishOperation(k);
}

/** An exception goes to the caller too (RM 9.5.2(24)); if the acceptor is aborted, the caller gets Tasking_Error. */
export function failRendezvous(k: Core, caught: unknown): unknown {
  const { name, site } = k.current;
  const call = leaveRendezvous(k);
  const occurrence = asOccurrence(caught, site);
  call.requeue = null;
  failCall(k, call, occurrence ?? new Occurrence(TASKING_ERROR, `${name} was aborted in the rendezvous`, call.site));
  return occurrence ?? caught;
}
