/** The state of the walk along one thread, and the notes that it takes. */
import type { Span } from "../../syntax/source";
import type { ConcurrentBody, ObjectEntity, Package, SubprogramBody, Type } from "../model";
import { booleanAspectOf, isUnknown } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import type { Access, Branch, Channel, Frame, Lock, Loop, Moment, Place, Priority } from "./model";
import { Guard, type Sync, type Thread, type Variable, type Visit } from "./model";
import { mustOverlap } from "./places";
import type { Reach } from "./reach";
import { blend, decide, Flow, sourcesOf, type Value } from "./values";

/** How many statements of called bodies one thread may walk, and all together. Beyond that a call is not followed. */
const THREAD_FUEL = 1_000;
const TOTAL_FUEL = 5_000;

/** What the threads of one trace have in common. */
export class World {
  readonly threads: Thread[] = [];
  readonly variables: Variable[] = [];
  readonly visits: Visit[] = [];
  readonly environment: Thread = { kind: "environment", name: "the main program", syncs: [], children: [] };
  /** The library-level objects, and the state of the predefined library by its name. */
  readonly globals = new Map<ObjectEntity | string, Place>();
  /** The masters of the access types that are declared in a body (RM 9.3(2)). */
  readonly accessMasters = new Map<Type, Master>();
  readonly traced = new Set<SubprogramBody | ConcurrentBody>();
  fuel = TOTAL_FUEL;
  /** How many more components and instances may be elaborated: their number can double at each level. */
  parts = TOTAL_FUEL;
  /** A task was created that could not be traced. */
  lacksTask = false;

  constructor(
    readonly workspace: WorkspaceApi,
    readonly reach: Reach,
  ) {
    this.threads.push(this.environment);
  }
}

export interface Master {
  readonly loopDepth: number;
  readonly dependents: Thread[];
  /** Each activates a task that has been declared. */
  activations: (() => void)[];
  readonly finalizations: (() => void)[];
  /** Under sequential elaboration, library tasks start only with the main subprogram (RM H.6(10)). */
  readonly activatesLate?: boolean;
  /** The walks of the tasks that wait for its end, so that they know what their entries are passed. */
  readonly lateWalks?: (() => void)[];
}

export class Tracer {
  actor: string;
  frame: Frame | undefined;
  loop: Loop | undefined;
  branch: Branch | undefined;
  guard = Guard.Always;
  /** The strongest guard under which the running body may have been left already. */
  leftUnder = Guard.Always;
  /** Replaced wherever a statement may be skipped. */
  context: object = {};
  locks: readonly Lock[] = [];
  priority: Priority | undefined;
  master: Master = { loopDepth: 0, dependents: [], activations: [], finalizations: [] };
  /** The activations of the tasks in a package's declaration, which wait for its body. */
  readonly postponed = new Map<Package, Master["activations"]>();
  /** The values that the running function returns. */
  results: Value[] = [];
  /** The target of the assignment whose value is being made, and whether that has read it. */
  assignment: { readonly place?: Place; isUpdate: boolean } | undefined;
  /** Nothing is noted, and no call is followed. */
  isQuiet = false;
  /** Only what orders other threads is noted. */
  isRelay = false;
  index = 0;
  private fuel = THREAD_FUEL;
  /** With no recursion followed, each entity has one binding at a time. */
  private readonly bindings = new Map<ObjectEntity, Place | undefined>();

  constructor(
    readonly world: World,
    readonly thread: Thread,
    private readonly creator?: Tracer,
  ) {
    this.actor = thread.name;
    this.priority = creator?.priority;
    this.guard = thread.creation?.guard ?? Guard.Always;
  }

  get hasFuel(): boolean {
    return this.fuel > 0 && this.world.fuel > 0;
  }

  spendFuel(): void {
    if (!this.frame) return;
    this.fuel--;
    this.world.fuel--;
  }

  refuel(): void {
    this.fuel = THREAD_FUEL;
  }

  bind(object: ObjectEntity, place: Place | undefined): void {
    this.bindings.set(object, place);
  }

  isBound(object: ObjectEntity): boolean {
    return this.bindings.has(object) || this.creator?.isBound(object) === true;
  }

  boundPlace(object: ObjectEntity): Place | undefined {
    return this.bindings.has(object) ? this.bindings.get(object) : this.creator?.boundPlace(object);
  }

