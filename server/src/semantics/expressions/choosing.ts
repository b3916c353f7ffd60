/** The second pass of overload resolution: the context picks one meaning, and the model is built (RM 8.6). */
import type { Span } from "../../syntax/source";
import { LimitExceeded } from "../limit-exceeded";
import type { Expression, Subtype, Type } from "../model";
import { hasUnknownAncestor, hasUnknownTypes, isUniversal, isUnknown, shapeOf } from "../queries";
import type { Scope, TypeClass } from "../scope";
import { staticValueOf } from "../static";
import { checkNotDynamicallyTagged } from "./dispatching";
import { fit, valueFit } from "./matching";
import { cheapest, Cost, NO_FIT, optionsOf } from "./meanings";
import type { BoundCallee, Operand, Option, Step, Value, Want } from "./meanings";
import { reportAmbiguity, reportMismatch, typeName } from "./messages";
import { checkStaticValue, isEvaluated } from "./static-checks";
import * as views from "./views";

/** A class of types that a context accepts. */
export interface ClassOfTypes {
  /** Completes "expected ...". */
  readonly description: string;
  readonly includes: (type: Type, scope: Scope) => boolean;
  /** What an expression that suggests no type is tried with. */
  readonly fallback?: (scope: Scope) => Type;
}

const integer = (scope: Scope): Type => scope.standard.integer.type;

export const CLASSES: Record<TypeClass, ClassOfTypes> = {
  any: { description: "a value whose type is evident without its context", includes: () => true },
  boolean: { description: "type Boolean", includes: views.isBooleanView, fallback: (s) => s.standard.boolean.type },
  discrete: { description: "an integer or enumeration type", includes: views.isDiscreteView, fallback: integer },
  integer: { description: "an integer type", includes: views.isIntegerView, fallback: integer },
  real: { description: "a real type", includes: views.isRealView, fallback: (s) => s.standard.duration.type },
  numeric: { description: "a numeric type", includes: views.isNumericView, fallback: integer },
  scalar: { description: "a scalar type", includes: views.isScalarView, fallback: integer },
  task: {
    description: "a task",
    includes: (type, scope) => views.isTaskView(type, scope) || hasUnknownAncestor(type),
  },
};

export function unknownExpression(at: Span, parts: Expression[], scope: Scope): Expression {
  return { kind: "unknown", at, type: scope.standard.unknown.type, parts };
}

/** Gives a new node its static value, when it has one. */
export function valued(node: Expression): Expression {
  const value = staticValueOf(node);
  return value === undefined ? node : Object.assign(node, { value });
}

/** `valued`, for an operator or a call, whose value may be too large to compute. */
export function computed(node: Expression, scope: Scope): Expression {
  try {
    return valued(node);
  } catch (fault) {
    if (!(fault instanceof LimitExceeded)) throw fault;
    if (!isEvaluated()) return node;
    scope.report(fault.at(node.at));
    return unknownExpression(node.at, [], scope);
  }
}

/** RM 8.6(21): a universal value takes the type that its context expects. */
export function adapted(node: Expression, expected: Type): Expression {
  const shape = node.type.shape;
  if (shape.kind !== "universal" || expected.shape.kind === "universal" || isUnknown(expected)) return node;
  if (shape.of !== "fixed" && (node.value !== undefined || node.kind === "null")) return { ...node, type: expected };
  const subtype = expected.baseSubtype;
  return valued({ kind: "conversion", at: node.at, type: expected, subtype, operand: node, implicit: true });
}

function start(value: Value, want: Want): Expression | Step {
  return value.build(value.fit || value.types[0] === want.type ? want : { ...want, type: value.types[0] });
}

export function buildValue(value: Value, want: Want, scope: Scope): Expression {
  const pending: { step: Step; type: Type }[] = [];
  let { type } = want;
  let built = start(value, want);
  while (built.kind === "step") {
    const step: Step = built;
    pending.push({ step, type });
    type = step.want.type;
    const chosen = select(step.first, type, scope);
    built = chosen ? start(chosen, step.want) : salvage(step.first, scope);
  }
  let node = adapted(built, type);
  for (let outer = pending.pop(); outer; outer = pending.pop()) node = adapted(outer.step.finish(node), outer.type);
  return node;
}

export function buildOption({ value, type }: Option, scope: Scope, variable = false): Expression {
  return buildValue(value, { type, variable }, scope);
}

