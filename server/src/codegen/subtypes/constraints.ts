// The values of constraints (RM 3.2.2): computed once when a subtype is elaborated, and named wherever it is used.
import { Walker } from "../../semantics/calls/walk";
import type { Constraint, Discriminant, Expression, Range, Subtype, Type } from "../../semantics/model";
import {
  ancestorsOf,
  baseRangeOf,
  constrainingSubtypeOf,
  constraintOf,
  designatedOf,
  discriminantsOf,
  isElementary,
  rangeOf,
  shapeOf,
  staticBoundsOf,
} from "../../semantics/queries";
import { scalarAttribute, rational } from "../../semantics/static";
import { arrayBounds, boundsOfPrefix } from "../composites/arrays";
import type { Context } from "../core/context";
import { type Code, sequence, whole } from "../core/text";
import { value } from "../expressions/expression";
import { isFloating, isInside, scalarLiteral, staticInterval, countOf } from "../scalars/numbers";
import { checked, valueFor } from "./checks";
import { predicateMisuse } from "./predicates";
import { asView } from "../watching/privacy";

export interface BoundsCode {
  readonly first: Code;
  readonly last: Code;
}

/** The parts of constraints that name the current instance, and so are evaluated for each object (RM 3.8(18)). */
const perObjectParts = (): Set<Expression | Range> => new Set();

class InstanceFinder extends Walker {
  found = false;

  override expression(expression: Expression): void {
    if (expression.kind === "object" && expression.object.role === "currentInstance") this.found = true;
    else super.expression(expression);
  }
}

function mentionsInstance(part: Expression | Range): boolean {
  const finder = new InstanceFinder();
  if (part.kind === "arrayRange" || part.kind === "bounds" || part.kind === "subtype") finder.range(part);
  else finder.expression(part);
  return finder.found;
}

/** Whether the subtype of a component has a per-object constraint. */
export function isPerObject({ constraint, anonymous }: Subtype): boolean {
  if (!anonymous || !constraint) return false;
  if (constraint.kind === "discriminant") return constraint.values.some(mentionsInstance);
  return constraint.kind === "index" && constraint.ranges.some(mentionsInstance);
}

/** The context in which the current instance of `type`, and of its ancestors, is `object`. */
export function withInstance(cx: Context, type: Type, object: Code): Context {
  return cx.binding(...ancestorsOf(type).map((each) => [each, object] as const));
}

function isStatic(expression: Expression): boolean {
  return expression.value !== undefined || expression.kind === "null";
}

function saved(cx: Context, expression: Expression): Code {
  const inPlace = isStatic(expression) || cx.program.table(perObjectParts).has(expression);
  return inPlace ? value(cx, expression) : cx.name(expression);
}

function literalBounds({ low, high }: NonNullable<ReturnType<typeof baseRangeOf>>, type: Type): BoundsCode {
  return { first: scalarLiteral(low, type), last: scalarLiteral(high, type) };
}

/** The bounds of a range that has been elaborated. */
function rangeBounds(cx: Context, range: Range): BoundsCode {
  if (range.kind === "subtype") return subtypeBounds(cx, range.subtype);
  if (range.kind === "bounds") return { first: saved(cx, range.low), last: saved(cx, range.high) };
  const known = staticBoundsOf(range);
  if (known) return literalBounds(known, range.type);
  if (cx.program.table(perObjectParts).has(range) && range.prefix.kind === "value") {
    return arrayBounds(value(cx, asView(cx, range.prefix.expression)), range.dimension);
  }
  return { first: cx.name(range, "first"), last: cx.name(range, "last") };
}

export function subtypeBounds(cx: Context, subtype: Subtype): BoundsCode {
  const interval = staticInterval(subtype);
  if (interval) return { first: whole(interval.low), last: whole(interval.high) };
  const range = rangeOf(subtype);
  if (range) return rangeBounds(cx, range);
  const base = baseRangeOf(subtype.type);
  return base ? literalBounds(base, subtype.type) : { first: "(-Infinity)", last: "Infinity" };
}

/** The bounds of each dimension of a constrained array subtype, or of what a constrained access subtype designates. */
export function indexBounds(cx: Context, subtype: Subtype): BoundsCode[] | undefined {
  const constraint = constraintOf(subtype);
  return constraint?.kind === "index" ? constraint.ranges.map((range) => rangeBounds(cx, range)) : undefined;
}

function constrainedTypeOf(subtype: Subtype): Type {
  return designatedOf(subtype.type)?.type ?? subtype.type;
}

export function discriminantValues(cx: Context, subtype: Subtype): [Discriminant, Code][] | undefined {
  const holder = constrainingSubtypeOf(subtype);
  if (holder?.constraint?.kind !== "discriminant") return undefined;
  const discriminants = discriminantsOf(constrainedTypeOf(holder));
  return holder.constraint.values.map((each, position) => [discriminants[position], saved(cx, each)]);
}

/** RM 3.5.9(18), J.3(9, 10): a subtype cannot be more accurate than its mark. */
function isFinerThan(
  { kind, accuracy: { value: accuracy } }: Constraint & { kind: "digits" | "delta" },
  mark: Subtype,
): boolean {
  const limit = scalarAttribute(kind, mark);
  if (limit === undefined || accuracy === undefined || typeof accuracy === "string") return false;
  return rational.compare(accuracy, limit) * (kind === "digits" ? 1 : -1) > 0;
}

/** Evaluates the parts of a constraint and checks them. In a component's subtype, per-object parts are left out. */
class Elaboration {
  readonly effects: Code[] = [];

