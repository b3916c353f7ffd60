/** What making an object starts: its tasks, its interrupt handlers, and the operations of its controlled parts. */
import type { Span } from "../../syntax/source";
import type { Component, ConcurrentShape, ExpressionOf, Subprogram, Subtype, Type } from "../model";
import {
  componentsOf,
  concurrentShapeOf,
  constraintOf,
  definingTypeOf,
  discriminantsOf,
  hasPart,
  isClassWide,
  isControlled,
  isElementary,
  isLimited,
  isSynchronized,
  keyOf,
  shapeOf,
  staticIndexBoundsOf,
} from "../queries";
import { invoke } from "./calls";
import { traceBlock } from "./declarations";
import { valueOf } from "./expressions";
import { Guard, type Loop, type Moment, type Place, type Thread } from "./model";
import { discriminantKey, isMutable } from "./names";
import { selected } from "./places";
import { completeUnitOf } from "./reach";
import { priorityOf } from "./priorities";
import { Tracer, type Master } from "./tracer";
import { lasting, UNKNOWN, type Value } from "./values";

const MOST_THREADS = 100;

export interface Creation {
  readonly name: string;
  readonly creation: Moment;
  /** Absent for the environment task's, which is never left. */
  readonly master?: Master;
  readonly isInitialized: boolean;
  readonly isMany?: boolean;
  readonly repeatedBy?: Loop;
}

export function allocate(t: Tracer, { subtype, initial, type, at }: ExpressionOf<"allocator">): Value {
  const value = initial ? valueOf(t, initial) : UNKNOWN;
  if (t.isQuiet) return UNKNOWN;
  const place = t.newPlace({
    name: `the new ${subtype.type.name}`,
    at,
    type: subtype.type,
    isPersonal: value.isPersonal,
  });
  if (isElementary(subtype.type)) return { target: place };
  const master = t.world.accessMasters.get(type);
  // An allocator under a condition may be one that runs once, on first use.
  const repeats = t.loop && t.loop.depth > (master?.loopDepth ?? 0) && t.currentGuard === Guard.Always;
  const outer = t.master;
  t.master = { ...outer, activations: [], finalizations: [], lateWalks: undefined };
  const creation = t.now(at);
  const repeatedBy = repeats ? t.loop : undefined;
  create(t, place, subtype, { name: "", creation, master, isInitialized: initial !== undefined, repeatedBy });
  // RM 9.2(4).
  for (const start of t.master.activations) start();
  t.master = outer;
  return { target: place };
}

export function create(t: Tracer, place: Place, subtype: Subtype, how: Creation): void {
  const { type } = subtype;
  if (!how.isInitialized || constraintOf(subtype)) noteDiscriminants(t, place, subtype, how.isMany);
  if (t.isQuiet || !hasPart(type, isActive)) return;
  if (--t.world.parts < 0) return void (t.world.lacksTask = true);
  if (isClassWide(type)) return void t.master.finalizations.push(() => t.unseen(how.creation.at));
  const shape = shapeOf(type);
  if (shape.kind === "task") return declareTask(t, place, definingTypeOf(type), how);
  if (shape.kind === "protected") return attachHandlers(t, place, shape, how);
  if (shape.kind === "array") {
    const lengths = staticIndexBoundsOf(subtype)?.map(({ low, high }) => high - low + 1n);
    if (lengths?.some((length) => length <= 0n)) return;
    const isMany = how.isMany || !lengths?.every((length) => length === 1n);
    return create(t, selected(place, { kind: "element" }), shape.component, { ...how, isMany });
  }
  for (const component of componentsOf(type)) {
    if (type.currentInstance) t.bind(type.currentInstance, place);
    if (!how.isInitialized && component.initial && hasLiveDefault(component)) valueOf(t, component.initial);
    if (!hasPart(component.subtype.type, isActive)) continue;
    const name = how.name && `${how.name}.${component.name}`;
    create(t, selected(place, { kind: "component", component }), component.subtype, { ...how, name });
  }

  const { at } = how.creation;
  if (!how.isInitialized) runHook(t, "initialize", place, type, at);
  t.master.finalizations.push(() => runHook(t, "finalize", place, type, at));
}

function isActive(type: Type): boolean {
  if (isElementary(type)) return false;
  return (
    isSynchronized(type) ||
    (!type.at.source.predefined && (isControlled(type) || componentsOf(type).some(hasLiveDefault)))
  );
}

function hasLiveDefault({ initial }: Component): boolean {
  return initial !== undefined && initial.value === undefined && (initial.kind === "call" || initial.kind === "object");
}

/** The user's Initialize, Adjust or Finalize, if the type has one (RM 7.6). */
export function runHook(
  t: Tracer,
  hook: "initialize" | "adjust" | "finalize",
  place: Place | undefined,
  type: Type,
  at: Span,
): void {
  if (!type.tagged || type.at.source.predefined || !isControlled(type)) return;
  const operation = type.primitives.find(({ name, parameters }) => keyOf(name) === hook && parameters.length === 1);
  if (operation) invoke(t, operation, undefined, [{ place, value: UNKNOWN }], at);
}

