// Which of the tasks that wait for ever are taken to idle, as a server does, and not to be stuck.
import type { Resource } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";

/** It sleeps until the end of time, or repeats an endless loop that has nothing to do. */
export function idlesOnPurpose({ state, wakeTime, history }: Task): boolean {
  return state === "spinning" ? history.inEndlessLoop : state === "delayed" && wakeTime === Infinity;
}

/** What a task waits for another to change; undefined if it waits for no such thing. */
export function awaitedBy({ state, call, awaitedLock, suspension }: Task): Resource | undefined {
  if (state === "calling") return call?.resource;
  return state === "at-lock" ? awaitedLock?.resource : state === "suspended" ? suspension?.resource : undefined;
}

export function awaitsWork(k: RunState, { site, call, state }: Task): boolean {
  return state === "accepting" || (call?.target.kind !== "task" && k.program.facts!.eventWaits.includes(site));
}

/** It waits for a call, but is no server. */
export function acceptsOnce(k: RunState, { state, site, atTerminate }: Task): boolean {
  return state === "accepting" && !atTerminate && k.program.facts!.loneAccepts.includes(site);
}

function awaitsDevice(k: RunState, { call }: Task): boolean {
  const hasHandlers = call?.target.kind === "protected" && call.target.type.hasInterruptHandlers === true;
  return hasHandlers && !k.program.facts!.generatesInterrupts;
}

function isBarredForEver({ call }: Task): boolean {
  return (
    call?.target.kind === "protected" && call.target.type.entries[call.entry].barrierText.toLowerCase() === "false"
  );
}

export function waitsOnPurpose(k: RunState, task: Task): boolean {
  return awaitsDevice(k, task) || isBarredForEver(task);
}

/** Under a profile no task may end, so one that has done its work has to wait somewhere (RM D.13(6)). */
export function mayRest(k: RunState, task: Task): boolean {
  return awaitsWork(k, task) || waitsOnPurpose(k, task) || k.program.configuration.profile !== undefined;
}

function excuseOf(k: RunState, task: Task): string {
  if (task.state === "accepting") return "it only waits for a caller";
  if (awaitsDevice(k, task)) return "an interrupt may come";
  return awaitsWork(k, task) ? "it starts an endless loop" : "the profile lets no task end";
}

/** That a task may rest where it waits is a guess, so a proof says where one was made. */
export function noteIdling(k: RunState, task: Task): void {
  const isGuess = (awaitedBy(task) !== undefined || acceptsOnce(k, task)) && !isBarredForEver(task);
  if (!isGuess || !mayRest(k, task)) return;
  const { line } = k.program.sites[task.site];
  k.history.caveats.add(
    `A task can stay at line ${line} for good. That was taken as idling, since ${excuseOf(k, task)}.`,
  );
}
