// The operations that generated code calls on the kernel, `k`.
//
// An operation that returns `MustYield` is called from a generator as `if (k.operation(...)) yield;`. It returns false
// when it has finished on the spot. Otherwise the kernel finishes it during the `yield`. Either the call or the `yield`
// may throw: an Occurrence, or an Unwinding that only `finally` blocks see.
//
// Code of the predefined library passes `k.site` as its site, so that reports name the user's line.
import type { Occurrence, Site } from "../values/exceptions";
import type { AsynchronousSelect } from "./state/asynchronous-select";
import type { EntryCall } from "./state/entry-queues";
import type { Master } from "./state/master";
import type {
  Deadline,
  Guard,
  Handler,
  Layout,
  MaybeSteps,
  Member,
  MustYield,
  ProtectedType,
  TaskAspects,
  TaskType,
  Whole,
} from "./state/program";
import type { ProtectedObject } from "./state/protected-object";
import type { Loop } from "./state/spins";
import type { Task } from "./state/task";
import type { Key, Mention } from "./state/locations";

export interface MasterOperations {
  /**
   * ```js
   * const m = k.enterMaster();
   * try { ... } catch (e) { throw m.leftBy(e); } finally { if (k.leaveMaster(m, site)) yield; }
   * ```
   * The `catch` is optional: it lets a report name the exception that waits for the master's tasks.
   * See `Master` for controlled objects, access types and function results.
   */
  enterMaster(): Master;
  /**
   * Awaits the dependent tasks, then finalizes the objects in reverse order, with abort deferred. Raises Program_Error
   * afterwards if a finalizer raised. For a nested master (Unchecked_Deallocation, a failed allocator) it awaits nothing.
   */
  leaveMaster(master: Master, site: Site): MustYield;
  /** The same from a plain function, for a master on which no task depends. */
  leaveMasterNow(master: Master, site: Site): void;
  /** Runs a callback's steps from a plain function, without preemption. If they block, raises Program_Error. */
  runNow<Result>(steps: MaybeSteps<Result>): Result;
}

export interface TaskOperations {
  readonly current: Task;
  readonly environment: Task;
  /** Creates a task and appends it to `chain`, a plain array. The result is also T'Identity. `data` is `task.data`. */
  createTask(
    type: TaskType,
    data: unknown,
    name: string,
    master: Master,
    chain: Task[],
    site: Site,
    aspects?: TaskAspects,
  ): Task;
  /** Activates the chain's tasks, empties it, and waits for them. Raises Tasking_Error if one fails (RM 9.2). */
  activate(chain: Task[], site: Site): MustYield;
  /** Called by a task body at its `begin`, outside the reach of its handlers. */
  activated(): MustYield;
  /** Called by `main` before the main subprogram. */
  libraryElaborated(): MustYield;
  abort(tasks: readonly Task[], site: Site): MustYield;
  /** `k.deferAbort(); try { ... } finally { k.undeferAbort(); }` around an abort-deferred operation that can yield. */
  deferAbort(): void;
  undeferAbort(): void;
  /** Lets other tasks run. It goes before T'Callable, T'Terminated and a task's E'Count: `(k.point(s) && (yield), ...)`. */
  point(site: Site): MustYield;
  isCallable(task: Task): boolean;
  isTerminated(task: Task): boolean;
}

export interface DelayOperations {
  /** The deadline of a relative delay, in nanoseconds. */
  after(duration: Whole): Deadline;
  /** Real_Time.Time counts nanoseconds from the start of the run. */
  atRealTime(time: Whole): Deadline;
  /** Calendar.Time counts nanoseconds from 2150-01-01 00:00 UTC, so that the years 1901 to 2399 fit in 64 bits. */
  atCalendarTime(time: Whole): Deadline;
  delay(deadline: Deadline, site: Site): MustYield;
}

/** `parameters` is any value; the entry body or accept statement gets it, and writes its results into it. */
export interface EntryCallOperations {
  call(target: Task | ProtectedObject, entry: number, member: Member, parameters: unknown, site: Site): MustYield;
  /** Afterwards `k.served` says whether the call was made. A conditional call has the deadline `-Infinity`. */
  timedCall(
    target: Task | ProtectedObject,
    entry: number,
    member: Member,
    parameters: unknown,
    deadline: Deadline,
    site: Site,
  ): MustYield;
  readonly served: boolean;
  /**
   * Notes where `call` goes next. The code then leaves the entry body or accept statement in the normal way. The
   * requeue is internal when `target` is null.
   */
  requeue(
    call: EntryCall,
    target: Task | ProtectedObject | null,
    entry: number,
    member: Member,
    withAbort: boolean,
    site: Site,
  ): void;
  /** E'Count. */
  count(target: Task | ProtectedObject, entry: number, member: Member): number;
  /**
   * ```js
   * const s = k.beginAsynchronousSelect(site);
   * try {
   *   if (k.triggerOnCall(s, target, entry, member, parameters)) yield; // or k.triggerOnDelay(s, deadline)
   *   if (s.started) { abortable part }
   * } catch (e) { s.absorb(e); } finally { if (k.endAsynchronousSelect(s)) yield; }
   * if (s.triggered) { copy back; statements after the trigger }
   * ```
   */
  beginAsynchronousSelect(site: Site): AsynchronousSelect;
  triggerOnCall(
    select: AsynchronousSelect,
    target: Task | ProtectedObject,
    entry: number,
    member: Member,
    parameters: unknown,
  ): MustYield;
  triggerOnDelay(select: AsynchronousSelect, deadline: Deadline): MustYield;
  endAsynchronousSelect(select: AsynchronousSelect): MustYield;
}