export function noteDiscriminants(t: Tracer, place: Place, subtype: Subtype, isMany = false): void {
  const { type } = subtype;
  const discriminants = discriminantsOf(type);
  if (discriminants.length === 0) return;
  const constraint = constraintOf(subtype);
  const given = constraint?.kind === "discriminant" ? constraint.values : undefined;
  if (!given && isMutable(type) && !isLimited(type)) return;
  discriminants.forEach((discriminant, index) => {
    const expression = given?.[index] ?? discriminant.initial;
    const serial = t.world.variables.length;
    const { known, target, operation } = expression ? lasting(valueOf(t, expression)) : UNKNOWN;
    // A default is evaluated for each element of an array, which so has an allocated object of its own.
    if ((known === undefined && !target && !operation) || (isMany && target && target.variable.serial >= serial))
      return;
    const value = { known, target, operation, isPersonal: true };
    (place.variable.discriminants ??= new Map()).set(discriminantKey(place, discriminant), value);
  });
}

function declareTask(t: Tracer, place: Place, type: Type, how: Creation): void {
  const { name, creation, master, isMany, repeatedBy } = how;
  const called =
    isMany || repeatedBy
      ? `a task of ${name || `type ${type.name}`}`
      : name
        ? `task ${name}`
        : `a new task of type ${type.name}`;
  t.master.activations.push(() => {
    const thread = startTask(t, place, { kind: "task", name: called, type, creation, isMany, repeatedBy });
    if (thread) master?.dependents.push(thread);
    else t.world.lacksTask = true;
  });
}

type Description = Omit<Thread, "syncs" | "children" | "activation"> & { readonly creation: Moment };

export function startTask(
  t: Tracer,
  place: Place | undefined,
  description: Description & { type: Type },
): Thread | undefined {
  const { type, creation } = description;
  const { workspace, reach, traced } = t.world;
  const shape = concurrentShapeOf(type);
  for (let each: Thread | undefined = t.thread; each; each = each.creation?.thread)
    if (each.type === type) return undefined;
  if (!shape || !reach.admits(type.at)) return undefined;
  if (!shape.body) completeUnitOf(type, workspace);
  const { body } = shape;
  if (!body) return undefined;
  reach.charge(body.at);
  traced.add(body);
  const { lateWalks } = t.master;
  const takesArguments = shape.operations.some(({ parameters }) => parameters.length > 0);
  const walk = (task: Tracer): void => {
    if (type.currentInstance) task.bind(type.currentInstance, place);
    task.priority = priorityOf(task, type, place);
    // RM 9.10(4): the activator waits for the declarations to be elaborated.
    traceBlock(task, body, body.at, () => (task.thread.activated = task.now(creation.at)));
    task.sync("release", { topic: "end" }, body.at);
  };
  return startThread(t, description, (task) =>
    lateWalks && takesArguments ? lateWalks.push(() => walk(task)) : walk(task),
  );
}

export function startThread(t: Tracer, description: Description, walk: (child: Tracer) => void): Thread | undefined {
  const { world } = t;
  if (world.threads.length >= MOST_THREADS || t.isQuiet) return undefined;
  const thread: Thread = { ...description, activation: t.now(description.creation.at), syncs: [], children: [] };
  world.threads.push(thread);
  t.thread.children.push(thread);
  walk(new Tracer(world, thread, t));
  return thread;
}

/** A handler runs for no task, at any time from now on (RM C.3.1(10)). */
export function startHandler(t: Tracer, handler: Subprogram, object: Place | undefined, how: HandlerStart): void {
  const { kind, creation } = how;
  const name = `${kind} handler ${handler.concurrentType?.name}.${handler.name}`;
  for (let each: Thread | undefined = t.thread; each; each = each.creation?.thread) if (each.name === name) return;
  startThread(t, { kind: "handler", name, creation }, (child) => {
    child.priority = undefined;
    // It runs as part of the task that ends, so its own accesses are ordered as that task's are.
    child.isRelay = kind === "termination";
    if (child.isRelay) child.sync("acquire", { topic: "end" }, creation.at);
    child.repeatedly(() => {
      if (kind === "interrupt") child.sync("acquire", { topic: "interrupt" }, handler.at);
      invoke(child, handler, { place: object }, [], handler.at);
    });
  });
}

interface HandlerStart {
  readonly kind: "interrupt" | "timing" | "termination";
  readonly creation: Moment;
}

function attachHandlers(t: Tracer, place: Place, { operations }: ConcurrentShape, { creation }: Creation): void {
  for (const operation of operations) {
    if (!operation.aspects.has("attach_handler")) continue;
    t.master.activations.push(() => startHandler(t, operation, place, { kind: "interrupt", creation }));
  }
}
