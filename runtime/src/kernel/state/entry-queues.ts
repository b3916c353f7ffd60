// Entry calls and the queues that hold them (RM 9.5.3), in order of arrival or of priority (RM D.4).
import { NO_SITE, type Occurrence, type Site } from "../../values/exceptions";
import type { AsynchronousSelect } from "./asynchronous-select";
import { LinkedList } from "./linked-list";
import type { VectorClock } from "./locations";
import type { Policies } from "./policies";
import { LAST_INTERRUPT_PRIORITY, type Member } from "./program";
import type { ProtectedObject } from "./protected-object";
import { Part, type Resource } from "./resources";
import type { Task } from "./task";

export type CallTarget = Task | ProtectedObject;

/** A call is `moving` on its way to an entry, at first and after a requeue. */
export type CallState = "moving" | "queued" | "serving" | "done" | "cancelled";

export interface Requeue {
  /** Null for an internal requeue. */
  readonly target: CallTarget | null;
  readonly entry: number;
  readonly member: Member;
  readonly withAbort: boolean;
  readonly site: Site;
}

export class EntryCall {
  state: CallState = "moving";
  priority: number;
  /** When a timed call expires. */
  deadline: number | null = null;
  exception: Occurrence | null = null;
  requeue: Requeue | null = null;
  requeuedAt: Site = NO_SITE;
  /** False if it is made in an abort-deferred operation. */
  readonly abortable: boolean;
  /** False after a requeue without abort. */
  cancellable = true;
  /** Set once the caller wants the call cancelled; that happens when it is next queued and cancellable. */
  withdrawn: "expired" | "aborted" | null = null;
  /** The asynchronous select that it triggers. */
  select: AsynchronousSelect | null = null;
  /** During a rendezvous, the call of the acceptor's enclosing one. */
  enclosing: EntryCall | null = null;
  queue: CallQueue | null = null;
  previous: EntryCall | null = null;
  next: EntryCall | null = null;
  clock: VectorClock | null = null;

  constructor(
    readonly caller: Task,
    public target: CallTarget,
    public entry: number,
    public member: Member,
    readonly parameters: unknown,
    readonly site: Site,
  ) {
    this.priority = caller.priority;
    this.abortable = caller.abortDeferral === 0;
  }

  get isOver(): boolean {
    return this.state === "done" || this.state === "cancelled";
  }

  /** The resource that stands for its target's queues. */
  get resource(): Resource {
    return this.target.resource + (this.target.kind === "task" ? Part.Entries : 0);
  }
}

/** The calls on one entry, or on one member of a family. */
export class CallQueue extends LinkedList<EntryCall> {
  /** The barrier's latest value, and the object's `barriersChecked` at that time. */
  open = false;
  checked = -1;
  /** Under Priority_Queuing, the last call of each priority. */
  private lastOf: (EntryCall | undefined)[] | null = null;

  constructor(
    readonly entry: number,
    readonly member: Member,
  ) {
    super();
  }

  insertByPriority(call: EntryCall): void {
    const lastOf = (this.lastOf ??= []);
    const rank = call.priority + 1;
    let previous: EntryCall | undefined;
    for (let at = rank; previous === undefined && at <= LAST_INTERRUPT_PRIORITY + 1; at++) previous = lastOf[at];
    this.insertAfter(previous ?? null, call);
    lastOf[rank] = call;
  }

  override remove(call: EntryCall): void {
    if (this.lastOf?.[call.priority + 1] === call) {
      this.lastOf[call.priority + 1] = call.previous?.priority === call.priority ? call.previous : undefined;
    }
    super.remove(call);
  }
}

const NO_QUEUES: readonly CallQueue[] = [];

/** The queues of one task or protected object. A family's member has a queue only while it has callers. */
export class EntryQueues {
  /** The number of queued calls. */
  length = 0;
  /** By entry: the queue of member 0, which is the only one of a single entry. */
  private singles: (CallQueue | undefined)[] | null = null;
  private families: (Map<Member, CallQueue> | undefined)[] | null = null;
  private ordered: readonly CallQueue[] | null = NO_QUEUES;
  /** Under Ordered_FIFO_Queuing, all the queued calls, oldest first. */
  private arrivals: EntryCall[] | null = null;

  /** How many of the queued calls came before this one. */
  seniority(call: EntryCall): number {
    return this.arrivals?.indexOf(call) ?? 0;
  }

  find(entry: number, member: Member): CallQueue | undefined {
    return member === 0 ? this.singles?.[entry] : this.families?.[entry]?.get(member);
  }

  /** The queues in textual order, and by index within a family. Some may be empty. */
  get all(): readonly CallQueue[] {
    return (this.ordered ??= this.sort());
  }

  add(call: EntryCall, { priorityQueuing, servesOldest }: Policies): void {
    const queue = this.find(call.entry, call.member) ?? this.create(call.entry, call.member);
    if (servesOldest) (this.arrivals ??= []).push(call);
    if (priorityQueuing) queue.insertByPriority(call);
    else queue.append(call);
    call.queue = queue;
    this.length++;
  }

  remove(call: EntryCall): void {
    const { queue } = call;
    if (queue === null) return;
    queue.remove(call);
    this.arrivals?.splice(this.seniority(call), 1);
    call.queue = null;
    this.length--;
    if (queue.length > 0 || queue.member === 0) return;
    this.families?.[queue.entry]?.delete(queue.member);
    this.ordered = null;
  }

  takeAll(): EntryCall[] {
    const calls = this.all.flatMap((queue) => queue.toArray());
    for (const call of calls) this.remove(call);
    return calls;
  }

  private create(entry: number, member: Member): CallQueue {
    const queue = new CallQueue(entry, member);
    if (member === 0) (this.singles ??= [])[entry] = queue;
    else ((this.families ??= [])[entry] ??= new Map()).set(member, queue);
    this.ordered = this.ordered === NO_QUEUES ? [queue] : null;
    return queue;
  }

  private sort(): CallQueue[] {
    const queues = this.singles?.filter((queue) => queue !== undefined) ?? [];
    for (const family of this.families ?? []) for (const queue of family?.values() ?? []) queues.push(queue);
    return queues.sort((a, b) => a.entry - b.entry || (a.member < b.member ? -1 : 1));
  }
}
