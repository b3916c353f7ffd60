/** Loop parameter and iterator specifications (RM 5.5, 5.5.2). User-defined iteration is spelled out as calls. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { resolveSubtypeName } from "../declarations";
import * as build from "../declarations/build";
import type { Entity, Expression, Iteration, ObjectEntity, Subtype, Type } from "../model";
import { ancestorsOf, aspectOf, isUnknown } from "../queries";
import type { Scope } from "../scope";
import { implicitCall } from "./calls";
import { buildOption, buildValue, salvageAll, soleOption } from "./choosing";
import { resolveCondition } from "./compound";
import { operationsNamedBy, userIndexingMeanings } from "./indexing";
import { NO_FIT, optionsOf, type Operand } from "./meanings";
import { describeValue, excerpt, reportError, reportMisuse } from "./messages";
import { objectName } from "./names";
import { builtOperand, operandOf } from "./operands";
import { operationsOf } from "./prefixed-views";
import { isRange, resolveRangeOperand, subtypeOfRange } from "./ranges";
import { doubtOfPrefix, prefixOptionsOf } from "./selection";
import { isVariable, nominalSubtypeOf } from "./variables";
import { arrayViewOf } from "./views";

type WithoutParameter<Each> = Each extends Iteration ? Omit<Each, "parameter" | "filter"> : never;

/** An iteration that still lacks its parameter, with what that will be. */
export interface Scheme {
  readonly scheme: WithoutParameter<Iteration>;
  readonly subtype: Subtype;
  readonly constant: boolean;
}

export function newObject(
  name: string,
  at: Span,
  role: ObjectEntity["role"],
  subtype: Subtype,
  constant: boolean,
  scope: Scope,
): ObjectEntity {
  return Object.assign(build.newObject({ name, at, owner: scope.region }, role, subtype), { constant });
}

export function declareLoopParameter(
  name: ast.Identifier,
  subtype: Subtype,
  constant: boolean,
  scope: Scope,
): ObjectEntity {
  const parameter = newObject(name.text, name, "loop", subtype, constant, scope);
  scope.declare(name.key, parameter);
  return parameter;
}

/** `scope` is the loop's own, in which the parameter is declared. */
export function resolveIteration(
  syntax: ast.Iteration,
  scope: Scope,
  over = operandOf(syntax.over[0], scope),
): Iteration {
  const written = syntax.subtype && resolveSubtypeName(syntax.subtype, scope);
  const { scheme, subtype, constant } =
    syntax.form === "of" ? elementScheme(over, syntax.reverse, scope) : cursorScheme(over, syntax.reverse, scope);
  const parameter = declareLoopParameter(
    syntax.parameter,
    isUnknown(subtype.type) && written ? written : subtype,
    constant,
    scope,
  );
  return { ...scheme, parameter, filter: syntax.filter && resolveCondition(syntax.filter, scope) };
}

function unknownScheme(parts: Expression[], scope: Scope): Scheme {
  return { scheme: { kind: "unknown", parts }, subtype: scope.standard.unknown, constant: false };
}

/** The instance of Ada.Iterator_Interfaces from which an iterator type descends. */
function forwardIteratorOf(type: Type): Type | undefined {
  return ancestorsOf(type).find((ancestor) => ancestor.name === "Forward_Iterator");
}

function isIterable(type: Type): boolean {
  return aspectOf(type, "iterable.first") !== undefined;
}

/** Whether `for X in` it runs a cursor, not a range. */
export function isIterator(over: Operand): boolean {
  return !isRange(over) && optionsOf(over).some(({ type }) => forwardIteratorOf(type) ?? isIterable(type));
}

