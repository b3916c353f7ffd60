/** Follows a call into its body with the arguments bound, or notes what it does from outside. */
import type { Span } from "../../syntax/source";
import { isLanguageDefined, renamedCalleeOf } from "../calls";
import type { Call, Expression, ObjectEntity, StatementOf, Subprogram, SubprogramBody, Type } from "../model";
import { booleanAspectOf, definingTypeOf, dispatchTargetOf, isClassWide, isElementary, isTask } from "../queries";
import { traceBlock } from "./declarations";
import { addressed, load, valueOf } from "./expressions";
import { callLibrary } from "./library";
import { Guard, type Channel, type Frame, type Lock, type Place } from "./model";
import { isName, newObjectPlace, placeOf } from "./names";
import { priorityOf } from "./priorities";
import { statementsIn } from "./summaries";
import type { Tracer } from "./tracer";
import { blend, decide, Flow, lasting, PERSONAL, UNKNOWN, type Value } from "./values";

const DEEPEST_CALL = 24;

export interface Actual {
  /** Absent for an elementary value that is only passed in. */
  readonly place?: Place;
  readonly value: Value;
  readonly written?: Expression;
}

/** The task or protected object of an external call. */
interface Target {
  readonly place?: Place;
}

export function traceCall(t: Tracer, call: Call): Value {
  const { at, callee: named } = call;
  const pointer = named.kind === "access" ? valueOf(t, named.pointer) : undefined;
  const callee = named.kind === "subprogram" ? renamedCalleeOf(named) : undefined;
  let subprogram = callee?.subprogram ?? pointer?.operation?.subprogram;
  const parameters = named.kind === "access" ? named.profile.parameters : subprogram?.parameters;
  if (!parameters) {
    for (const { value } of call.arguments) decide(addressed(t, value));
    t.unseen(at);
    return PERSONAL;
  }
  const target = callee?.target
    ? { place: placeOf(t, callee.target) }
    : pointer?.operation && { place: pointer.operation.object };
  if (callee?.index) decide(valueOf(t, callee.index));
  // A renaming of a prefixed view has one parameter fewer than what it renames.
  const formals = parameters.slice(Math.max(0, parameters.length - call.arguments.length));
  const actuals = call.arguments.map(({ value }, index) => actualOf(t, value, formals[index]));
  if (subprogram && call.dispatching) subprogram = dispatched(subprogram, actuals);
  const outer = t.assignment;
  t.assignment = undefined;
  const result = subprogram ? invoke(t, subprogram, target, actuals, at) : unseenCall(t, formals, actuals, at);
  t.assignment = outer;
  return result;
}

/** An elementary parameter is copied in and out (RM 6.2(3)). The others are taken to be passed by reference. */
function actualOf(t: Tracer, written: Expression, formal: ObjectEntity | undefined): Actual {
  const isByCopy = isCopiedType(written.type) && !formal?.aliased;
  if (formal?.mode === "in" && (isByCopy || !isName(written))) return { value: valueOf(t, written), written };
  const place = placeOf(t, written);
  if (!isByCopy || formal?.mode === "out") return { place, value: UNKNOWN, written };
  const outer = t.assignment;
  t.assignment = { place, isUpdate: false };
  const value = load(t, place, written);
  t.assignment = outer;
  return { place, value, written };
}

/** The tag is known where the operand is a whole object of a specific type. */
function dispatched(operation: Subprogram, actuals: readonly Actual[]): Subprogram | undefined {
  const [first] = actuals;
  const place = first?.place ?? first?.value.target;
  const type = place?.path.length === 0 && !place.variable.isBorrowed ? place.variable.type : undefined;
  return type && !isClassWide(type) ? dispatchTargetOf(type, operation) : undefined;
}