  constructor(
    private readonly cx: Context,
    private readonly ofComponent: boolean,
  ) {}

  constraint(subtype: Subtype): void {
    const { constraint, mark } = subtype;
    if (!constraint) return;
    if (mark && "accuracy" in constraint && isFinerThan(constraint, mark))
      this.effects.push(`rangeError(${this.cx.site()})`);
    const checksNow = !(this.ofComponent && isPerObject(subtype));
    if (constraint.kind === "discriminant") {
      const discriminants = discriminantsOf(constrainedTypeOf(subtype));
      constraint.values.forEach((each, at) =>
        this.expression(each, checksNow ? discriminants[at]?.subtype : undefined),
      );
    } else if (constraint.kind === "index") {
      for (const range of constraint.ranges) this.range(range);
      if (checksNow) this.effects.push(constraintCheck(this.cx, subtype));
    } else if (constraint.range) {
      this.range(constraint.range);
      const deferred = this.ofComponent && mentionsInstance(constraint.range);
      if (mark && !deferred) this.effects.push(compatibility(this.cx, constraint.range, mark));
    }
  }

  range(range: Range): void {
    const { cx } = this;
    if (range.kind === "subtype") {
      this.effects.push(predicateMisuse(cx, range.subtype));
      if (range.subtype.anonymous) this.constraint(range.subtype);
    } else if (range.kind === "bounds") {
      this.expression(range.low);
      this.expression(range.high);
    } else if (!this.isDeferred(range) && !staticBoundsOf(range)) {
      const { first, last } = boundsOfPrefix(cx, range.prefix, range.dimension, this.effects);
      this.effects.push(`${cx.variable(range, "first")} = ${first}`, `${cx.variable(range, "last")} = ${last}`);
    }
  }

  private expression(expression: Expression, subtype?: Subtype): void {
    const { cx } = this;
    if (this.isDeferred(expression)) return;
    const code = subtype ? valueFor(cx, expression, subtype) : value(cx, expression);
    if (!isStatic(expression)) this.effects.push(`${cx.variable(expression)} = ${code}`);
    else if (code !== value(cx, expression)) this.effects.push(code);
  }

  private isDeferred(part: Expression | Range): boolean {
    const deferred = this.ofComponent && mentionsInstance(part);
    if (deferred) this.cx.program.table(perObjectParts).add(part);
    return deferred;
  }
}

/** Elaborates the constraint that is written on a subtype. */
export function elaborateConstraint(cx: Context, subtype: Subtype, ofComponent = false): Code {
  const elaboration = new Elaboration(cx, ofComponent);
  elaboration.constraint(subtype);
  return sequence(...elaboration.effects);
}

/** Elaborates a subtype indication, which does nothing for a plain subtype mark. */
export function elaborateIndication(cx: Context, subtype: Subtype, ofComponent = false): Code {
  return subtype.anonymous ? elaborateConstraint(cx, subtype, ofComponent) : "";
}

/** Evaluates a range where it stands. */
export function evaluateRange(cx: Context, range: Range, effects: Code[]): BoundsCode {
  const fixed = (code: Code): Code => (/^\(?-?\d+\)?$/.test(code) ? code : cx.snapshot(code, effects));
  if (range.kind === "bounds") return { first: fixed(value(cx, range.low)), last: fixed(value(cx, range.high)) };
  if (range.kind === "arrayRange") {
    const { first, last } = boundsOfPrefix(cx, range.prefix, range.dimension, effects);
    return { first: fixed(first), last: fixed(last) };
  }
  effects.push(predicateMisuse(cx, range.subtype), elaborateIndication(cx, range.subtype));
  return subtypeBounds(cx, range.subtype);
}

/** RM 3.5(8). */
export function boundsCheck(cx: Context, { first, last }: BoundsCode, subtype: Subtype): Code {
  const limits = subtypeBounds(cx, subtype);
  if (limits.first === first && limits.last === last) return "";
  return `checkCompatible(${first}, ${last}, ${limits.first}, ${limits.last}, ${cx.site()})`;
}

function compatibility(cx: Context, range: Range, subtype: Subtype): Code {
  if (!rangeOf(subtype)) return "";
  const known = isFloating(subtype.type) ? undefined : staticBoundsOf(range);
  const interval = known && { low: countOf(known.low, subtype.type), high: countOf(known.high, subtype.type) };
  return isInside(interval, staticInterval(subtype)) ? "" : boundsCheck(cx, rangeBounds(cx, range), subtype);
}

/** That an index or discriminant constraint is compatible with its subtype (RM 3.6.1(7), 3.7.1(10)). */
export function constraintCheck(cx: Context, subtype: Subtype): Code {
  const { constraint } = subtype;
  const shape = shapeOf(constrainedTypeOf(subtype));
  if (constraint?.kind === "index" && shape.kind === "array") {
    return sequence(...constraint.ranges.map((range, at) => compatibility(cx, range, shape.indexes[at])));
  }
  const checks = (discriminantValues(cx, subtype) ?? []).map(([{ subtype: expected }, code]) => {
    const allocates = !isElementary(expected.type) || designatedOf(expected.type) !== undefined;
    const result = allocates ? code : checked(cx, code, expected);
    return result === code ? "" : result;
  });
  return sequence(...checks);
}

export function inBaseBounds(cx: Context, name: Code, type: Type): Code {
  const { first, last } = subtypeBounds(cx, type.baseSubtype);
  return `(${name} >= ${first} && ${name} <= ${last})`;
}
