/** Whether a type is the one that a context expects (RM 8.6(20-26)). */
import type { Type } from "../model";
import {
  covers,
  hasUnknownAncestor,
  isDescendant,
  isModeConformant,
  isTypeConformant,
  isUnknown,
  shapeOf,
  specificOf,
  typesConform,
} from "../queries";
import type { Scope } from "../scope";
import { Cost, NO_FIT, type Operand, type Value } from "./meanings";
import { isAccessView, isIntegerView, isRealView, viewOf } from "./views";

export function typeFit(actual: Type, expected: Type, scope: Scope): number {
  if (actual === expected) return Cost.Exact;
  const shape = shapeOf(actual);
  if (shape.kind === "unknown" || isUnknown(expected)) return Cost.Exact;
  switch (shape.kind) {
    case "universal":
      return universalCovers(shape.of, expected, scope) ? Cost.Exact : NO_FIT;
    case "access":
    case "accessSubprogram":
      if (expected.shape.kind !== "classWide") return accessFit(actual, expected, scope);
  }
  return taggedMatch(actual, expected) ? Cost.Exact : NO_FIT;
}

function universalCovers(of: "integer" | "real" | "fixed" | "access", expected: Type, scope: Scope): boolean {
  if (expected.shape.kind === "universal") return false;
  if (of === "integer") return isIntegerView(expected, scope);
  if (of === "real") return isRealView(expected, scope);
  return of === "access" ? isAccessView(expected, scope) : viewOf(expected, scope).kind === "fixed";
}

/** T'Class takes any descendant, and T takes T'Class, as a controlling operand. */
function taggedMatch(actual: Type, expected: Type): boolean {
  if (expected.shape.kind === "classWide") return isDescendant(actual, expected) || hasUnknownAncestor(actual);
  return actual.shape.kind === "classWide" && (actual.shape.root === expected || isUnknown(actual));
}

/** Whether an object of type `actual` can be what an access type designates. */
export function designatedMatch(actual: Type, designated: Type): boolean {
  return typesConform(actual, designated) || taggedMatch(actual, designated);
}

function accessFit(actual: Type, expected: Type, scope: Scope): number {
  const [given, wanted] = [viewOf(actual, scope), viewOf(expected, scope)];
  if (given.kind === "accessSubprogram" && wanted.kind === "accessSubprogram") {
    if (!(given.anonymous || wanted.anonymous) || !isTypeConformant(given.profile, wanted.profile)) return NO_FIT;
    return wanted.anonymous ? Cost.Exact : Cost.Lenient;
  }
  if (given.kind !== "access" || wanted.kind !== "access") return NO_FIT;
  const [from, to] = [given.designated.type, wanted.designated.type];
  if (wanted.anonymous) return designatedMatch(from, to) ? Cost.Exact : NO_FIT;
  if (!given.anonymous || wanted.form === "pool") return NO_FIT;
  return designatedMatch(from, to) || covers(from, specificOf(to)) ? Cost.LessPreferred : NO_FIT;
}

export function valueFit(value: Value, expected: Type, scope: Scope): number {
  if (value.fit) return value.cost + (isUnknown(expected) ? 0 : value.fit(expected));
  const cost = typeFit(value.types[0], expected, scope);
  return value.cost + (cost === NO_FIT && passesAsAnonymous(value, expected, scope) ? Cost.Lenient : cost);
}

/** GNAT takes an object declared `not null Callback` to be of an anonymous access-to-subprogram type. */
function passesAsAnonymous({ entity, types }: Value, expected: Type, scope: Scope): boolean {
  if (types[0].shape.kind !== "accessSubprogram" || !entity || !("subtype" in entity) || !entity.subtype.anonymous)
    return false;
  const [given, wanted] = [viewOf(types[0], scope), viewOf(expected, scope)];
  if (given.kind !== "accessSubprogram" || wanted.kind !== "accessSubprogram") return false;
  return given.protected === wanted.protected && isModeConformant(given.profile, wanted.profile);
}

/** The cost of the cheapest meaning that has the type. */
export function fit(operand: Operand, expected: Type, scope: Scope): number {
  let least = operand.doubt;
  for (const value of operand.values) least = Math.min(least, valueFit(value, expected, scope));
  return least === NO_FIT && isUnknown(expected) ? Cost.Exact : least;
}

export function fitAll(operands: readonly Operand[], expected: Type, scope: Scope): number {
  let total = 0;
  for (const operand of operands) if (total < NO_FIT) total += fit(operand, expected, scope);
  return total;
}

/** Remembers the answers of a `fit`, so that nested constructs take linear time. */
export function memoized(compute: (type: Type) => number): (type: Type) => number {
  const known = new Map<Type, number>();
  return (type) => {
    let cost = known.get(type);
    if (cost === undefined) known.set(type, (cost = compute(type)));
    return cost;
  };
}
