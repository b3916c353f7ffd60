/** Sets of discrete values: those of a choice, or of a subtype with static predicates (RM 3.2.4, 3.8.1). */
import type { Choice, Expression, ObjectEntity, Subtype } from "../model";
import { baseBounds, discrete, hasDynamicPredicate, staticBounds, staticRange, type Bounds } from "./bounds";

/** Ascending, none empty, and with gaps between them. */
export type ValueSet = readonly Bounds<bigint>[];

export function setOf(bounds: Bounds<bigint>): ValueSet {
  return bounds.low <= bounds.high ? [bounds] : [];
}

export function union(intervals: readonly Bounds<bigint>[]): ValueSet {
  const merged: Bounds<bigint>[] = [];
  for (const next of intervals.toSorted((a, b) => (a.low < b.low ? -1 : a.low > b.low ? 1 : 0))) {
    const last = merged.at(-1);
    if (!last || next.low > last.high + 1n) merged.push(next);
    else if (next.high > last.high) merged[merged.length - 1] = { low: last.low, high: next.high };
  }
  return merged;
}

export function difference(set: ValueSet, removed: ValueSet): ValueSet {
  const rest: Bounds<bigint>[] = [];
  for (const interval of set) {
    let low = interval.low;
    for (const gap of removed) {
      if (gap.high < low || gap.low > interval.high) continue;
      if (gap.low > low) rest.push({ low, high: gap.low - 1n });
      low = gap.high + 1n;
    }
    if (low <= interval.high) rest.push({ low, high: interval.high });
  }
  return rest;
}

function intersection(a: ValueSet, b: ValueSet): ValueSet {
  return difference(a, difference(a, b));
}

/** The values of a static discrete subtype that satisfy its predicates. */
export function valueSetOf(subtype: Subtype): ValueSet | undefined {
  const bounds = discrete(staticBounds(subtype));
  if (!bounds || hasDynamicPredicate(subtype)) return undefined;
  let set = setOf(bounds);
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    const predicate = (each.aspects.get("static_predicate") ?? each.aspects.get("predicate"))?.value;
    if (!predicate) continue;
    const satisfying = valuesOfPredicate(predicate, each);
    if (!satisfying) return undefined;
    set = intersection(set, satisfying);
  }
  return set;
}

/** Predicates may name other predicated subtypes, each many times. */
const predicateValues = new WeakMap<Expression, ValueSet | undefined>();

function valuesOfPredicate(predicate: Expression, { currentInstance, type }: Subtype): ValueSet | undefined {
  if (!predicateValues.has(predicate)) {
    const base = discrete(baseBounds(type));
    predicateValues.set(predicate, undefined);
    predicateValues.set(
      predicate,
      base && valuesSatisfying(predicate, currentInstance ?? type.currentInstance, setOf(base)),
    );
  }
  return predicateValues.get(predicate);
}

/** Undefined for `others`, and for a choice that is not static. */
export function valuesOfChoice(choice: Choice): ValueSet | undefined {
  if (choice.kind === "others") return undefined;
  if (choice.kind === "value") {
    const value = choice.value.value;
    return typeof value === "bigint" ? [{ low: value, high: value }] : undefined;
  }
  if (choice.range.kind === "subtype") return valueSetOf(choice.range.subtype);
  const bounds = discrete(staticRange(choice.range));
  return bounds && setOf(bounds);
}

function valuesOfChoices(choices: Choice[]): ValueSet | undefined {
  const sets = choices.map(valuesOfChoice);
  return sets.every((set) => set !== undefined) ? union(sets.flat()) : undefined;
}

/** The members of `all` for which a predicate-static expression is True (RM 3.2.4(15-22)). */
function valuesSatisfying(test: Expression, self: ObjectEntity | undefined, all: ValueSet): ValueSet | undefined {
  if (test.value !== undefined) return test.value === 1n ? all : [];
  switch (test.kind) {
    case "object":
      return test.object === self ? intersection(all, [{ low: 1n, high: 1n }]) : undefined;
    case "membership": {
      const listed = isSelf(test.tested, self) ? valuesOfChoices(test.choices) : undefined;
      return listed && (test.negated ? difference(all, listed) : intersection(all, listed));
    }
    case "case": {
      if (!isSelf(test.selector, self)) return undefined;
      let [remaining, satisfying]: ValueSet[] = [all, []];
      for (const { choices, result } of test.alternatives) {
        const listed = choices[0]?.kind === "others" ? remaining : valuesOfChoices(choices);
        if (!listed || result.value === undefined) return undefined;
        if (result.value === 1n) satisfying = union([...satisfying, ...intersection(all, listed)]);
        remaining = difference(remaining, listed);
      }
      return satisfying;
    }
    case "shortCircuit":
      return combine(test.operator, valuesSatisfying(test.left, self, all), valuesSatisfying(test.right, self, all));
    case "operator": {
      const [left, right] = test.operands;
      if (!["not", "and", "or", "xor"].includes(test.operator)) return compared(test.operator, left, right, self, all);
      const first = valuesSatisfying(left, self, all);
      return right
        ? combine(test.operator, first, valuesSatisfying(right, self, all))
        : first && difference(all, first);
    }
    default:
      return undefined;
  }
}

function isSelf(expression: Expression, self: ObjectEntity | undefined): boolean {
  return expression.kind === "object" && expression.object === self;
}

function combine(operator: string, a: ValueSet | undefined, b: ValueSet | undefined): ValueSet | undefined {
  if (!a || !b) return undefined;
  if (operator.startsWith("and")) return intersection(a, b);
  return operator === "xor" ? difference(union([...a, ...b]), intersection(a, b)) : union([...a, ...b]);
}

function compared(
  operator: string,
  left: Expression,
  right: Expression | undefined,
  self: ObjectEntity | undefined,
  all: ValueSet,
): ValueSet | undefined {
  if (!right) return undefined;
  const mirrored = isSelf(right, self);
  const value = mirrored ? left.value : isSelf(left, self) ? right.value : undefined;
  const base = discrete(baseBounds(left.type));
  if (typeof value !== "bigint" || !base) return undefined;
  const [below, above] = [setOf({ low: base.low, high: value - 1n }), setOf({ low: value + 1n, high: base.high })];
  if (operator === "/=") return intersection(all, union([...below, ...above]));
  const equal = operator.includes("=") ? [{ low: value, high: value }] : [];
  const side = operator === "=" ? [] : operator.includes("<") !== mirrored ? below : above;
  return intersection(all, union([...side, ...equal]));
}
