/** Ranges, discrete ranges and discrete subtype definitions (RM 3.5, 3.6). */
import type { Span } from "../../syntax/source";
import type { Range, Subtype, Type } from "../model";
import { isUnknown } from "../queries";
import type { Scope } from "../scope";
import { resolveOperand, salvage, unknownExpression } from "./choosing";
import { fitAll, typeFit } from "./matching";
import { cheapest, Cost, meaningsOfKind, NO_FIT, typesAmong, type Operand } from "./meanings";
import { describeValue, excerpt, reportError, reportMisuse, typeName } from "./messages";
import { subtypeDenotedBy } from "./names";
import { anonymousSubtype, resolveIndicationOperand } from "./subtypes";
import { isDiscreteView } from "./views";

/** A range, a Range attribute, or a subtype mark or indication. */
export function isRange(operand: Operand): boolean {
  if (operand.syntax?.kind === "range" || operand.syntax?.kind === "indication") return true;
  return operand.values.length === 0 && typeOfRange(operand) !== undefined;
}

/** Undefined for `Low .. High`, whose bounds may be overloaded. */
function typeOfRange(operand: Operand): Type | undefined {
  if (operand.syntax?.kind === "indication") return operand.inner && subtypeDenotedBy(operand.inner[0])?.type;
  return subtypeDenotedBy(operand)?.type ?? meaningsOfKind(operand, "range")[0]?.type;
}

export function rangeFit(operand: Operand, type: Type, scope: Scope): number {
  if (operand.syntax?.kind === "range") return fitAll(operand.inner ?? [], type, scope);
  const own = typeOfRange(operand);
  return own ? typeFit(own, type, scope) : Cost.Unseen;
}

/** The types that a range may have. */
export function typesOfRange(operand: Operand): Type[] {
  const own = typeOfRange(operand);
  return own ? [own] : operand.syntax?.kind === "range" ? typesAmong(operand.inner ?? []) : [];
}

function unknownRange(operand: Operand, scope: Scope): Range {
  const { at } = operand;
  const [low, high] = operand.syntax?.kind === "range" ? (operand.inner ?? []) : [operand];
  return {
    kind: "bounds",
    at,
    type: scope.standard.unknown.type,
    low: salvage(low, scope),
    high: high ? salvage(high, scope) : unknownExpression(at, [], scope),
  };
}

/** With no type expected, it is a discrete subtype definition. */
export function resolveRangeOperand(operand: Operand, expected: Type | undefined, scope: Scope): Range {
  const { at, syntax } = operand;
  if (syntax?.kind === "range" && operand.inner) {
    const type = expected ?? discreteTypeOf(operand.inner, at, scope);
    if (!type || isUnknown(type)) return unknownRange(operand, scope);
    const [low, high] = operand.inner;
    const first = resolveOperand(low, { type }, scope);
    const reported = first.kind === "unknown" && low.doubt === NO_FIT;
    return {
      kind: "bounds",
      at,
      type,
      low: first,
      high: reported ? salvage(high, scope) : resolveOperand(high, { type }, scope),
    };
  }
  const [attribute] = meaningsOfKind(operand, "range");
  let range: Range;
  if (attribute) range = attribute.build();
  else if (syntax?.kind === "indication" || subtypeDenotedBy(operand)) {
    const subtype = resolveIndicationOperand(operand, scope);
    range = { kind: "subtype", at, type: subtype.type, subtype };
  } else {
    if (operand.doubt === NO_FIT) reportMisuse(operand, "a range", scope);
    return unknownRange(operand, scope);
  }
  const fits = expected ? typeFit(range.type, expected, scope) < NO_FIT : isDiscreteView(range.type, scope);
  if (fits || isUnknown(range.type)) return range;
  const wanted = expected ? `type ${typeName(expected)}` : "an integer or enumeration type";
  reportError(scope, "type-mismatch", at, `expected a range of ${wanted}, found type ${typeName(range.type)}`, {
    rm: "3.6(8)",
  });
  const nothing = unknownExpression(at, [], scope);
  return { kind: "bounds", at, type: nothing.type, low: nothing, high: nothing };
}

/** RM 3.6(8, 18): one discrete type fits both bounds, and a universal one becomes Integer. */
function discreteTypeOf(bounds: readonly Operand[], at: Span, scope: Scope): Type | undefined {
  const { universalInteger, integer } = scope.standard;
  if (bounds.every(({ syntax }) => syntax?.kind === "character")) {
    const notes = [`Each character type has these literals. Write Character range ${excerpt(at)}.`];
    reportError(scope, "ambiguous-name", at, `the type of ${excerpt(at)} is ambiguous`, { notes, rm: "3.6(8)" });
  }
  const candidates = typesAmong(bounds).filter((type) => isDiscreteView(type, scope));
  const best = cheapest(candidates, (type) => fitAll(bounds, type, scope));
  const certain = bounds.every(({ doubt }) => doubt >= Cost.Unseen);
  if (best.includes(universalInteger.type)) return certain ? integer.type : undefined;
  if (best.length === 1) return best[0];
  if (bounds.some(({ doubt, values }) => doubt < NO_FIT || values.some((value) => value.uncertain))) return undefined;
  if (best.length > 1) {
    const notes = [`Name the type, as in ${best[0].name} range ${excerpt(at)}.`];
    reportError(scope, "ambiguous-name", at, `the type of ${excerpt(at)} is ambiguous`, { notes, rm: "3.6(8)" });
  } else {
    const message = `the bounds must be of one integer or enumeration type, not ${bounds.map(describeValue).join(" and ")}`;
    reportError(scope, "type-mismatch", at, message, { rm: "3.6(8)" });
  }
  return undefined;
}

/** The subtype of a parameter that runs over the range. */
export function subtypeOfRange(range: Range, scope: Scope): Subtype {
  if (range.kind === "subtype") return range.subtype;
  if (isUnknown(range.type)) return scope.standard.unknown;
  return anonymousSubtype(range.type.baseSubtype, range.at, { kind: "range", range }, scope);
}
