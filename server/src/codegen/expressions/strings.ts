// String literals (RM 4.2), and strings as the host's own text, which needs no array.
import { characterText } from "../../../../runtime/src/values/arrays";
import type { Expression, ExpressionOf, Type } from "../../semantics/model";
import { isArray, shapeOf } from "../../semantics/queries";
import { positionalBounds } from "../composites/array-aggregates";
import { arrayShapeOf, concatenatedOperands, storageOf } from "../composites/arrays";
import type { Context } from "../core/context";
import { type Code, quoted, sequence, whole } from "../core/text";
import { imageAttribute, isImageAttribute } from "../scalars/images";
import { isInside, staticInterval } from "../scalars/numbers";
import { builtinText } from "../subprograms/calls";
import { constrainedTo } from "../subtypes/checks";
import type { BoundsCode } from "../subtypes/constraints";
import { value } from "./expression";

/** An array of one of Standard's character types. */
export function isText(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "array" && shape.indexes.length === 1 && shapeOf(shape.component.type).kind === "character";
}

export function arrayOfText(text: Code, type: Type): Code {
  return `fromText(${text}, ${storageOf(type)})`;
}

/** The literal's array is shared, and must be copied by whoever keeps it. */
export function stringLiteral(cx: Context, { positions, type }: ExpressionOf<"string">, bounds?: BoundsCode[]): Code {
  const { indexes, component } = arrayShapeOf(type);
  const index = indexes.at(-1)!;
  const extremes =
    positions.length === 0
      ? []
      : [positions.reduce((a, b) => Math.min(a, b)), positions.reduce((a, b) => Math.max(a, b))];
  const checks = extremes.flatMap((position) => {
    const interval = { low: BigInt(position), high: BigInt(position) };
    const check = constrainedTo(cx, `${position}`, component, { interval });
    return check === `${position}` ? [] : [check];
  });
  const literal = (first: Code): Code =>
    cx.program.constant(`fromText(${quoted(positions.map(characterText).join(""))}, ${storageOf(type)}, ${first})`);
  const limits = staticInterval(index);
  const usual = limits && { low: limits.low, high: limits.low + BigInt(positions.length - 1) };
  if (
    usual &&
    positions.length > 0 &&
    isInside(usual, limits) &&
    (bounds?.[0].first ?? whole(usual.low)) === whole(usual.low)
  ) {
    return sequence(...checks, literal(whole(usual.low)));
  }
  const { first, last } = positionalBounds(cx, index, `${positions.length}`, bounds?.[0]);
  // RM 4.2(11): a null literal needs a value before its first bound.
  const predecessor =
    positions.length === 0
      ? [constrainedTo(cx, last, index.type.baseSubtype, { interval: { low: -(2n ** 200n), high: 0n } })]
      : [];
  return sequence(...checks, ...predecessor, `slide(${literal("1")}, ${cx.site()}, ${first}, ${last})`);
}

/** The characters of a string or of a single character. */
export function hostText(cx: Context, expression: Expression): Code {
  if (!isArray(expression.type) && expression.kind !== "raise") return `characterText(${value(cx, expression)})`;
  if (expression.kind === "string") return quoted(expression.positions.map(characterText).join(""));
  if (expression.kind === "operator" && expression.operator === "&") {
    return `(${concatenatedOperands(expression)
      .map((operand) => hostText(cx, operand))
      .join(" + ")})`;
  }
  if (expression.kind === "attribute" && isImageAttribute(expression.name)) return imageAttribute(cx, expression);
  return (expression.kind === "call" && builtinText(cx, expression)) || `toText(${value(cx, expression)})`;
}
