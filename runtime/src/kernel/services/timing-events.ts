// Ada.Real_Time.Timing_Events (RM D.15). While an event is set, a task of the kernel's own waits for its time.
import { PROGRAM_ERROR, raise } from "../../values/exceptions";
import type { Core } from "../constructs/core";
import { block, finishOperation, pollingPoint, refuel, wake } from "../constructs/dispatching";
import { callHandler } from "../constructs/interrupts";
import { leave, lock } from "../constructs/protected-actions";
import { startAgent } from "../constructs/task-stages";
import type { TimingEvent } from "../state/handlers";
import { LAST_INTERRUPT_PRIORITY, type Handler, type Steps, type Whole } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
import type { RunState } from "../state/run-state";
import { notBefore } from "../state/time";
import type { WatchedState } from "../watchers/watched-state";

export function createTimingEvent(k: RunState): TimingEvent {
  return { resource: k.newResourceAtFirstUse(), time: 0, handler: null, agent: null, clock: null };
}

export function* setTimingHandler(k: Core, event: TimingEvent, time: Whole, handler: Handler | null): Steps {
  if (pollingPoint(k, k.site)) yield;
  checkCeiling(k, handler?.object);
  event.time = time;
  yield* replaceHandler(k, event, handler);
}

/** RM D.15(14). */
function checkCeiling(k: RunState, object: ProtectedObject | undefined): void {
  if (!k.policies.checkCeilings || object === undefined || object.ceiling === LAST_INTERRUPT_PRIORITY) return;
  const needed = `a timing event's handler needs Interrupt_Priority'Last (${LAST_INTERRUPT_PRIORITY})`;
  raise(PROGRAM_ERROR, `ceiling violation: the ceiling of ${object.name} is ${object.ceiling}, and ${needed}`, k.site);
}

/** Returns whether the event was set. */
export function* cancelTimingHandler(k: Core, event: TimingEvent): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  const wasSet = event.handler !== null;
  yield* replaceHandler(k, event, null);
  return wasSet;
}

function* replaceHandler(k: Core, event: TimingEvent, handler: Handler | null): Steps {
  k.sharing?.write(event.resource);
  k.races?.release(k.current, event);
  event.handler = handler;
  if (event.agent?.state === "delayed") wake(k, event.agent);
  else if (handler !== null) event.agent ??= startAgent(k, "timing event", "handler", () => serve(k, event));
  if (finishOperation(k)) yield;
}

function* serve(k: Core, event: TimingEvent): Steps {
  for (;;) {
    k.sharing?.write(event.resource);
    const { handler } = event;
    if (handler === null) break;
    const deadline = notBefore(event.time);
    if (deadline > k.knownTime) {
      block(k, "delayed", deadline);
      yield;
      continue;
    }
    if (k.revised && handler.object?.finalized === false) yield* fireUnderLock(k, event, handler, handler.object);
    else yield* fire(k, event, handler);
    if (pollingPoint(k, k.current.site)) yield;
    if (--k.fuel < 0 && refuel(k, k.current.site)) yield;
  }
  event.agent = null;
}

function* fire(k: Core, event: TimingEvent, handler: Handler): Steps {
  event.handler = null;
  k.races?.acquire(event, k.current);
  yield* callHandler(k, handler, "a timing event", "D.15(21)");
}

/** The handler runs only if the event is still set when it has the lock (RM D.15(13)). A search can come between. */
function* fireUnderLock(k: Core, event: TimingEvent, handler: Handler, object: ProtectedObject): Steps {
  const agent = k.current;
  if (lock(k, object, handler.operation ?? "", false)) yield;
  agent.lockedAhead = object;
  k.sharing?.write(event.resource);
  if (event.handler === handler && notBefore(event.time) <= k.knownTime) yield* fire(k, event, handler);
  if (agent.lockedAhead === null) return;
  agent.lockedAhead = null;
  if (leave(k, object)) yield;
}

export function timingHandler(k: WatchedState, event: TimingEvent): Handler | null {
  k.sharing?.read(event.resource);
  return event.handler;
}

/** Null unless the event is set. */
export function timeOfEvent(k: WatchedState, event: TimingEvent): Whole | null {
  return timingHandler(k, event) === null ? null : event.time;
}
