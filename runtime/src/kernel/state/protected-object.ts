// A protected object (RM 9.4): its lock, its entry queues and its ceiling.
import type { Site } from "../../values/exceptions";
import { EntryQueues, type EntryCall } from "./entry-queues";
import type { Attachment } from "./handlers";
import { ObjectHistory } from "./history";
import type { LinkedList } from "./linked-list";
import type { VectorClock } from "./locations";
import type { ProtectedType } from "./program";
import type { Resource } from "./resources";
import type { Task } from "./task";

export interface LockRequest {
  readonly task: Task;
  readonly shared: boolean;
  previous: LockRequest | null;
  next: LockRequest | null;
}

export class ProtectedObject {
  readonly kind = "protected";
  holder: Task | null = null;
  readonly readers: Task[] = [];
  atLock: LinkedList<LockRequest> | null = null;
  readonly queues = new EntryQueues();
  /** Counts the rounds of barrier evaluation; a barrier's value is good for one. */
  barriersChecked = 0;
  /** Calls requeued to other objects, which go there when the protected action completes. */
  departing: EntryCall[] | null = null;
  /** P'Priority. It becomes the ceiling at the end of the protected action (RM D.5.2(5)). */
  priority: number;
  finalized = false;
  readonly history = new ObjectHistory();
  /** What its Attach_Handler aspects displaced, latest first. */
  displaced: [interrupt: number, attachment: Attachment | undefined][] | null = null;
  /** The holder's count of changes when it took the lock. */
  changesAtLock = 0;
  clock: VectorClock | null = null;
  readersClock: { clock: VectorClock | null } | null = null;

  constructor(
    readonly id: number,
    readonly resource: Resource,
    readonly type: ProtectedType,
    readonly data: unknown,
    readonly name: string,
    readonly site: Site,
    public ceiling: number,
    /** The processor that it is assigned to, or 0. */
    readonly cpu: number,
  ) {
    this.priority = ceiling;
  }
}
