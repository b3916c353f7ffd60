// The kernel as generated code sees it. Each operation is documented in operations.ts and done by its concept's module.
import { PROGRAM_ERROR, raise, type Site } from "../values/exceptions";
import { abortStatement, checkAbort } from "./abort";
import { AsynchronousSelect, endAsynchronousSelect, triggerOnCall, triggerOnDelay } from "./asynchronous-select";
import type { Strategy } from "./choices";
import { Core } from "./core";
import { delay, POLLING_FUEL, pointThenAbort } from "./dispatching";
import { makeCall } from "./entry-calls";
import { EntryCall, type CallTarget } from "./entry-queues";
import { EventStream } from "./event-stream";
import { leaveMaster, leaveMasterNow } from "./finalization";
import { potentiallyBlocking, report } from "./findings";
import { runNow } from "./frames";
import type { Host, RunOptions } from "./host";
import { Master } from "./master";
import { accessAtomic, accessPlain, accessWhole } from "./memory";
import { Multiprocessor } from "./multiprocessor";
import type { Deadline, Layout, MustYield, Operations } from "./operations";
import { FULL_TANK, Processor } from "./processor";
import type {
  Handler,
  MaybeSteps,
  Member,
  Program,
  ProtectedType,
  Steps,
  TaskAspects,
  TaskType,
  Whole,
} from "./program";
import { createProtected, finalizeProtected } from "./protected-entries";
import { enter, leave, type ProtectedObject } from "./protected-object";
import { Races } from "./races";
import { Random } from "./random";
import { acceptedCall, endRendezvous, failRendezvous, offersOf, select } from "./rendezvous";
import { INPUT, Part, RANDOM_NUMBERS } from "./resources";
import type { Scheduler } from "./scheduler";
import { calendarOrigin, notBefore } from "./services/clocks";
import { attachStatically } from "./services/interrupts";
import { Sharing } from "./sharing";
import { Loop } from "./spinning";
import type { Task } from "./task";
import { activate, activated, createTask, life } from "./task-stages";

/** The loop iterations that one inspection may run. */
const INSPECTION_FUEL = 100 * FULL_TANK;

export class Kernel extends Core implements Operations {
  readonly scheduler: Scheduler;
  events: EventStream | null;
  sharing: Sharing | null;
  races: Races | null;
  readonly finalizeProtected = (object: ProtectedObject): MaybeSteps => finalizeProtected(this, object);

  constructor(program: Program, host: Host, options: RunOptions, strategy: Strategy | null) {
    super(program, host, options, strategy);
    const exploring = this.schedule.model === "explorer";
    const { prioritiesBind } = this.policies;
    this.events = host.listen ? new EventStream(this, host.listen.bind(host)) : null;
    this.sharing = exploring ? new Sharing(this, prioritiesBind ? null : strategy) : null;
    this.races = exploring ? new Races(this) : null;
    this.scheduler = this.sharing && !prioritiesBind ? new Multiprocessor(this, this.sharing) : new Processor(this);
    this.environment.push(life(this, this.environment));
    this.scheduler.add(this.environment);
  }

  protected main(): Steps {
    return this.program.main(this);
  }

  enterMaster(): Master {
    return new Master(this.current, null, this.current.select?.depth ?? 0);
  }

  leaveMaster(master: Master, site: Site): MustYield {
    return leaveMaster(this, master, site);
  }

  leaveMasterNow(master: Master, site: Site): void {
    leaveMasterNow(this, master, site);
  }

  runNow<Result>(steps: MaybeSteps<Result>): Result {
    return runNow(this, steps);
  }

  createTask(
    type: TaskType,
    data: unknown,
    name: string,
    master: Master,
    chain: Task[],
    site: Site,
    aspects?: TaskAspects,
  ): Task {
    const task = createTask(this, type, data, name, master, site, aspects);
    chain.push(task);
    return task;
  }

  activate(chain: Task[], site: Site): MustYield {
    return activate(this, chain, site);
  }

  activated(): MustYield {
    return activated(this);
  }

  libraryElaborated(): void {
    this.sharing?.write(this.environment.resource + Part.Activation);
    this.environment.activationComplete = true;
  }

