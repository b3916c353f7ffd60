// Masters (RM 7.6.1, 9.3): what a construct must await and finalize before it is left.
import { Occurrence, type ExceptionIdentity } from "../../values/exceptions";
import { LinkedList } from "./linked-list";
import type { VectorClock } from "./locations";
import type { MaybeSteps } from "./program";
import { Part, type Resource } from "./resources";
import type { Task } from "./task";

export interface Finalizable {
  previous: Finalizable | null;
  next: Finalizable | null;
  /** Null when `object` is a nested master. */
  readonly finalize: ((object: unknown) => MaybeSteps) | null;
  readonly object: unknown;
}

/** The tasks that depend on a master and have not terminated. */
export class Dependents {
  readonly tasks = new Set<Task>();
  busy = 0;
  /** What the terminated ones have signalled (RM 9.10(6)). */
  clock: VectorClock | null = null;

  constructor(readonly resource: Resource) {}
}

export class Master {
  objects: LinkedList<Finalizable> | null = null;
  dependents: Dependents | null = null;
  /** The tasks created in a nested master, which move with it. */
  created: Task[] | null = null;
  /** Whether its finalization has begun, after which an allocator raises Program_Error (RM 4.8(10.2)). */
  finalizing = false;
  left = false;
  exception: Occurrence | null = null;
  /** Whether no handler can take that exception. */
  endsTask = false;
  private place: Finalizable | null = null;

  constructor(
    public owner: Task,
    /** Set for a nested master. */
    public enclosing: Master | null,
    /** The number of asynchronous selects around it. */
    readonly selectDepth: number,
  ) {}

  /** The master on which tasks created here depend. */
  get outermost(): Master {
    return this.enclosing?.outermost ?? this;
  }

  /** Registers an initialized object. `finalize(object)` is called when the master is left, last registered first. */
  add<T>(finalize: (object: T) => MaybeSteps, object: T): void {
    this.owner.hasNewObject = true;
    this.append(finalize as (object: unknown) => MaybeSteps, object);
  }

  /**
   * A group of objects and tasks that is finalized at this place in the order, unless it is left or moved before.
   * An access type's collection is `master.nest()`; an allocated object is `collection.nest()`, which
   * Unchecked_Deallocation leaves; a function builds its result in a nested master, and moves it when it returns.
   */
  nest(): Master {
    const nested = new Master(this.owner, this, this.selectDepth);
    nested.place = this.append(null, nested);
    return nested;
  }

  /** Makes this nested master, with its objects and its unactivated tasks, the latest part of `master`. */
  moveTo(master: Master): void {
    this.detach();
    this.enclosing = master;
    this.place = master.append(null, this);
    this.adopt(master.outermost);
  }

  /** Takes a nested master out of the order of finalization. */
  detach(): void {
    if (this.place !== null) this.enclosing?.objects?.remove(this.place);
    this.place = null;
  }

  /** The tasks that keep it waiting. */
  get busyTasks(): Task[] {
    return [...(this.dependents?.tasks ?? [])].filter(({ busy }) => busy);
  }

  /**
   * Notes the exception that is leaving the construct, and returns it. `handled` lists all the exceptions for which the
   * task may have a handler further out; without it, any may have one.
   */
  leftBy(caught: unknown, handled?: readonly ExceptionIdentity[]): unknown {
    if (!(caught instanceof Occurrence)) return caught;
    this.exception = caught;
    this.endsTask = handled !== undefined && !handled.includes(caught.identity);
    return caught;
  }

  /** Makes `task` depend on this master, and on no other. */
  admit(task: Task): void {
    task.master?.dependents?.tasks.delete(task);
    task.master = this;
    this.dependents ??= new Dependents(task.resource + Part.Siblings);
    this.dependents.tasks.add(task);
    (this.owner.masters ??= new Set()).add(this);
  }

  private adopt(outermost: Master): void {
    this.owner = outermost.owner;
    for (const task of this.created ?? []) if (task.state === "unactivated") outermost.admit(task);
    for (let item = this.objects?.first ?? null; item !== null; item = item.next) {
      if (item.finalize === null) (item.object as Master).adopt(outermost);
    }
  }

  private append(finalize: Finalizable["finalize"], object: unknown): Finalizable {
    const item: Finalizable = { previous: null, next: null, finalize, object };
    (this.objects ??= new LinkedList()).append(item);
    return item;
  }
}
