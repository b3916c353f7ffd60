// The events that a run emits, as plain data. Tasks and protected objects are named by id; the two never share one.
import type { Site } from "../../values/exceptions";
import type { FindingKind } from "../state/outcome";

/** An entry of a task or protected object. `entry` reads as in Ada: "Buffer.Put", "Server.Request (High)". */
export interface EntryReference {
  readonly target: number;
  readonly entry: string;
}

export type TerminationCause = "normal" | "abnormal" | "unhandled-exception";

export type EventDetail =
  | { readonly kind: "create-task"; readonly created: number; readonly name: string }
  | { readonly kind: "create-object"; readonly object: number; readonly name: string }
  /** The task has finished its activation. */
  | { readonly kind: "activate" }
  /** The task now has the processor. */
  | { readonly kind: "switch" }
  /** The task stops running; `reason` is its state in words. */
  | { readonly kind: "block"; readonly reason: string }
  | { readonly kind: "wake"; readonly woken: number }
  | ({ readonly kind: "call" } & EntryReference)
  | ({ readonly kind: "queue"; readonly caller: number; readonly length: number } & EntryReference)
  /** A rendezvous begins; the event's task is the acceptor. */
  | ({ readonly kind: "accept"; readonly caller: number } & EntryReference)
  /** An entry body begins; the event's task runs it, perhaps on behalf of another. */
  | ({ readonly kind: "entry-body"; readonly caller: number } & EntryReference)
  /** A rendezvous or entry body has ended, or the call has failed with `exception`. */
  | ({ readonly kind: "end-call"; readonly caller: number; readonly exception?: string } & EntryReference)
  /** The reference is to the new entry. */
  | ({ readonly kind: "requeue"; readonly caller: number; readonly withAbort: boolean } & EntryReference)
  | ({ readonly kind: "cancel"; readonly caller: number } & EntryReference)
  /** `operation` reads "Buffer.Put". */
  | { readonly kind: "lock"; readonly object: number; readonly operation: string; readonly shared: boolean }
  | { readonly kind: "unlock"; readonly object: number }
  /** A barrier was evaluated, and its value is not the one it last had. */
  | ({ readonly kind: "barrier"; readonly open: boolean } & EntryReference)
  | { readonly kind: "delay"; readonly until: number }
  | { readonly kind: "abort"; readonly victim: number }
  | { readonly kind: "terminate"; readonly cause: TerminationCause }
  /** An access to an atomic object, in the explorer's model. */
  | { readonly kind: "atomic"; readonly name: string; readonly write: boolean }
  | { readonly kind: "output"; readonly text: string }
  | { readonly kind: "finding"; readonly finding: FindingKind; readonly message: string };

export type KernelEvent = EventDetail & {
  /** Counts the run's events from 0. A replay gives the same event the same number. */
  readonly sequence: number;
  /** Virtual nanoseconds since the start. */
  readonly time: number;
  /** The task that acts. The environment task is 1. */
  readonly task: number;
  readonly site: Site;
};
