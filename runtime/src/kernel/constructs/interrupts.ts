// Interrupts (RM C.3). The program can generate one, to simulate a device, and so can a debugger.
import { handled, PROGRAM_ERROR, raise, type Site } from "../../values/exceptions";
import { stepsOf } from "../state/frames";
import type { Attachment } from "../state/handlers";
import { LAST_PRIORITY, type Handler, type Steps } from "../state/program";
import type { ProtectedObject } from "../state/protected-object";
import { INTERRUPTS } from "../state/resources";
import type { RunState } from "../state/run-state";
import { reportIgnored } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import type { Core } from "./core";
import { finishOperation, pollingPoint } from "./dispatching";
import { anonymously } from "./protected-entries";
import { startAgent } from "./task-stages";

export function isReserved(_k: RunState, interrupt: number): boolean {
  return interrupt === 0;
}

function attachmentOf(k: WatchedState, interrupt: number, site: Site): Attachment | undefined {
  if (isReserved(k, interrupt)) raise(PROGRAM_ERROR, `interrupt ${interrupt} is reserved`, site);
  k.sharing?.read(INTERRUPTS);
  return k.attachments?.get(interrupt);
}

function attach(k: WatchedState, interrupt: number, attachment: Attachment | undefined): void {
  k.sharing?.write(INTERRUPTS);
  (k.attachments ??= new Map()).set(interrupt, attachment);
}

export function interruptHandler(k: WatchedState, interrupt: number): Handler | null {
  const attachment = attachmentOf(k, interrupt, k.site);
  // RM H.6(9): under the Sequential policy, nothing is attached until the library is elaborated.
  return (k.deferredTasks === null && attachment?.handler) || null;
}

/** Attaches `handler`, or detaches if it is null, and returns the handler that was attached. */
export function exchangeInterruptHandler(k: WatchedState, interrupt: number, handler: Handler | null): Handler | null {
  const old = attachmentOf(k, interrupt, k.site);
  // RM C.3.2(17).
  if (old?.isStatic) raise(PROGRAM_ERROR, `the handler of interrupt ${interrupt} was attached by an aspect`, k.site);
  attach(k, interrupt, handler === null ? undefined : { handler, isStatic: false });
  return old?.handler ?? null;
}

/** RM C.3.1(10-12). */
export function attachStatically(
  k: WatchedState,
  object: ProtectedObject,
  interrupt: number,
  handler: Handler,
  site: Site,
): void {
  const old = attachmentOf(k, interrupt, site);
  if (k.policies.checkCeilings && object.ceiling <= LAST_PRIORITY) {
    raise(PROGRAM_ERROR, `${object.name} handles an interrupt, so its ceiling must be an interrupt priority`, site);
  }
  attach(k, interrupt, { handler, isStatic: true });
  (object.displaced ??= []).unshift([interrupt, old]);
}

export function detachHandlers(k: WatchedState, object: ProtectedObject): void {
  for (const [interrupt, attachment] of object.displaced ?? []) attach(k, interrupt, attachment);
}

export function attachedInterrupts(k: RunState): number[] {
  return [...(k.attachments ?? [])]
    .filter(([, attachment]) => attachment !== undefined)
    .map(([interrupt]) => interrupt);
}

/** With no handler attached, the interrupt is ignored. */
export function deliverInterrupt(k: Core, interrupt: number): void {
  const handler = interruptHandler(k, interrupt);
  const name = `interrupt ${interrupt}`;
  if (handler !== null) startAgent(k, name, "handler", () => callHandler(k, handler, name, "C.3(7)"));
}

export function* generateInterrupt(k: Core, interrupt: number): Steps {
  if (pollingPoint(k, k.site)) yield;
  deliverInterrupt(k, interrupt);
  if (finishOperation(k)) yield;
}

/** `cause` is what it handles, and `rm` the paragraph by which its exceptions have no effect. */
export function* callHandler(k: WatchedState, handler: Handler, cause: string, rm: string): Steps {
  try {
    yield* anonymously(k, "an interrupt handler", stepsOf(handler.call()));
  } catch (caught) {
    reportIgnored(k, handler, cause, handled(caught), rm);
  }
}
