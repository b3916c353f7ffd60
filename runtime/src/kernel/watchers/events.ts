// The events that a run emits, as plain data. Tasks and protected objects are named by id; the two never share one.
import type { Site } from "../../values/exceptions";
import type { FindingKind } from "../state/outcome";
import type { TaskState } from "../state/task";

/** An entry of a task or protected object. `entry` reads as in Ada: "Buffer.Put", "Server.Request (High)". */
export interface EntryReference {
  readonly target: number;
  readonly entry: string;
}

export type TerminationCause = "normal" | "abnormal" | "unhandled-exception";

export type EventDetail =
  /** `handler` marks a task of the runtime's own, which calls a protected handler. */
  | {
      readonly kind: "create-task";
      readonly created: number;
      readonly name: string;
      readonly priority: number;
      readonly handler?: true;
    }
  | { readonly kind: "create-object"; readonly object: number; readonly name: string }
  /** The task has finished its activation. */
  | { readonly kind: "activate" }
  /** The task now has that processor, and whichever task had it is preempted. `priority` is its base priority. */
  | { readonly kind: "switch"; readonly cpu: number; readonly priority: number }
  /** The task has lost its processor, and no other task has taken it. */
  | { readonly kind: "vacate"; readonly cpu: number }
  /** The task stops running. `reason` is its state in words. With `awaitsRelease` it has finished a job. */
  | { readonly kind: "block"; readonly reason: string; readonly state: TaskState; readonly awaitsRelease: boolean }
  /** A task is ready again. When its time has come it is the event's task too, and `due` is that time. */
  | { readonly kind: "wake"; readonly woken: number; readonly release?: true; readonly due?: number }
  /** A base priority is set. */
  | { readonly kind: "priority"; readonly changed: number; readonly priority: number }
  /** `until` is when a timed call expires. */
  | ({ readonly kind: "call"; readonly until?: number; readonly conditional?: true } & EntryReference)
  /** A timed call has expired, but goes on, as it has been accepted or `requeued` without abort (RM 9.7.2(5)). */
  | ({ readonly kind: "overdue"; readonly until: number; readonly requeued: boolean } & EntryReference)
  | ({ readonly kind: "queue"; readonly caller: number; readonly length: number } & EntryReference)
  /** A rendezvous begins; the event's task is the acceptor. */
  | ({ readonly kind: "accept"; readonly caller: number } & EntryReference)
  /** An entry body begins; the event's task runs it, perhaps on behalf of another. */
  | ({ readonly kind: "entry-body"; readonly caller: number } & EntryReference)
  /** A rendezvous or entry body has ended, or the call has failed with `exception`. */
  | ({ readonly kind: "end-call"; readonly caller: number; readonly exception?: string } & EntryReference)
  /** The reference is to the new entry. */
  | ({ readonly kind: "requeue"; readonly caller: number; readonly withAbort: boolean } & EntryReference)
  | ({ readonly kind: "cancel"; readonly caller: number; readonly timedOut?: true } & EntryReference)
  /** `operation` reads "Buffer.Put". */
  | { readonly kind: "lock"; readonly object: number; readonly operation: string; readonly shared: boolean }
  | { readonly kind: "unlock"; readonly object: number }
  /** A barrier was evaluated, and its value is not the one it last had. */
  | ({ readonly kind: "barrier"; readonly open: boolean } & EntryReference)
  | { readonly kind: "delay"; readonly until: number }
  /** A delay statement does not wait, because its time has passed. */
  | { readonly kind: "overrun"; readonly until: number }
  /** With `part`, only an abortable part of the victim is aborted. */
  | { readonly kind: "abort"; readonly victim: number; readonly part?: true }
  | { readonly kind: "terminate"; readonly cause: TerminationCause }
  /** In the explorer's model: an access to an atomic object, or a call of the library's `service` on `name`. */
  | { readonly kind: "atomic"; readonly name: string; readonly write: boolean; readonly service?: string }
  /** All that follows, up to the finding, can be repeated for ever. */
  | { readonly kind: "cycle" }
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
