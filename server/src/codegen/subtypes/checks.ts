// Conversion to a subtype (RM 4.6(51)), and the test of whether a value belongs to one (RM 4.5.2(27)).
import type { Choice, Expression, Subtype, Type } from "../../semantics/model";
import {
  constraintOf,
  designatedOf,
  fixedLowerBoundsOf,
  isAccess,
  isArray,
  isClassWide,
  isDescendant,
  isElementary,
  isScalar,
  isTagged,
  rangeOf,
  specificOf,
} from "../../semantics/queries";
import { allBounds, boundsArguments } from "../composites/arrays";
import { membershipEquality } from "../composites/equality";
import { fieldOf } from "../composites/fields";
import { tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { allOf, anyOf, type Code, require, sequence } from "../core/text";
import { value } from "../expressions/expression";
import { isUnion } from "../representation/unions";
import {
  baseInterval,
  type Interval,
  intervalOf,
  isFloating,
  isInside,
  isNarrow,
  SAFE,
  staticInterval,
} from "../scalars/numbers";
import { type BoundsCode, discriminantValues, evaluateRange, indexBounds, subtypeBounds } from "./constraints";
import { isConstantView, nominalSubtypeOf } from "./nominal";
import { predicateCheck, predicateTest } from "./predicates";

/** What is known of a value before it is checked. */
export interface Known {
  readonly interval?: Interval;
  readonly subtype?: Subtype;
  /** An assignment to one of its components may have broken the predicates of `subtype` (RM 3.2.4(31)). */
  readonly mayBeAltered?: boolean;
}

function isCurrentInstance(name: Expression): boolean {
  return name.kind === "object" && name.object.role === "currentInstance";
}

export function knownOf(expression: Expression): Known {
  const counted = isScalar(expression.type) && !isFloating(expression.type);
  return {
    interval: counted ? intervalOf(expression) : undefined,
    subtype: nominalSubtypeOf(expression),
    mayBeAltered: !isElementary(expression.type) && !isConstantView(expression) && !isCurrentInstance(expression),
  };
}

/** The value of an expression, converted to a subtype of its type. */
export function valueFor(cx: Context, expression: Expression, subtype: Subtype): Code {
  return checked(cx, value(cx, expression, applicableBounds(cx, subtype)), subtype, knownOf(expression));
}

/** The applicable index constraint (RM 4.3.3(10)). */
export function applicableBounds(cx: Context, subtype: Subtype): BoundsCode[] | undefined {
  return isArray(subtype.type) ? indexBounds(cx, subtype) : undefined;
}

/** Checks a value of the subtype's type, and slides an array. */
export function checked(cx: Context, code: Code, subtype: Subtype, known: Known = {}): Code {
  const constrained = constrainedTo(cx, code, subtype, known);
  return known.subtype === subtype && !known.mayBeAltered
    ? constrained
    : cx.after(constrained, (name) => predicateCheck(cx, name, subtype));
}

/** The same without the predicates. */
export function constrainedTo(cx: Context, code: Code, subtype: Subtype, known: Known = {}): Code {
  const { type } = subtype;
  if (isScalar(type)) return inSubtypeRange(cx, code, subtype, known);
  const lowerBounds = fixedLowerBoundsOf(subtype);
  if (lowerBounds) return slidTo(cx, code, lowerBounds, type);
  // The constraint of a component may differ from one object to the next.
  const satisfied = known.subtype && !known.subtype.anonymous && constraintOf(known.subtype) === constraintOf(subtype);
  if (isAccess(type)) {
    const present = subtype.excludesNull ? `(${code} ?? accessError(${cx.site()}))` : code;
    return satisfied ? present : cx.after(present, (name) => constraintFailure(cx, name, subtype));
  }
  if (satisfied) return code;
  const bounds = indexBounds(cx, subtype);
  if (bounds) return `slide(${code}, ${cx.site()}, ${boundsArguments(bounds)})`;
  return cx.after(code, (name) => constraintFailure(cx, name, subtype));
}

/** GNAT's `Low .. <>`: an array keeps its lengths, and starts there. */
function slidTo(cx: Context, code: Code, lows: readonly (Expression | undefined)[], type: Type): Code {
  const effects: Code[] = [];
  const array = cx.hold(code, effects);
  const bounds = allBounds(array, type).map((own, dimension): BoundsCode => {
    const low = lows[dimension];
    if (!low) return own;
    if (low.value === undefined || !isNarrow(low.type))
      cx.refuse(low.at, "a fixed lower bound that is not small and static");
    const first = value(cx, low);
    return { first, last: `(${first} + Math.max(${own.last} - ${own.first}, -1))` };
  });
  return sequence(...effects, `slide(${array}, ${cx.site()}, ${boundsArguments(bounds)})`);
}

function inSubtypeRange(cx: Context, code: Code, subtype: Subtype, known: Known): Code {
  const { type } = subtype;
  const range = rangeOf(subtype);
  if (known.subtype?.type === type && rangeOf(known.subtype) === range) return code;
  if (isFloating(type) && !range) return code;
  const interval = isFloating(type) ? undefined : (known.interval ?? baseInterval(type));
  if (isInside(interval, staticInterval(subtype))) return code;
  const { first, last } = subtypeBounds(cx, subtype);
  const numbers = isNarrow(type) && (interval === undefined || isInside(interval, SAFE));
  return `${numbers ? "inRange" : "inWideRange"}(${code}, ${first}, ${last}, ${cx.site()})`;
}

/** Raises Constraint_Error unless a value satisfies an index or discriminant constraint as it is. */
export function constraintFailure(cx: Context, name: Code, subtype: Subtype): Code {
  const error = constraintOf(subtype)?.kind === "index" ? "indexError" : "discriminantError";
  return require(satisfiesConstraint(cx, name, subtype), `${error}(${cx.site()})`);
}

function satisfiesConstraint(cx: Context, name: Code, subtype: Subtype): Code {
  if (isScalar(subtype.type)) return rangeOf(subtype) ? inBounds(name, subtypeBounds(cx, subtype)) : "true";
  if (isUnion(designatedOf(subtype.type)?.type ?? subtype.type)) return "true";
  const bounds = indexBounds(cx, subtype);
  const discriminants = discriminantValues(cx, subtype) ?? [];
  const test = bounds
    ? `hasBounds(${name}, ${boundsArguments(bounds)})`
    : allOf(discriminants.map(([discriminant, code]) => `${name}.${fieldOf(discriminant)} === ${code}`));
  if (test === "true") return test;
  return isAccess(subtype.type) ? `(${name} === null || ${test})` : `(${test})`;
}

export function inBounds(name: Code, { first, last }: BoundsCode): Code {
  return `(${name} >= ${first} && ${name} <= ${last})`;
}

function hasTagOf(cx: Context, name: Code, actual: Type, wanted: Type): Code {
  if (!isTagged(wanted) || !isClassWide(actual)) return "true";
  if (!isClassWide(wanted)) return `(${name}.$tag === ${tagOfType(cx, wanted)})`;
  return isDescendant(actual, wanted) ? "true" : `isInClass(${name}, ${tagOfType(cx, specificOf(wanted))})`;
}

/** Whether the value `name`, of type `actual`, is a member of the subtype. */
export function belongsTo(cx: Context, name: Code, actual: Type, subtype: Subtype): Code {
  const tests = [hasTagOf(cx, name, actual, subtype.type)];
  const [from, to] = [designatedOf(actual), designatedOf(subtype.type)];
  if (from && to && actual !== subtype.type) {
    const designated = hasTagOf(cx, name, from.type, to.type);
    if (designated !== "true") tests.push(`(${name} === null || ${designated})`);
  }
  if (subtype.excludesNull) tests.push(`(${name} !== null)`);
  const widened = isScalar(actual) && actual !== subtype.type && !isFloating(actual);
  tests.push(widened ? inBounds(name, subtypeBounds(cx, subtype)) : satisfiesConstraint(cx, name, subtype));
  return allOf([...tests, predicateTest(cx, name, subtype)]);
}

/**
 * Whether any of the choices covers the value `name`. Each is evaluated only if those before it do not.
 * @param further one more test for membership in a subtype
 */
export function coveredBy(
  cx: Context,
  name: Code,
  type: Type,
  choices: readonly Choice[],
  further?: (subtype: Subtype) => Code,
): Code {
  return anyOf(
    choices.map((choice) => {
      if (choice.kind === "others") return "true";
      if (choice.kind === "value") return membershipEquality(cx, name, value(cx, choice.value), type);
      const { range } = choice;
      if (range.kind === "subtype" && !range.subtype.anonymous)
        return allOf([further?.(range.subtype) ?? "true", belongsTo(cx, name, type, range.subtype)]);
      const effects: Code[] = [];
      const bounds = evaluateRange(cx, range, effects);
      return sequence(...effects, inBounds(name, bounds));
    }),
  );
}