/** The one value that has the type. When there is none, it says why, unless something unknown is involved. */
function select(operand: Operand, expected: Type, scope: Scope): Value | undefined {
  if (isUnknown(expected)) return undefined;
  const best = cheapest(operand.values, (value) => valueFit(value, expected, scope));
  if (best.length === 1 && (operand.doubt === NO_FIT || valueFit(best[0], expected, scope) <= operand.doubt)) {
    return best[0];
  }
  if (operand.doubt < NO_FIT || (best.length > 0 && designatesUnknown(expected))) return undefined;
  if (best.length > 0) reportAmbiguity(operand, best, scope);
  else reportMismatch(operand, `type ${typeName(expected)}`, scope, expected);
  return undefined;
}

/** Overloads that only the missing types would tell apart all fit such an access type. */
function designatesUnknown(type: Type): boolean {
  const shape = shapeOf(type);
  if (shape.kind === "accessSubprogram") return hasUnknownTypes(shape.profile);
  return shape.kind === "access" && isUnknown(shape.designated.type);
}

/** For a part of a larger static expression, whose value may lie outside the base range (RM 4.9(35)). */
export function resolvePart(operand: Operand, want: Want, scope: Scope): Expression {
  const value = select(operand, want.type, scope);
  return value ? buildValue(value, want, scope) : salvage(operand, scope);
}

export function resolveOperand(operand: Operand, want: Want, scope: Scope): Expression {
  const node = resolvePart(operand, want, scope);
  checkStaticValue(node, scope);
  checkNotDynamicallyTagged(node, want.type, scope);
  return node;
}

export function wantOf(subtype: Subtype): Want {
  return { type: subtype.type, subtype };
}

/** The one option among the acceptable ones. Reports an ambiguity; it is for the caller to report that there is none. */
export function soleOption<Each extends Option>(operand: Operand, options: Each[], scope: Scope): Each | undefined {
  const best = cheapest(options, (option) => option.cost);
  if (best.length === 0 || best[0].cost > operand.doubt) return undefined;
  if (best.length === 1) return best[0];
  // RM 8.6(29).
  const universal = best.find(({ type }) => isUniversal(type));
  if (universal) return universal;
  const values = best.map(({ value, type }) => ({ ...value, types: [type] }));
  if (operand.doubt === NO_FIT) reportAmbiguity(operand, values, scope);
  return undefined;
}

export function resolveInClass(operand: Operand, wanted: ClassOfTypes, scope: Scope, variable = false): Expression {
  const options = optionsOf(operand).filter(({ type }) => wanted.includes(type, scope) || isUnknown(type));
  if (options.length > 0) {
    const option = soleOption(operand, options, scope);
    return option ? buildOption(option, scope, variable) : salvage(operand, scope);
  }
  if (operand.doubt === NO_FIT) {
    const type = wanted.fallback?.(scope);
    if (type && fit(operand, type, scope) < NO_FIT) return resolvePart(operand, { type }, scope);
    reportMismatch(operand, wanted.description, scope);
  }
  return salvage(operand, scope);
}

/** Resolves what can be resolved of a construct that cannot be, and reports the mistakes within it. */
export function salvage(operand: Operand, scope: Scope): Expression {
  return unknownExpression(operand.at, salvageAll([operand], scope), scope);
}

export function salvageAll(operands: readonly Operand[], scope: Scope): Expression[] {
  const resolved: Expression[] = [];
  const pending = operands.toReversed();
  for (let operand = pending.pop(); operand; operand = pending.pop()) {
    const options = cheapest(optionsOf(operand), (option) => option.cost);
    const [only] = options;
    // What takes its type from the context is not to blame for a type that only one of its parts suggested.
    const needsContext = only?.value.fit && (only.value.parts !== undefined || only.cost >= Cost.Illegal);
    if (options.length === 1 && only.cost <= operand.doubt && !needsContext) {
      resolved.push(buildOption(only, scope));
      continue;
    }
    const best = cheapest(operand.meanings, (meaning) => meaning.cost);
    const meaning = best.find(({ kind }) => kind === "unknown") ?? best[0];
    if (meaning?.kind === "unknown") meaning.explain?.();
    if (meaning?.kind === "entity") meaning.refer();
    else if (meaning?.kind === "callable" && best.length === 1) resolved.push(...partsOfCallee(meaning.bind("use")));
    else if (meaning?.parts) pending.push(...meaning.parts.toReversed());
    else if (meaning?.kind === "range") meaning.build();
    else if (operand.inner) pending.push(...operand.inner.toReversed());
    else if (meaning?.kind === "value" && meaning.fit) {
      resolved.push(buildValue(meaning, { type: scope.standard.unknown.type }, scope));
    }
  }
  return resolved;
}

function partsOfCallee({ callee, first }: BoundCallee): Expression[] {
  const parts =
    callee.kind === "subprogram" ? [callee.target, callee.index] : callee.kind === "access" ? [callee.pointer] : [];
  return [first, ...parts].filter((part) => part !== undefined);
}