function cursorScheme(over: Operand, reverse: boolean, scope: Scope): Scheme {
  if (isIterator(over)) {
    const option = soleOption(
      over,
      optionsOf(over).filter(({ type }) => forwardIteratorOf(type) ?? isIterable(type)),
      scope,
    );
    if (!option) return unknownScheme(salvageAll([over], scope), scope);
    const iterator = hiddenObject("Iterator", buildOption(option, scope), scope);
    const calls = isIterable(option.type)
      ? iterableCalls(iterator, reverse, scope)
      : iteratorCalls(iterator, reverse, scope);
    if (!calls) return cannotIterate(over, reverse, scope);
    return { scheme: { kind: "iterator", setUp: [iterator], ...calls }, subtype: calls.cursor.subtype, constant: true };
  }
  if (!isRange(over) && over.values.length > 0 && over.doubt === NO_FIT) {
    const text = excerpt(over.at);
    const array = arrayViewOf(over.values[0].types[0] ?? scope.standard.unknown.type, scope);
    const notes = [
      array
        ? `Write \`in ${text}'Range\` for its indexes, or \`of ${text}\` for its elements.`
        : `Give both bounds, as in 1 .. ${text}.`,
    ];
    reportError(scope, "misused-name", over.at, `${text} is a value, not a range or an iterator`, {
      notes,
      rm: "5.5(4)",
    });
    return unknownScheme(salvageAll([over], scope), scope);
  }
  const range = resolveRangeOperand(over, undefined, scope);
  return { scheme: { kind: "range", range, reverse }, subtype: subtypeOfRange(range, scope), constant: true };
}

function cannotIterate(over: Operand, reverse: boolean, scope: Scope): Scheme {
  if (reverse && over.doubt === NO_FIT) {
    reportError(scope, "type-mismatch", over.at, `${excerpt(over.at)} cannot be iterated in reverse`, {
      rm: "5.5.2(4)",
    });
  }
  return unknownScheme([], scope);
}

export function elementScheme(over: Operand, reverse: boolean, scope: Scope): Scheme {
  const options = prefixOptionsOf(over, scope);
  const usable = options.filter(
    ({ type }) => arrayViewOf(type, scope) ?? aspectOf(type, "default_iterator") ?? isIterable(type),
  );
  // GNAT takes a container before a namesake that gives an access to an array.
  const direct = usable.filter(({ pointer }) => !pointer);
  const option = soleOption(over, direct.length > 0 ? direct : usable, scope);
  if (!option) {
    if (usable.length === 0 && doubtOfPrefix(over, options) === NO_FIT) reportNotIterable(over, scope);
    return unknownScheme(salvageAll([over], scope), scope);
  }
  const whole = buildOption(option, scope, true);
  const array = arrayViewOf(option.type, scope);
  if (array)
    return {
      scheme: { kind: "array", array: whole, reverse },
      subtype: array.component,
      constant: !isVariable(whole, scope.region),
    };
  return (
    containerScheme(hiddenObject("Container", whole, scope), reverse, scope) ?? cannotIterate(over, reverse, scope)
  );
}

function reportNotIterable(over: Operand, scope: Scope): void {
  if (isRange(over)) {
    return reportError(scope, "misused-name", over.at, "a loop over a range is written with `in`, not `of`", {
      rm: "5.5(4)",
    });
  }
  if (over.values.length === 0) return reportMisuse(over, "an array or a container", scope);
  reportError(scope, "type-mismatch", over.at, `expected an array or a container, found ${describeValue(over)}`, {
    rm: "5.5.2(3)",
  });
}

/** Holds a value for the whole loop. It renames it, so that nothing is copied. */
function hiddenObject(name: string, renames: Expression, scope: Scope): ObjectEntity {
  const constant = !isVariable(renames, scope.region);
  return { ...newObject(name, renames.at, "declared", nominalSubtypeOf(renames), constant, scope), renames };
}

export function implicitFunctionCall(
  candidates: readonly Entity[],
  given: (Expression | Operand)[],
  at: Span,
  scope: Scope,
): Expression | undefined {
  const call = implicitCall(candidates, given, at, scope);
  return call?.kind === "value" ? buildValue(call, { type: call.types[0] }, scope) : undefined;
}

