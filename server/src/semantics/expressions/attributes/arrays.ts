/** First, Last, Length and Range of arrays (RM 3.6.2), and Range of a scalar subtype. */
import type { Span } from "../../../syntax/source";
import type { ArrayShape, Expression, Range } from "../../model";
import { constraintOf } from "../../queries";
import { operandsOf } from "../calls";
import { CLASSES, resolveInClass, unknownExpression, valued } from "../choosing";
import { Cost, mistake, unknownMeaning, valueOfType, type Actual, type Meaning, type Operand } from "../meanings";
import { reportError } from "../messages";
import { subtypeDenotedBy } from "../names";
import { prefixOptionsOf } from "../selection";
import { resolveMarkOperand } from "../subtypes";
import { hasUnknownParts } from "../uncertainty";
import { arrayViewOf, isScalarView } from "../views";
import { subtypePrefix, valuePrefix, type Attribute, type PendingPrefix } from "./index";

export function arrayAttribute(attribute: Attribute): Meaning[] | undefined {
  const { name, prefix: operand, at, scope } = attribute;
  const subtype = subtypeDenotedBy(operand);
  if (subtype && name === "range" && isScalarView(subtype.type, scope)) {
    const { type } = subtype;
    return [
      {
        kind: "range",
        cost: 0,
        type,
        build: () => ({ kind: "subtype", at, type, subtype: resolveMarkOperand(operand, scope) }),
      },
    ];
  }
  const arrays = prefixOptionsOf(operand, scope).filter(({ type }) => arrayViewOf(type, scope));
  const prefix =
    valuePrefix(arrays, attribute) ?? (subtype && constraintOf(subtype) && subtypePrefix(subtype, attribute));
  const array = prefix && arrayViewOf(prefix.type, scope);
  if (!prefix || !array) return undefined;
  const apply = (actuals: Actual[], whole: Span): Meaning[] => {
    if (actuals.length !== 1) return [badDimension(array, whole, attribute, operandsOf(actuals))];
    const dimension = resolveInClass(actuals[0].operand, CLASSES.integer, scope);
    if (hasUnknownParts(dimension)) return [unknownMeaning([operand])];
    const valid =
      typeof dimension.value === "bigint" && dimension.value >= 1n && dimension.value <= array.indexes.length;
    return [
      valid
        ? ofDimension(array, prefix, { ...attribute, at: whole }, dimension)
        : badDimension(array, whole, attribute, []),
    ];
  };
  return [ofDimension(array, prefix, attribute), { kind: "applicable", cost: Cost.LessPreferred, apply }];
}

function badDimension({ indexes }: ArrayShape, at: Span, { prefix, scope }: Attribute, others: Operand[]): Meaning {
  const message = `the dimension must be a static number in 1 .. ${indexes.length}`;
  return mistake(() => reportError(scope, "invalid-attribute", at, message, { rm: "3.6.2(1)" }), [prefix, ...others]);
}

function ofDimension(
  array: ArrayShape,
  pending: PendingPrefix,
  { name, at, scope }: Attribute,
  argument?: Expression,
): Meaning {
  const dimension = Number(argument?.value ?? 1);
  const index = array.indexes[dimension - 1].type;
  if (name === "range") {
    const build = (): Range => {
      const prefix = pending.build();
      if (prefix.kind === "value" || prefix.kind === "subtype")
        return { kind: "arrayRange", at, type: index, prefix, dimension };
      const nothing = unknownExpression(at, [], scope);
      return { kind: "bounds", at, type: index, low: nothing, high: nothing };
    };
    return { kind: "range", cost: 0, type: index, build };
  }
  const type = name === "length" ? scope.standard.universalInteger.type : index;
  return valueOfType(type, () =>
    valued({ kind: "attribute", at, type, name, prefix: pending.build(), arguments: argument ? [argument] : [] }),
  );
}