export function invoke(
  t: Tracer,
  named: Subprogram,
  given: Target | undefined,
  all: readonly Actual[],
  at: Span,
): Value {
  if (t.isQuiet) return PERSONAL;
  const { subprogram, body } = t.world.reach.resolve(named, t.world.threads.length > 1);
  const { concurrentType: type, parameters } = subprogram;
  // The operation of an interface takes the task or protected object as its first parameter.
  const isPrefixed = type !== undefined && all.length > parameters.length;
  const actuals = isPrefixed ? all.slice(1) : all;
  const target = isPrefixed ? { place: all[0].place ?? all[0].value.target } : given;
  if (type && isTask(type)) return rendezvous(t, subprogram, target?.place ?? ownPlace(t, type, target), actuals, at);
  if (type && target) return protectedAction(t, subprogram, body, target.place, actuals, at);
  if (isLanguageDefined(subprogram)) return callLibrary(t, subprogram, actuals, at);
  if (subprogram.implementation.kind === "intrinsic") return blend(actuals.map(({ value }) => value));
  const prefix = given && !type ? [{ place: given.place, value: UNKNOWN }] : [];
  const passed = actuals.length < parameters.length ? [...prefix, ...actuals] : actuals;
  if (!body || !mayFollow(t, body)) return unseenCall(t, parameters, passed, at);
  const result = follow(t, body, passed, at);
  copyOut(t, parameters, passed, (formal) => {
    const variable = t.boundPlace(formal)?.variable;
    return { flows: variable && [variable.flow], isPersonal: variable?.isPersonal };
  });
  return result;
}

function ownPlace(t: Tracer, { currentInstance }: Type, target: Target | undefined): Place | undefined {
  return target || !currentInstance ? undefined : t.boundPlace(currentInstance);
}

function framesOf({ frame }: Tracer): Frame[] {
  const frames: Frame[] = [];
  for (let each = frame; each; each = each.caller) frames.push(each);
  return frames;
}

function mayFollow(t: Tracer, { subprogram }: SubprogramBody): boolean {
  const frames = framesOf(t);
  return t.hasFuel && frames.length < DEEPEST_CALL && frames.every(({ callee }) => callee !== subprogram);
}

function unseenCall(t: Tracer, formals: readonly ObjectEntity[], actuals: readonly Actual[], at: Span): Value {
  for (const { value, place } of actuals) {
    decide(value);
    place?.variable.flow.decide();
  }
  t.unseen(at);
  copyOut(t, formals, actuals, () => PERSONAL);
  return PERSONAL;
}

/** A composite parameter that unseen code is given may be safe to share, so it is not taken to be written. */
function copyOut(
  t: Tracer,
  formals: readonly ObjectEntity[],
  actuals: readonly Actual[],
  valueFor: (formal: ObjectEntity) => Value,
): void {
  actuals.forEach(({ place, written }, index) => {
    const formal = formals[index];
    if (!formal || formal.mode === "in" || !written) return;
    const value = valueFor(formal);
    if (isCopied(formal))
      return t.store(formal.mode === "out" ? "write" : "update", place, value, written.type, written.at);
    place?.variable.flow.take(value);
    if (place) place.variable.isPersonal ||= value.isPersonal;
  });
}

function isCopied({ subtype, aliased }: ObjectEntity): boolean {
  return isCopiedType(subtype.type) && !aliased;
}

/** Our library holds a file or an occurrence as a number, but it stands for a limited record. */
function isCopiedType(type: Type): boolean {
  const isHandle = type.at.source.predefined && type.partialView?.limited === true;
  return isElementary(type) && !isHandle && !booleanAspectOf(type, "atomic");
}

function follow(t: Tracer, body: SubprogramBody, actuals: readonly Actual[], at: Span): Value {
  const { subprogram, barrier, entryIndex } = body;
  const { parameters } = subprogram;
  const { frame, results, leftUnder, context } = t;
  t.world.traced.add(body);
  parameters.forEach((formal, index) => t.bind(formal, boundPlace(t, formal, actuals[index])));
  if (entryIndex) t.bind(entryIndex, undefined);
  t.frame = { callee: subprogram, at, caller: frame };
  const returned: Value[] = (t.results = []);
  if (barrier) decide(valueOf(t, barrier));
  const precondition = subprogram.concurrentType ? undefined : subprogram.aspects.get("pre")?.value;
  if (precondition) valueOf(t, precondition);
  traceBlock(t, body, body.at);
  const isChosen = t.leftUnder === Guard.Chosen;
  Object.assign(t, { frame, results, leftUnder, context });
  return returned.length === 1 ? lasting(returned[0]) : blend([...returned, isChosen ? PERSONAL : UNKNOWN]);
}

