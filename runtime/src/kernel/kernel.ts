// The kernel as generated code sees it. Each operation is documented in operations.ts and done by its concept's module.
import { PROGRAM_ERROR, raise, type Occurrence, type Site } from "../values/exceptions";
import { abortPoint, abortStatement, undeferAbort } from "./constructs/abort";
import {
  beginAsynchronousSelect,
  endAsynchronousSelect,
  triggerOnCall,
  triggerOnDelay,
} from "./constructs/asynchronous-select";
import { after } from "./constructs/clock";
import { Core } from "./constructs/core";
import { delay, makeReady, pollingPoint, refuel } from "./constructs/dispatching";
import { makeCall } from "./constructs/entry-calls";
import { leaveMaster, leaveMasterNow } from "./constructs/finalization";
import { attachStatically } from "./constructs/interrupts";
import { iterate } from "./constructs/loops";
import { accessAtomic, accessPlain, accessWhole, moveAtomicParts, usesAllocated } from "./constructs/memory";
import { enter, leave } from "./constructs/protected-actions";
import { createProtected, finalizeProtected } from "./constructs/protected-entries";
import { acceptedCall, endRendezvous, failRendezvous, offerDelay, select } from "./constructs/rendezvous";
import { callSimply } from "./constructs/simple-calls";
import {
  activate,
  activated,
  applyAspects,
  checkCallable,
  checkTerminated,
  createTask,
  libraryElaborated,
  life,
} from "./constructs/task-stages";
import type { Operations } from "./operations";
import { Cluster } from "./schedulers/cluster";
import { Multiprocessor } from "./schedulers/multiprocessor";
import { Processor } from "./schedulers/processor";
import { calendarOrigin } from "./services/clocks";
import type { AsynchronousSelect } from "./state/asynchronous-select";
import type { Strategy } from "./state/choices";
import { EntryCall, type CallTarget } from "./state/entry-queues";
import { runNow } from "./state/frames";
import { Master } from "./state/master";
import { offersOf } from "./state/offers";
import type { RunOptions } from "./state/options";
import type {
  Deadline,
  Guard,
  Handler,
  Layout,
  MaybeSteps,
  Member,
  MustYield,
  Partition,
  ProtectedType,
  Steps,
  TaskAspects,
  TaskType,
  Whole,
} from "./state/program";
import type { ProtectedObject } from "./state/protected-object";
import { Random } from "./state/random";
import { INPUT, Part, RANDOM_NUMBERS } from "./state/resources";
import type { Scheduler } from "./state/scheduler";
import { Loop } from "./state/spins";
import type { Task } from "./state/task";
import { notBefore } from "./state/time";
import { describeState } from "./views/describe";
import { inspect } from "./views/inspection";
import { EventStream } from "./watchers/event-stream";
import { potentiallyBlocking, report } from "./watchers/findings";
import type { Host } from "./watchers/host";
import { flushOutput, print } from "./watchers/output";
import { Races } from "./watchers/races";
import { Sharing } from "./watchers/sharing";
import { Spinners } from "./watchers/spinning";
import type { Key, Mention } from "./state/locations";

export interface Program extends Partition {
  /**
   * The body of the environment task: elaborates the library units in `k.environment.body`, then calls the main
   * subprogram. It is called once for each run. In a build for exploring, a run ends the one before it,
   * whose variables it takes over.
   */
  readonly main: (k: Kernel) => Steps;
  /** The same program with variables of its own, for a run that is to go on beside one of this. */
  copy?(): Program;
}

export class Kernel extends Core implements Operations {
  readonly scheduler: Scheduler;
  events: EventStream | null;
  sharing: Sharing | null;
  races: Races | null;
  readonly finalizeProtected = (object: ProtectedObject): MaybeSteps => finalizeProtected(this, object);