  abort(tasks: readonly Task[], site: Site): MustYield {
    return this.current.push(abortStatement(this, tasks, site));
  }

  deferAbort(): void {
    this.current.abortDeferral++;
  }

  undeferAbort(): void {
    this.current.abortDeferral--;
    checkAbort(this);
  }

  point(site: Site): MustYield {
    this.fuel -= POLLING_FUEL;
    return pointThenAbort(this, site);
  }

  isCallable(task: Task): boolean {
    this.sharing?.read(task.resource + Part.Status);
    return task.callable;
  }

  isTerminated(task: Task): boolean {
    this.sharing?.read(task.resource + Part.Status);
    if (task.state !== "terminated") return false;
    this.races?.acquire(task, this.current);
    return true;
  }

  after(duration: Whole): Deadline {
    return (duration > 0 ? this.now : this.knownTime) + notBefore(duration);
  }

  atRealTime(time: Whole): Deadline {
    return notBefore(time);
  }

  atCalendarTime(time: Whole): Deadline {
    return notBefore(BigInt(time) - calendarOrigin(this));
  }

  delay(deadline: Deadline, site: Site): MustYield {
    return delay(this, deadline, site);
  }

  call(target: CallTarget, entry: number, member: Member, parameters: unknown, site: Site): MustYield {
    return makeCall(this, new EntryCall(this.current, target, entry, member, parameters, site), Infinity);
  }

  timedCall(
    target: CallTarget,
    entry: number,
    member: Member,
    parameters: unknown,
    deadline: Deadline,
    site: Site,
  ): MustYield {
    return makeCall(this, new EntryCall(this.current, target, entry, member, parameters, site), deadline);
  }

  get served(): boolean {
    return this.current.served;
  }

  requeue(
    call: EntryCall,
    target: CallTarget | null,
    entry: number,
    member: Member,
    withAbort: boolean,
    site: Site,
  ): void {
    call.requeue = { target, entry, member, withAbort, site };
  }

  count(target: CallTarget, entry: number, member: Member): number {
    if (target.kind === "task") this.sharing?.read(target.resource + Part.Entries);
    return target.queues.find(entry, member)?.length ?? 0;
  }

  beginAsynchronousSelect(site: Site): AsynchronousSelect {
    return new AsynchronousSelect(this.current, site);
  }

  triggerOnCall(
    select: AsynchronousSelect,
    target: CallTarget,
    entry: number,
    member: Member,
    parameters: unknown,
  ): MustYield {
    const call = new EntryCall(this.current, target, entry, member, parameters, select.site);
    return this.current.push(triggerOnCall(this, select, call));
  }

  triggerOnDelay(select: AsynchronousSelect, deadline: Deadline): MustYield {
    return this.current.push(triggerOnDelay(this, select, deadline));
  }

  endAsynchronousSelect(select: AsynchronousSelect): MustYield {
    return this.current.push(endAsynchronousSelect(this, select));
  }

  accept(entry: number, member: Member, site: Site): MustYield {
    this.beginSelect();
    this.offerAccept(0, entry, member);
    return select(this, site);
  }

  get accepted(): EntryCall {
    return acceptedCall(this.current);
  }

  endRendezvous(site: Site): MustYield {
    return endRendezvous(this, site);
  }

  failRendezvous(caught: unknown): unknown {
    return failRendezvous(this, caught);
  }

  beginSelect(): void {
    offersOf(this.current).clear();
  }

  offerAccept(alternative: number, entry: number, member: Member): void {
    offersOf(this.current).addAccept(alternative, entry, member);
  }

  offerDelay(alternative: number, deadline: Deadline): void {
    offersOf(this.current).addDelay(this, alternative, deadline);
  }

  offerElse(alternative: number): void {
    this.offerDelay(alternative, -Infinity);
  }

  offerTerminate(): void {
    offersOf(this.current).terminate = true;
  }

  select(site: Site): MustYield {
    return select(this, site);
  }

  get alternative(): number {
    return this.current.alternative;
  }

  createProtected(
    type: ProtectedType,
    data: unknown,
    name: string,
    master: Master,
    site: Site,
    ceiling?: number,
  ): ProtectedObject {
    return createProtected(this, type, data, name, master, site, ceiling);
  }