function boundPlace(t: Tracer, formal: ObjectEntity, actual: Actual | undefined): Place | undefined {
  if (!actual) return newObjectPlace(t, formal, { isBorrowed: true, value: isFixed(formal) ? UNKNOWN : undefined });
  const { place, value, written } = actual;
  if (!isCopied(formal) && (place || !written || isName(written))) return place;
  const copy = newObjectPlace(t, formal, {
    isPersonal: value.isPersonal,
    value: formal.mode === "in" ? value : undefined,
  });
  copy?.variable.flow.take(value);
  return copy;
}

function isFixed(formal: ObjectEntity): boolean {
  return formal.mode === "in" && isCopied(formal);
}

/** Runs a subprogram for a caller that is not in sight. */
export function enter(t: Tracer, body: SubprogramBody): void {
  const { frame, results, leftUnder } = t;
  t.world.traced.add(body);
  for (const formal of body.subprogram.parameters) t.bind(formal, boundPlace(t, formal, undefined));
  t.results = [];
  traceBlock(t, body, body.at);
  Object.assign(t, { frame, results, leftUnder });
}

function rendezvous(
  t: Tracer,
  entry: Subprogram,
  place: Place | undefined,
  actuals: readonly Actual[],
  at: Span,
): Value {
  const details = { operation: entry, isBlind: !entry.family && entry.parameters.every(({ mode }) => mode === "out") };
  for (const { value, place: passed } of actuals) {
    decide(value);
    passed?.variable.flow.decide();
  }
  t.visit(at, { operation: entry, place, values: actuals.map(({ value }) => lasting(value)) });
  t.sync("release", { topic: entry, side: "call", place }, at, details);
  t.sync("acquire", { topic: entry, side: "reply", place }, at, details);
  copyOut(t, entry.parameters, actuals, () => PERSONAL);
  return PERSONAL;
}

/** RM 9.10(14): the actions on one object are sequential, unless both only read. */
function protectedAction(
  t: Tracer,
  operation: Subprogram,
  body: SubprogramBody | undefined,
  place: Place | undefined,
  actuals: readonly Actual[],
  at: Span,
): Value {
  const { form, concurrentType, parameters, family } = operation;
  const type = definingTypeOf(concurrentType as Type);
  const self = type.currentInstance;
  const { locks } = t;
  const outerSelf = self && t.boundPlace(self);
  const channel: Channel = { topic: type, place };
  const ceiling = priorityOf(t, type, place);
  const isExclusive = form !== "function" || booleanAspectOf(type, "exclusive_functions") === true;
  const lock: Lock = {
    type,
    place,
    isExclusive,
    ceiling,
    inside: new Flow(),
    outside: new Flow(),
    serial: t.world.variables.length,
  };
  const isFollowed = body !== undefined && mayFollow(t, body);
  const requeues = form === "entry" && (!body || statementsIn(body.statements).some(({ kind }) => kind === "requeue"));
  const isBlind = form === "entry" && !family && !requeues && parameters.every(({ mode }) => mode === "out");
  if (form === "entry" && (requeues || body?.barrier?.value !== 1n)) lock.outside.decide();
  t.visit(at, { operation, place, ceiling });
  const inside = t.sync("acquire", channel, at, { operation, flow: lock.inside });
  if (self) t.bind(self, place);
  t.locks = [...locks, lock];
  const answer = { flows: [lock.outside], isPersonal: true };
  if (isFollowed) follow(t, body, actuals, at);
  else {
    for (const { value } of actuals) decide(value);
    if (!isLanguageDefined(operation)) t.unseen(at);
  }
  t.locks = locks;
  if (self) t.bind(self, outerSelf);
  if (form !== "function") t.sync("release", channel, at, { operation, isBlind });
  inside.until = t.index;
  t.sync("acquire", channel, at, { operation, isBlind, flow: lock.outside });
  copyOut(t, parameters, actuals, () => answer);
  return answer;
}

/** The call goes on with the same parameters, which are not followed further. */
export function traceRequeue(t: Tracer, { callee, at }: StatementOf<"requeue">): void {
  if (callee.kind !== "subprogram") return t.unseen(at);
  const { subprogram, target } = renamedCalleeOf(callee);
  const { locks } = t;
  const external = target && { place: placeOf(t, target) };
  if (external) t.locks = locks.slice(0, -1);
  const isRepeat = framesOf(t).some((frame) => frame.callee === subprogram);
  if (!isRepeat) invoke(t, subprogram, external, [], at);
  t.locks = locks;
}