  constructor(
    override readonly program: Program,
    readonly host: Host,
    options: RunOptions,
    strategy: Strategy | null,
  ) {
    super(program, options, strategy);
    const exploring = this.schedule.model === "explorer";
    const { prioritiesBind } = this.policies;
    this.events = host.listen ? new EventStream(this, host.listen.bind(host), describeState) : null;
    const spinners = exploring ? new Spinners(this, (task) => makeReady(this, task)) : null;
    this.sharing = spinners && new Sharing(this, prioritiesBind ? null : strategy, spinners);
    this.races = exploring ? new Races(this) : null;
    if (this.sharing && !prioritiesBind) this.scheduler = new Multiprocessor(this, this.sharing);
    else this.scheduler = this.cluster === null ? new Processor(this) : new Cluster(this, this.cluster);
    applyAspects(this, this.environment, program.configuration.main);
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

  libraryElaborated(): MustYield {
    return libraryElaborated(this);
  }

  abort(tasks: readonly Task[], site: Site): MustYield {
    return this.current.push(abortStatement(this, tasks, site));
  }

  deferAbort(): void {
    this.current.abortDeferral++;
  }

  undeferAbort(): void {
    undeferAbort(this);
  }

  point(site: Site): MustYield {
    return pollingPoint(this, site);
  }

  isCallable(task: Task): boolean {
    return checkCallable(this, task);
  }

  isTerminated(task: Task): boolean {
    if (!this.inspecting) this.current.history.polled = task;
    return checkTerminated(this, task);
  }

  after(duration: Whole): Deadline {
    return after(this, duration);
  }

  atRealTime(time: Whole): Deadline {
    this.instants?.noteMeasured(time);
    return notBefore(time);
  }

  atCalendarTime(time: Whole): Deadline {
    this.instants?.noteMeasured(time);
    return notBefore(BigInt(time) - calendarOrigin(this));
  }

  delay(deadline: Deadline, site: Site): MustYield {
    return delay(this, deadline, site);
  }

  call(target: CallTarget, entry: number, member: Member, parameters: unknown, site: Site): MustYield {
    const simply = target.kind === "protected" ? callSimply(this, target, entry, member, parameters, site) : null;
    return simply ?? makeCall(this, new EntryCall(this.current, target, entry, member, parameters, site), Infinity);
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

  /** This and `alternative` are read once, and then cleared so that equal states look equal. */
  get served(): boolean {
    const { served } = this.current;
    this.current.served = false;
    return served;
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
    return beginAsynchronousSelect(this, site);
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

  beginSelect(guards: readonly Guard[] | null = null): void {
    this.current.history.guards = guards;
    offersOf(this.current).clear();
  }

  offerAccept(alternative: number, entry: number, member: Member): void {
    offersOf(this.current).addAccept(alternative, entry, member);
  }

  offerDelay(alternative: number, deadline: Deadline): void {
    offerDelay(this, alternative, deadline);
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
    const { alternative } = this.current;
    this.current.alternative = 0;
    return alternative;
  }

  createProtected(
    type: ProtectedType,
    data: unknown,
    name: string,
    master: Master,
    site: Site,
    ceiling?: number,
    cpu?: number,
  ): ProtectedObject {
    return createProtected(this, type, data, name, master, site, ceiling, cpu);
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
    return refuel(this, site);
  }

  atomicRead(holder: object, key: string | number, name: string, site: Site): MustYield {
    return accessAtomic(this, holder, key, name, false, site);
  }

  atomicWrite(holder: object, key: string | number, name: string, site: Site): MustYield {
    return accessAtomic(this, holder, key, name, true, site);
  }

  handling(occurrence: Occurrence, handler: Site): void {
    if (!this.inspecting) this.current.history.handled = { occurrence, handler, after: this.current.site };
  }

  erroneous(message: string, rm: string, site: Site): never {
    report(this, { kind: "erroneous", site, message, rm });
    raise(PROGRAM_ERROR, message, site);
  }

  read(holder: object, key: Key, mention: Mention): void {
    accessPlain(this, holder, key, "read", mention);
  }

  write(holder: object, key: Key, mention: Mention, changed = true): void {
    accessPlain(this, holder, key, changed ? "write" : "rewrite", mention);
  }

  accessWhole(object: object, layout: Layout, write: boolean, mention: Mention): void {
    accessWhole(this, object, layout, write, mention);
  }

  moveAtomicParts(object: object, copy: object, layout: Layout, write: boolean, mention: Mention): MustYield {
    return this.sharing !== null && this.current.push(moveAtomicParts(this, object, copy, layout, write, mention));
  }

  usesAllocated(pointer: object, frees: boolean, site: Site, layout?: Layout | null): void {
    usesAllocated(this, pointer, frees, site, layout);
  }

  assigned(changed: boolean): void {
    this.sharing?.assigned(changed);
  }

  abortPoint(site: Site): MustYield {
    return abortPoint(this, site);
  }

  beginLoop(site: Site, endless: boolean): Loop {
    return this.sharing?.spinners.beginLoop(site, endless) ?? new Loop(site, endless);
  }

  iterate(loop: Loop): MustYield {
    return this.sharing === null
      ? --this.fuel < 0 && this.refuel(loop.site)
      : iterate(this, this.sharing.spinners, loop);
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

  print(text: string, stream: "output" | "error" = "output"): void {
    print(this, text, stream);
  }

  exit(exitStatus: number): never {
    flushOutput(this);
    this.halt({ kind: "completed", exitStatus });
  }

  /** An integer from 0 to `bound - 1`, decided by the run's seed. */
  random(bound: number): number {
    if (this.inspecting) return 0;
    this.sharing?.write(RANDOM_NUMBERS);
    this.approximation = "the program draws random numbers";
    return (this.randomNumbers ??= new Random(this.schedule.seed + 2 ** 32)).below(bound);
  }

  inspect<Result>(evaluate: () => MaybeSteps<Result>): Result {
    return inspect(this, evaluate);
  }
}
