// Suspension objects (RM D.10) and synchronous barriers (RM D.10.1).
import { PROGRAM_ERROR, raise } from "../../values/exceptions";
import { checkAbort } from "../constructs/abort";
import type { Core } from "../constructs/core";
import { block, finishOperation, pollingPoint, wake } from "../constructs/dispatching";
import { Gate, type SuspensionObject, type SynchronousBarrier } from "../state/gates";
import type { Steps } from "../state/program";
import type { RunState } from "../state/run-state";
import { potentiallyBlocking } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";

function readGate(k: WatchedState, gate: Gate): void {
  k.sharing?.read(gate.resource);
  k.races?.acquire(gate, k.current);
}

function writeGate(k: WatchedState, gate: Gate): void {
  k.sharing?.write(gate.resource);
  k.races?.release(k.current, gate);
}

function* waitAt(k: Core, gate: Gate): Steps {
  const task = k.current;
  const release = { failed: false };
  task.suspension = gate;
  block(k, "suspended");
  gate.waiting.set(task, release);
  yield;
  checkAbort(k);
  if (release.failed) raise(PROGRAM_ERROR, `${gate.description} was finalized while the task waited on it`, task.site);
}

function* releaseAll(k: Core, gate: Gate): Steps {
  for (const [task, release] of gate.waiting) {
    release.failed = gate.finalized;
    k.races?.acquire(gate, task);
    wake(k, task);
  }
  gate.waiting.clear();
  if (finishOperation(k)) yield;
}

function finalizeGate(k: Core, gate: Gate): Steps {
  gate.finalized = true;
  writeGate(k, gate);
  return releaseAll(k, gate);
}

/** The story of a lost signal has to show the signal. */
function tell(k: Core, service: string): void {
  if (!k.revised || k.events === null) return;
  const name = k.program.facts?.subjects[k.site] ?? "a suspension object";
  k.events.emit({ kind: "atomic", name, write: true, service });
}

export function createSuspensionObject(k: RunState): SuspensionObject {
  return { gate: new Gate(k.newResourceAtFirstUse(), "a suspension object"), state: false };
}

export function* setTrue(k: Core, object: SuspensionObject): Steps {
  if (pollingPoint(k, k.site)) yield;
  writeGate(k, object.gate);
  tell(k, "Set_True");
  object.state = object.gate.waiting.size === 0;
  yield* releaseAll(k, object.gate);
}

export function* setFalse(k: Core, object: SuspensionObject): Steps {
  if (pollingPoint(k, k.site)) yield;
  writeGate(k, object.gate);
  tell(k, "Set_False");
  object.state = false;
}

export function* currentState(k: Core, object: SuspensionObject): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  readGate(k, object.gate);
  return object.state;
}

export function* suspendUntilTrue(k: Core, object: SuspensionObject): Steps {
  const { gate } = object;
  if (pollingPoint(k, k.site)) yield;
  potentiallyBlocking(k, "Suspend_Until_True", k.site);
  readGate(k, gate);
  writeGate(k, gate);
  if (gate.waiting.size > 0) raise(PROGRAM_ERROR, "another task is already waiting on the suspension object", k.site);
  if (object.state) object.state = false;
  else yield* waitAt(k, gate);
}

export function finalizeSuspensionObject(k: Core, object: SuspensionObject): Steps {
  return finalizeGate(k, object.gate);
}

export function createBarrier(k: RunState, threshold: number): SynchronousBarrier {
  return { gate: new Gate(k.newResourceAtFirstUse(), `a synchronous barrier for ${threshold} tasks`), threshold };
}

/** Returns Notified, which is true for the last task to arrive. */
export function* waitForRelease(k: Core, { gate, threshold }: SynchronousBarrier): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  potentiallyBlocking(k, "Wait_For_Release", k.site);
  readGate(k, gate);
  writeGate(k, gate);
  if (gate.finalized) raise(PROGRAM_ERROR, "the synchronous barrier is finalized", k.site);
  const last = gate.waiting.size + 1 >= threshold;
  yield* last ? releaseAll(k, gate) : waitAt(k, gate);
  return last;
}

export function finalizeBarrier(k: Core, barrier: SynchronousBarrier): Steps {
  return finalizeGate(k, barrier.gate);
}
