// Ada.Real_Time.Timing_Events (RM D.15). While an event is set, a task of the kernel's own waits for its time.
import { block, finishOperation, wake } from "../dispatching";
import type { Kernel } from "../kernel";
import type { Handler, Steps, Whole } from "../program";
import type { VectorClock } from "../races";
import type { Resource } from "../resources";
import type { Task } from "../task";
import { startAgent } from "../task-stages";
import { callHandler } from "./interrupts";

export interface TimingEvent {
  readonly resource: Resource;
  time: Whole;
  handler: Handler | null;
  agent: Task | null;
  clock: VectorClock | null;
}

export function createTimingEvent(k: Kernel): TimingEvent {
  return { resource: k.newResourceAtFirstUse(), time: 0, handler: null, agent: null, clock: null };
}

export function* setTimingHandler(k: Kernel, event: TimingEvent, time: Whole, handler: Handler | null): Steps {
  if (k.point(k.site)) yield;
  event.time = time;
  yield* replaceHandler(k, event, handler);
}

/** Returns whether the event was set. */
export function* cancelTimingHandler(k: Kernel, event: TimingEvent): Steps<boolean> {
  if (k.point(k.site)) yield;
  const wasSet = event.handler !== null;
  yield* replaceHandler(k, event, null);
  return wasSet;
}

function* replaceHandler(k: Kernel, event: TimingEvent, handler: Handler | null): Steps {
  k.sharing?.write(event.resource);
  k.races?.release(k.current, event);
  event.handler = handler;
  if (event.agent?.state === "delayed") wake(k, event.agent);
  else if (handler !== null) event.agent ??= startAgent(k, "timing event", "handler", () => serve(k, event));
  if (finishOperation(k)) yield;
}

function* serve(k: Kernel, event: TimingEvent): Steps {
  for (;;) {
    k.sharing?.write(event.resource);
    const { handler } = event;
    if (handler === null) break;
    const deadline = k.atRealTime(event.time);
    if (deadline > k.knownTime) {
      block(k, "delayed", deadline);
      yield;
      continue;
    }
    event.handler = null;
    k.races?.acquire(event, k.current);
    yield* callHandler(k, handler);
    if (k.point(k.current.site)) yield;
    if (--k.fuel < 0 && k.refuel(k.current.site)) yield;
  }
  event.agent = null;
}

export function timingHandler(k: Kernel, event: TimingEvent): Handler | null {
  k.sharing?.read(event.resource);
  return event.handler;
}

/** Null unless the event is set. */
export function timeOfEvent(k: Kernel, event: TimingEvent): Whole | null {
  return timingHandler(k, event) === null ? null : event.time;
}
