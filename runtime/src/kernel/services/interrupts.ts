// Interrupts (RM C.3). The program can generate one, to simulate a device, and so can a debugger.
import { PROGRAM_ERROR, raise, type Site } from "../../values/exceptions";
import { finishOperation } from "../dispatching";
import { stepsOf } from "../frames";
import type { Kernel } from "../kernel";
import { LAST_PRIORITY, type Handler, type Steps } from "../program";
import { anonymously } from "../protected-entries";
import type { ProtectedObject } from "../protected-object";
import { INTERRUPTS } from "../resources";
import { ignoringExceptions, startAgent } from "../task-stages";

interface Attachment {
  readonly handler: Handler;
  /** Whether the aspect Attach_Handler made it. */
  readonly isStatic: boolean;
}

function attachments(k: Kernel): Map<number, Attachment | undefined> {
  return k.state(attachments, () => new Map());
}

export function isReserved(_k: Kernel, interrupt: number): boolean {
  return interrupt === 0;
}

function attachmentOf(k: Kernel, interrupt: number, site: Site): Attachment | undefined {
  if (isReserved(k, interrupt)) raise(PROGRAM_ERROR, `interrupt ${interrupt} is reserved`, site);
  k.sharing?.read(INTERRUPTS);
  return attachments(k).get(interrupt);
}

function attach(k: Kernel, interrupt: number, attachment: Attachment | undefined): void {
  k.sharing?.write(INTERRUPTS);
  attachments(k).set(interrupt, attachment);
}

export function interruptHandler(k: Kernel, interrupt: number): Handler | null {
  return attachmentOf(k, interrupt, k.site)?.handler ?? null;
}

/** Attaches `handler`, or detaches if it is null, and returns the handler that was attached. */
export function exchangeInterruptHandler(k: Kernel, interrupt: number, handler: Handler | null): Handler | null {
  const old = attachmentOf(k, interrupt, k.site);
  // RM C.3.2(17).
  if (old?.isStatic) raise(PROGRAM_ERROR, `the handler of interrupt ${interrupt} was attached by an aspect`, k.site);
  attach(k, interrupt, handler === null ? undefined : { handler, isStatic: false });
  return old?.handler ?? null;
}

/** RM C.3.1(10-12). */
export function attachStatically(
  k: Kernel,
  object: ProtectedObject,
  interrupt: number,
  handler: Handler,
  site: Site,
): void {
  const old = attachmentOf(k, interrupt, site);
  if (k.policies.checkCeilings && object.ceiling <= LAST_PRIORITY) {
    raise(PROGRAM_ERROR, `${object.name} handles an interrupt, so its ceiling must be an interrupt priority`, site);
  }
  const detachEarlier = object.detachHandlers;
  attach(k, interrupt, { handler, isStatic: true });
  object.detachHandlers = () => {
    attach(k, interrupt, old);
    detachEarlier?.();
  };
}

export function attachedInterrupts(k: Kernel): number[] {
  return [...attachments(k)].filter(([, attachment]) => attachment !== undefined).map(([interrupt]) => interrupt);
}

/** With no handler attached, the interrupt is ignored. */
export function deliverInterrupt(k: Kernel, interrupt: number): void {
  const handler = interruptHandler(k, interrupt);
  if (handler !== null) startAgent(k, `interrupt ${interrupt}`, "handler", () => callHandler(k, handler));
}

export function* generateInterrupt(k: Kernel, interrupt: number): Steps {
  if (k.point(k.site)) yield;
  deliverInterrupt(k, interrupt);
  if (finishOperation(k)) yield;
}

export function callHandler(k: Kernel, handler: Handler): Steps {
  return ignoringExceptions(() => anonymously(k, "an interrupt handler", stepsOf(handler.call())));
}
