// Where new objects belong, and the initialization, adjustment and finalization of controlled ones (RM 7.6).
import type { Kernel, Master, MaybeSteps, Steps, Task } from "../kernel";
import { isSteps } from "../kernel/state/frames";
import { handled, Occurrence, PROGRAM_ERROR, raise, type Site } from "./exceptions";
import type { AdaRecord } from "./representation";
import type { Tag } from "./tags";

/** Where an object under construction registers its controlled parts, protected objects and tasks. */
export class Home {
  constructor(
    readonly master: Master,
    /** The tasks that will be activated together. */
    readonly chain: Task[],
    /** What to call a task or protected object that is made here. */
    readonly name: string,
    readonly site: Site,
  ) {}

  part(suffix: string): Home {
    return new Home(this.master, this.chain, this.name + suffix, this.site);
  }

  /** The same, in a group of its own within `master`. */
  nestedIn(master: Master): Home {
    return new Home(master.nest(), this.chain, this.name, this.site);
  }
}

/** The home of an object that an allocator makes (RM 4.8(10.2)). */
export function allocationHome(collection: Master, name: string, site: Site): Home {
  if (collection.finalizing) raise(PROGRAM_ERROR, "allocation after the finalization of the collection", site);
  return new Home(collection.nest(), [], name, site);
}

type Operation = "initialize" | "adjust" | "finalize";

/** Appends the controlled parts of a value to a list, each after its own components, and returns the list. */
type Parts = (value: unknown, list: AdaRecord[]) => AdaRecord[];

function dispatch(operation: Operation, object: AdaRecord, tag = object.$tag): MaybeSteps {
  return (tag as unknown as Record<Operation, (object: AdaRecord) => MaybeSteps>)[operation](object);
}

/** The ancestor part of an extension aggregate is registered again as the whole object, but is finalized once. */
function stillToFinalize(object: AdaRecord): boolean {
  return !object.$finalized && (object.$finalized = true);
}

function finalizeOne(object: AdaRecord): MaybeSteps {
  if (stillToFinalize(object)) return dispatch("finalize", object);
}

/** RM 7.6.1(14-16): a failure does not stop the others, and becomes Program_Error. */
function* applyToAll(operation: Operation, objects: readonly AdaRecord[], whole?: unknown, view?: Tag | null): Steps {
  let failure: Occurrence | null = null;
  for (const object of objects) {
    try {
      const result = dispatch(operation, object, (object === whole && view) || object.$tag);
      if (isSteps(result)) yield* result;
    } catch (caught) {
      const { identity, site } = handled(caught);
      failure ??= new Occurrence(PROGRAM_ERROR, `${operation} raised ${identity.name}`, site);
    }
  }
  if (failure !== null) throw failure;
}

/** Registers the Finalize of a controlled object whose components have registered themselves. */
export function registerControlled(home: Home, object: AdaRecord): void {
  home.master.add(finalizeOne, object);
}

/** Registers a value with all the parts that it has when it is finalized. */
export function registerWhole(home: Home, value: unknown, parts: Parts): void {
  home.master.add(() => applyToAll("finalize", parts(value, []).filter(stillToFinalize).reverse()), value);
}

export function* initializeControlled(k: Kernel, home: Home, object: AdaRecord): Steps {
  k.deferAbort();
  try {
    const result = dispatch("initialize", object);
    if (isSteps(result)) yield* result;
    registerControlled(home, object);
  } finally {
    k.undeferAbort();
  }
}

/** Makes a bitwise copy into an object of its own. */
export function* adjustCopy(k: Kernel, home: Home, copy: unknown, parts: Parts): Steps<unknown> {
  k.deferAbort();
  try {
    registerWhole(home, copy, parts);
    yield* applyToAll("adjust", parts(copy, []));
    return copy;
  } finally {
    k.undeferAbort();
  }
}

/**
 * RM 7.6(17). The caller has made the checks, so `assign` cannot fail.
 * @param view the tag of the target's type, if that is specific: the object itself may be of a descendant
 */
export function* assignControlled(
  k: Kernel,
  target: unknown,
  source: unknown,
  parts: Parts,
  assign: (target: unknown, source: unknown, site: Site) => void,
  view: Tag | null,
  site: Site,
): Steps {
  if (target === source) return;
  k.deferAbort();
  try {
    yield* applyToAll("finalize", parts(target, []).reverse(), target, view);
    assign(target, source, site);
    yield* applyToAll("adjust", parts(target, []), target, view);
  } finally {
    k.undeferAbort();
  }
}

/** Runs steps that are known never to yield. */
export function drain<Result>(steps: Steps<Result>): Result {
  return steps.next().value as Result;
}