  newPlace(fields: Pick<Variable, "name" | "at" | "type"> & Partial<Variable>): Place {
    const { object, type } = fields;
    const { variables } = this.world;
    const loopDepth = this.loop?.depth ?? 0;
    const variable = {
      home: this.thread,
      loopDepth,
      serial: variables.length,
      flow: new Flow(),
      accesses: [],
      ...fields,
    };
    variables.push(variable);
    const has = (aspect: string): boolean =>
      booleanAspectOf(object?.subtype ?? type, aspect) === true ||
      (!!object && booleanAspectOf(object, aspect) === true);
    return {
      variable,
      path: [],
      isAtomic: has("atomic") || has("volatile_full_access"),
      hasAtomicElements: has("atomic_components"),
    };
  }

  now(at: Span): Moment {
    const { thread, actor, frame, loop, branch, locks } = this;
    return { thread, index: ++this.index, at, actor, frame, loop, branch, locks, guard: this.currentGuard };
  }

  get currentGuard(): Guard {
    return Math.max(this.guard, this.leftUnder);
  }

  sync(kind: Sync["kind"], channel: Channel, at: Span, details: Partial<Sync> = {}): Sync {
    const sync = { ...this.now(at), kind, channel, ...details };
    if (!this.isQuiet) this.thread.syncs.push(sync);
    return sync;
  }

  /** Code that cannot be seen may signal any task, and wait for any. */
  unseen(at: Span): void {
    // A run of them with nothing between says no more than its first.
    const last = this.thread.syncs.at(-1);
    if (last?.channel.topic === "any" && last.index === this.index && last.loop === this.loop) return;
    this.sync("release", { topic: "any" }, at);
    this.sync("acquire", { topic: "any" }, at);
  }

  /** A signal that counts only if the task acts on the value. */
  observe(channel: Channel, at: Span, details: Partial<Sync> = {}): Value {
    const flow = new Flow(channel.topic === "atomic" && details.isMeasure ? channel.place : undefined);
    this.sync("acquire", channel, at, { ...details, flow });
    return { flows: [flow] };
  }

  visit(at: Span, details: Pick<Visit, "operation" | "place" | "ceiling" | "values">): void {
    const priority = this.locks.length > 0 ? this.locks.at(-1)?.ceiling : this.priority;
    if (!this.isQuiet) this.world.visits.push({ ...this.now(at), ...details, priority });
  }

  access(kind: Access["kind"], place: Place, type: Type, at: Span): void {
    if (this.isQuiet || this.isRelay || place.isProtected || isUnknown(type)) return;
    place.variable.accesses.push({ ...this.now(at), place, kind, type });
  }

  /** Notes a write, and where the value goes. */
  store(kind: "write" | "update", place: Place | undefined, value: Value, type: Type, at: Span): void {
    if (!place || place.isProtected || place.isAtomic) decide(value);
    if (!place) return;
    const { variable } = place;
    const lock = this.locks.at(-1);
    const leavesAction = lock && !place.isProtected && variable.serial < lock.serial;
    const stored = leavesAction ? blend([value, { flows: [lock.outside], isPersonal: true }]) : value;
    variable.flow.take(stored);
    // Which value a variable gets also tells of the conditions on the way.
    variable.isPersonal ||= stored.isPersonal || this.guard === Guard.Chosen;
    const isComputed = place.isAtomic && sourcesOf(value).some((source) => mustOverlap(source, place));
    this.access(isComputed ? "update" : kind, place, type, at);
    if (place.isAtomic || place.hasAtomicElements) this.sync("release", { topic: "atomic", place }, at);
  }

  /** Walks code that may be skipped. */
  within<Result>(guard: Guard, choice: object, arm: number, walk: () => Result): Result {
    const { guard: outerGuard, branch, context } = this;
    this.guard = Math.max(guard, outerGuard);
    this.branch = { choice, arm, outer: branch };
    this.context = {};
    const result = walk();
    this.guard = outerGuard;
    this.branch = branch;
    if (this.leftUnder === Guard.Always) this.context = context;
    return result;
  }

  repeatedly(walk: () => void): void {
    const outer = this.loop;
    this.loop = { start: ++this.index, depth: (outer?.depth ?? 0) + 1, outer };
    walk();
    this.loop = outer;
  }

  quietly<Result>(walk: () => Result): Result {
    const { isQuiet } = this;
    this.isQuiet = true;
    const result = walk();
    this.isQuiet = isQuiet;
    return result;
  }
}
