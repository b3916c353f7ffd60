// Puts times and the states of tasks into words.
import { isCancellable } from "../constructs/entry-calls";
import { isAccepting } from "../constructs/rendezvous";
import { entryName, memberName } from "../state/entry-names";
import type { EntryCall } from "../state/entry-queues";
import type { Guard, Member } from "../state/program";
import type { Task } from "../state/task";
import { END_OF_TIME } from "../state/time";
import { listNames } from "../watchers/wording";

/** Gives a queued call's place in its queue, from 1. */
export type PlaceInQueue = (call: EntryCall) => number;

export function describeTime(nanoseconds: number): string {
  return `${Number((nanoseconds / 1e9).toFixed(6))} s`;
}

function ordinal(place: number): string {
  const teen = Math.floor(place / 10) % 10 === 1;
  return `${place}${(!teen && ["th", "st", "nd", "rd"][place % 10]) || "th"}`;
}

export function describeState(task: Task, placeOf?: PlaceInQueue): string {
  const timed = task.state !== "delayed" && task.timerIndex >= 0 && (task.call === null || isCancellable(task.call));
  return timed ? `${describeWait(task, placeOf)}, until ${describeTime(task.wakeTime)}` : describeWait(task, placeOf);
}

function describeWait(task: Task, placeOf?: PlaceInQueue): string {
  switch (task.state) {
    case "unactivated":
      return "not yet activated";
    case "ready":
    case "running":
      return task.state + describeActivity(task);
    case "activating":
      return describeActivation(task);
    case "calling":
      return task.call === null ? "in an entry call" : describeCall(task.call, placeOf);
    case "accepting":
      return describeOffers(task);
    case "at-lock":
      return `waiting for the lock of ${task.awaitedLock?.name}${describeActivity(task)}`;
    case "delayed":
      return task.wakeTime >= END_OF_TIME ? "delayed for ever" : `delayed until ${describeTime(task.wakeTime)}`;
    case "awaiting-dependents":
      return describeDependents(task);
    case "suspended":
      return `suspended on ${task.suspension?.description}`;
    case "spinning":
      return "spinning in a loop that changes nothing";
    case "held":
      return "held";
    case "terminated":
      return task.abnormal ? "terminated by an abort" : "terminated";
  }
}

export function describeActivity(task: Task): string {
  const object = task.actions.at(-1);
  if (object !== undefined) return `, inside ${object.name}`;
  if (task.accepted !== null) return `, in a rendezvous with ${task.accepted.caller.name}`;
  if (task.activation !== null) return ", activating";
  return task.abnormal ? ", aborted" : "";
}

function describeCall(call: EntryCall, placeOf?: PlaceInQueue): string {
  const name = entryName(call);
  const { target, caller } = call;
  if (call.queue === null) {
    if (target.kind === "task") return `in a rendezvous on ${name}`;
    const proxy = call.state === "serving" && target.holder !== caller && target.holder;
    return proxy ? `waiting while ${proxy.name} runs its call of ${name}` : `being served by ${name}`;
  }
  return placeOf === undefined
    ? `queued on ${name}`
    : `queued on ${name}, ${ordinal(placeOf(call))} of ${call.queue.length}`;
}

function describeOffers(task: Task): string {
  const { offers } = task;
  if (offers === null || offers.count === 0) return offers?.terminate ? "waiting to terminate" : "waiting in a select";
  const names = offers.entries
    .slice(0, offers.count)
    .map((entry, index) => memberName({ target: task, entry, member: offers.members[index] }));
  return `waiting to accept ${listNames(names, "or")}${offers.terminate ? ", or to terminate" : ""}`;
}

function describeActivation({ activating }: Task): string {
  const names: string[] = [];
  for (const task of activating?.tasks ?? []) if (task.activation !== null && names.push(task.name) === 4) break;
  return `waiting for ${listNames(names, "and", activating?.remaining) || "new tasks"} to activate`;
}

function describeDependents(task: Task): string {
  const dependents = task.awaited?.dependents;
  const names: string[] = [];
  for (const dependent of dependents?.tasks ?? []) if (dependent.busy && names.push(dependent.name) === 4) break;
  return `waiting for ${listNames(names, "and", dependents?.busy) || "its tasks"} to terminate`;
}

/** The text of the entry's guard, if the task waits in a selective accept that has one. */
export function guardOf(task: Task, entry: Guard["entry"]): string | undefined {
  const guards = task.state === "accepting" ? task.history.guards?.filter((guard) => guard.entry === entry) : undefined;
  return guards?.length ? guards.map(({ text }) => text).join(" or else ") : undefined;
}

export function isOffered(task: Task, entry: number, member: Member): boolean {
  const { offers } = task;
  if (offers === null || !isAccepting(task)) return false;
  return offers.entries.some((_, index) => index < offers.count && offers.accepts(index, entry, member));
}