interface CursorCalls {
  readonly cursor: ObjectEntity;
  readonly hasElement: Expression;
  readonly next: Expression;
}

function cursorFrom(initial: Expression, scope: Scope): ObjectEntity {
  return { ...newObject("Cursor", initial.at, "declared", nominalSubtypeOf(initial), false, scope), initial };
}

function iteratorCalls(iterator: ObjectEntity, reverse: boolean, scope: Scope): CursorCalls | undefined {
  const { at, subtype } = iterator;
  const call = (key: string, ...others: Expression[]): Expression | undefined =>
    implicitFunctionCall(operationsOf(subtype.type, key, scope), [objectName(iterator, at), ...others], at, scope);
  const first = call(reverse ? "last" : "first");
  if (!first) return undefined;
  const cursor = cursorFrom(first, scope);
  const next = call(reverse ? "previous" : "next", objectName(cursor, at));
  const interfaces = forwardIteratorOf(subtype.type)?.owner;
  const actuals = interfaces?.kind === "package" ? (interfaces.instance?.actuals ?? []) : [];
  const tests = actuals.flatMap((actual) => (actual.kind === "subprogram" ? [actual.subprogram] : []));
  const hasElement = implicitFunctionCall(tests, [objectName(cursor, at)], at, scope);
  return next && hasElement && { cursor, hasElement, next };
}

function iterableCall(
  container: ObjectEntity,
  key: string,
  cursor: ObjectEntity | undefined,
  scope: Scope,
): Expression | undefined {
  const { at, subtype } = container;
  const given = (cursor ? [container, cursor] : [container]).map((object) => objectName(object, at));
  return implicitFunctionCall(operationsNamedBy(`iterable.${key}`, subtype.type), given, at, scope);
}

/** GNAT's Iterable aspect. */
function iterableCalls(container: ObjectEntity, reverse: boolean, scope: Scope): CursorCalls | undefined {
  const first = iterableCall(container, reverse ? "last" : "first", undefined, scope);
  if (!first) return undefined;
  const cursor = cursorFrom(first, scope);
  const next = iterableCall(container, reverse ? "previous" : "next", cursor, scope);
  const hasElement = iterableCall(container, "has_element", cursor, scope);
  return next && hasElement && { cursor, hasElement, next };
}

/** RM 5.5.2(12-13). */
function containerScheme(container: ObjectEntity, reverse: boolean, scope: Scope): Scheme | undefined {
  const { at, subtype } = container;
  const setUp = [container];
  let calls: CursorCalls | undefined;
  let element: Expression | undefined;
  if (isIterable(subtype.type)) {
    calls = iterableCalls(container, reverse, scope);
    element = calls && iterableCall(container, "element", calls.cursor, scope);
  } else {
    const iterator = implicitFunctionCall(
      operationsNamedBy("default_iterator", subtype.type),
      [objectName(container, at)],
      at,
      scope,
    );
    if (iterator) setUp.push(hiddenObject("Iterator", iterator, scope));
    calls = iterator && iteratorCalls(setUp[1], reverse, scope);
    element = calls && indexedBy(container, calls.cursor, scope);
  }
  if (!calls || !element) return undefined;
  const constant = !isVariable(element, scope.region);
  return { scheme: { kind: "iterator", setUp, ...calls, element }, subtype: nominalSubtypeOf(element), constant };
}

function indexedBy(container: ObjectEntity, cursor: ObjectEntity, scope: Scope): Expression | undefined {
  const { at } = container;
  const [whole, position] = [container, cursor].map((object) => builtOperand(objectName(object, at), scope));
  const [element] = userIndexingMeanings(optionsOf(whole)[0], whole, [{ operand: position }], at, scope);
  return element && buildValue(element, { type: element.types[0], variable: true }, scope);
}