export interface AcceptOperations {
  /**
   * ```js
   * if (k.accept(entry, member, site)) yield;
   * const call = k.accepted; // call.parameters, call.caller
   * try { body } catch (e) { throw k.failRendezvous(e); }
   * if (k.endRendezvous(site)) yield; // also after a return or requeue, and when there is no body
   * ```
   */
  accept(entry: number, member: Member, site: Site): MustYield;
  readonly accepted: EntryCall;
  endRendezvous(site: Site): MustYield;
  failRendezvous(caught: unknown): unknown;
  /**
   * A selective accept: `beginSelect`, one `offer...` for each open alternative, `if (k.select(site)) yield`, then
   * `switch (k.alternative)`, which clears it. An accept alternative goes on from `k.accepted`, as above.
   */
  beginSelect(guards?: readonly Guard[]): void;
  offerAccept(alternative: number, entry: number, member: Member): void;
  offerDelay(alternative: number, deadline: Deadline): void;
  offerElse(alternative: number): void;
  offerTerminate(): void;
  select(site: Site): MustYield;
  readonly alternative: number;
}

export interface ProtectedOperations {
  /** Creates the object's lock and queues, and registers its finalization with `master`. `data` is `object.data`. */
  createProtected(
    type: ProtectedType,
    data: unknown,
    name: string,
    master: Master,
    site: Site,
    ceiling?: number,
    cpu?: number,
  ): ProtectedObject;
  /**
   * An external call of a protected procedure; internal calls need nothing. P'Priority is `object.priority`.
   * ```js
   * if (k.enter(object, "Signal", site)) yield;
   * try { body } finally { if (k.leave(object)) yield; }
   * ```
   */
  enter(object: ProtectedObject, operation: string, site: Site): MustYield;
  /** The same for a protected function. */
  enterToRead(object: ProtectedObject, operation: string, site: Site): MustYield;
  leave(object: ProtectedObject): MustYield;
  /** The aspect Attach_Handler: attaches now, and restores the previous handler when `object` is finalized. */
  attachHandler(object: ProtectedObject, interrupt: number, handler: Handler, site: Site): void;
}

export interface ComputationOperations {
  /** The site of the user's latest call. Set it before each call from the user's code into the predefined library. */
  site: Site;
  /** Each iteration of a loop (or backward goto) in a generator does `if (--k.fuel < 0 && k.refuel(site)) yield;`. */
  fuel: number;
  refuel(site: Site): MustYield;
  /**
   * These go just before the load or store of an atomic object, in every build; the value to store is computed first.
   * `holder` and `key` name the location: the same pair for each access, whichever way the program reaches it.
   * `name` is the source text of the object's name.
   */
  atomicRead(holder: object, key: string | number, name: string, site: Site): MustYield;
  atomicWrite(holder: object, key: string | number, name: string, site: Site): MustYield;
  /** Opens each of the user's exception handlers, so that a report can say how a task came to end. */
  handling(occurrence: Occurrence, handler: Site): void;
  /** Reports erroneous execution, such as the use of a dangling access value, and raises Program_Error. */
  erroneous(message: string, rm: string, site: Site): never;
}

/** Emitted only in a build for exploring, which is also the build that replays an explorer's token. */
export interface ExplorationHooks {
  /** Before each access to a scalar or access part of a non-atomic variable that two tasks might reach. */
  read(holder: object, key: Key, mention: Mention): void;
  write(holder: object, key: Key, mention: Mention, changed?: boolean): void;
  /** The same for every such part of a composite object. */
  accessWhole(object: object, layout: Layout, write: boolean, mention: Mention): void;
  /** Reads the atomic parts of a composite object into `copy`, or writes them from it, each in a step of its own. */
  moveAtomicParts(object: object, copy: object, layout: Layout, write: boolean, mention: Mention): MustYield;
  /** At each dereference and deallocation, in a program that deallocates. */
  usesAllocated(pointer: object, frees: boolean, site: Site, layout?: Layout | null): void;
  /**
   * At each assignment (copy-back included) to any other variable, atomic, local or protected: `k.assigned(old !==
   * new)` for a scalar, else `k.assigned(true)`. Initializations and loop parameters need none.
   */
  assigned(changed: boolean): void;
  /** Before an assignment or a controlled object whose effect would outlast an abort. */
  abortPoint(site: Site): MustYield;
  /**
   * A `while` or plain loop does `const loop = k.beginLoop(site, endless)` before it, and `if (k.iterate(loop)) yield;` at the
   * end of each iteration, in place of spending fuel. An iteration that changed nothing is a spin.
   */
  beginLoop(site: Site, endless: boolean): Loop;
  iterate(loop: Loop): MustYield;
}

export interface Operations
  extends
    MasterOperations,
    TaskOperations,
    DelayOperations,
    EntryCallOperations,
    AcceptOperations,
    ProtectedOperations,
    ComputationOperations,
    ExplorationHooks {}