  enter(object: ProtectedObject, operation: string, site: Site): MustYield {
    return enter(this, object, operation, false, site);
  }

  enterToRead(object: ProtectedObject, operation: string, site: Site): MustYield {
    return enter(this, object, operation, !object.type.exclusiveFunctions, site);
  }

  leave(object: ProtectedObject): MustYield {
    return leave(this, object);
  }

  attachHandler(object: ProtectedObject, interrupt: number, handler: Handler, site: Site): void {
    attachStatically(this, object, interrupt, handler, site);
  }

  refuel(site: Site): MustYield {
    const task = this.current;
    if (this.inspecting) raise(PROGRAM_ERROR, "the evaluation takes too long", site);
    if (this.pinned > 0) return false;
    task.site = site;
    this.scheduler.refuel();
    // It yields even if it keeps the processor, so that the host gets its turn.
    return task.push(checkAbort);
  }

  atomicRead(holder: object, key: string | number, name: string, site: Site): MustYield {
    return accessAtomic(this, holder, key, name, false, site);
  }

  atomicWrite(holder: object, key: string | number, name: string, site: Site): MustYield {
    return accessAtomic(this, holder, key, name, true, site);
  }

  erroneous(message: string, rm: string, site: Site): never {
    report(this, { kind: "erroneous", site, message, rm });
    raise(PROGRAM_ERROR, message, site);
  }

  read(holder: object, key: string | number, name: string, site: Site): void {
    accessPlain(this, holder, key, name, "read", site);
  }

  write(holder: object, key: string | number, name: string, site: Site, changed = true): void {
    accessPlain(this, holder, key, name, changed ? "write" : "rewrite", site);
  }

  accessWhole(object: object, layout: Layout, write: boolean, name: string, site: Site): void {
    accessWhole(this, object, layout, write, name, site);
  }

  assigned(changed: boolean): void {
    this.sharing?.assigned(changed);
  }

  beginLoop(site: Site): Loop {
    return this.sharing?.spinners.beginLoop(site) ?? new Loop(site);
  }

  iterate(loop: Loop): MustYield {
    return this.sharing === null ? --this.fuel < 0 && this.refuel(loop.site) : this.sharing.spinners.iterate(loop);
  }

  potentiallyBlocking(operation: string, site: Site): void {
    potentiallyBlocking(this, operation, site);
  }

  /** The next piece of standard input; null at its end. The whole run waits for it. */
  *input(): Steps<string | null> {
    if (this.point(this.site)) yield;
    this.sharing?.write(INPUT);
    for (;;) {
      const text = this.inspecting ? null : this.host.read();
      if (text !== undefined) return text;
      if (this.pinned > 0) raise(PROGRAM_ERROR, "cannot wait for input here", this.site);
      this.interrupt({ kind: "input" });
      yield;
    }
  }

  exit(exitStatus: number): never {
    this.flushOutput();
    this.halt({ kind: "completed", exitStatus });
  }

  /** An integer from 0 to `bound - 1`, decided by the run's seed. */
  random(bound: number): number {
    if (this.inspecting) return 0;
    this.sharing?.write(RANDOM_NUMBERS);
    this.approximation = "the program draws random numbers";
    return this.state(Random, () => new Random(this.schedule.seed + 2 ** 32)).below(bound);
  }

  /** Evaluates the program's code for a view: with no scheduling, locking, events or findings, and at no cost in time. */
  inspect<Result>(evaluate: () => MaybeSteps<Result>): Result {
    const { current, events, sharing, races, fuel, points, site, inspecting } = this;
    const saved = { site: current.site, failure: current.failure, abortDeferral: current.abortDeferral };
    Object.assign(this, { events: null, sharing: null, races: null, fuel: INSPECTION_FUEL, inspecting: true });
    Object.assign(current, { failure: null, abortDeferral: 1 });
    this.pinned++;
    try {
      return runNow(this, evaluate());
    } finally {
      this.pinned--;
      Object.assign(this, { events, sharing, races, fuel, points, site, inspecting });
      Object.assign(current, saved);
    }
  }
}
