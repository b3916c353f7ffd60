// The storage and bounds of arrays (RM 3.6), and the operators that only arrays have (RM 4.5).
import type { ArrayShape, AttributePrefix, Expression, ExpressionOf, Type } from "../../semantics/model";
import { constraintOf, designatedOf, isElementary, isScalar, rootOf, shapeOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import type { Code } from "../core/text";
import { value } from "../expressions/expression";
import { dereferenced } from "../expressions/names";
import { baseInterval, INT32, isFloating, isInside, isNarrow } from "../scalars/numbers";
import { constrainedTo, valueFor } from "../subtypes/checks";
import { type BoundsCode, indexBounds, subtypeBounds } from "../subtypes/constraints";
import { asView } from "../watching/privacy";

export function arrayShapeOf(type: Type): ArrayShape {
  return shapeOf(type) as ArrayShape;
}

/** The `Storage` that holds the components. */
export function storageOf(arrayType: Type): Code {
  const { type } = arrayShapeOf(arrayType).component;
  if (!isScalar(type)) return "ofObjects";
  if (isFloating(type)) return "ofFloats";
  const range = baseInterval(type);
  if (isInside(range, { low: 0n, high: 0xffn })) return "ofBytes";
  if (isInside(range, { low: 0n, high: 0xffffn })) return "ofUint16";
  if (isInside(range, INT32)) return "ofInt32";
  return isNarrow(type) ? "ofUint32" : "ofWholes";
}

export function hasElementaryComponents(arrayType: Type): boolean {
  return isElementary(arrayShapeOf(arrayType).component.type);
}

/** The `first, last, inner` that the run-time operations take. */
export function boundsArguments([outer, ...inner]: readonly BoundsCode[]): string {
  const rest = inner.map(({ first, last }) => `${first}, ${last}`).join(", ");
  return `${outer.first}, ${outer.last}${inner.length > 0 ? `, [${rest}]` : ""}`;
}

export function arrayBounds(array: Code, dimension: number): BoundsCode {
  if (dimension === 1) return { first: `${array}.first`, last: `${array}.last` };
  return { first: `${array}.inner[${2 * dimension - 4}]`, last: `${array}.inner[${2 * dimension - 3}]` };
}

export function allBounds(array: Code, type: Type): BoundsCode[] {
  return arrayShapeOf(type).indexes.map((_, position) => arrayBounds(array, position + 1));
}

/** The bounds of the array or constrained array subtype that an attribute's prefix denotes. */
export function boundsOfPrefix(cx: Context, prefix: AttributePrefix, dimension: number, effects: Code[]): BoundsCode {
  if (prefix.kind === "value") {
    const { expression } = prefix;
    const code = value(cx, asView(cx, expression));
    return arrayBounds(cx.hold(designatedOf(expression.type) ? dereferenced(cx, code) : code, effects), dimension);
  }
  const bounds = prefix.kind === "subtype" ? indexBounds(cx, prefix.subtype) : undefined;
  return bounds?.[dimension - 1] ?? { first: cx.refuse(cx.at, "the bounds of an unconstrained subtype"), last: "0" };
}

/** Where in `array.data` the component lies. */
export function positionOf(cx: Context, array: Code, { prefix, indexes, at }: ExpressionOf<"index">): Code {
  const codes = indexes.map((index) => value(cx, index)).join(", ");
  const narrow = arrayShapeOf(prefix.type).indexes.every(({ type }) => isNarrow(type));
  if (!narrow || indexes.length > 2) return `atAny(${array}, [${codes}], ${cx.site(at)})`;
  return `${indexes.length === 1 ? "at" : "atTwo"}(${array}, ${codes}, ${cx.site(at)})`;
}

/** The operands of a chain of concatenations that all give `type`. */
export function concatenatedOperands(expression: Expression): Expression[] {
  const operands: Expression[] = [];
  let left = expression;
  while (left.kind === "operator" && left.operator === "&" && left.type === expression.type) {
    operands.push(left.operands[1]);
    left = left.operands[0];
  }
  return [left, ...operands.reverse()];
}

/** A new array that shares its composite components with the operands. */
export function concatenation(cx: Context, operation: ExpressionOf<"operator">): Code {
  const { type } = operation;
  const { indexes, component } = arrayShapeOf(type);
  const { first, last } = subtypeBounds(cx, indexes[0]);
  const [storage, site] = [storageOf(type), cx.site(operation.at)];
  const restarts = constraintOf(rootOf(type).firstSubtype) !== undefined;
  const arrays = concatenatedOperands(operation).map((operand) => {
    if (rootOf(operand.type) === rootOf(type)) return value(cx, operand);
    const start = constrainedTo(cx, first, indexes[0]);
    return `arrayOf(${storage}, ${start}, [${valueFor(cx, operand, component)}])`;
  });
  return arrays.reduce(
    (left, right) => `concatenate(${storage}, ${left}, ${right}, ${restarts}, ${first}, ${last}, ${site})`,
  );
}

const COMBINATIONS: Record<string, Code> = { and: "a & b", or: "a | b", xor: "a ^ b", not: "a ^ 1" };

export function logicalOnArrays(cx: Context, { operator, operands, type, at }: ExpressionOf<"operator">): Code {
  const result = constrainedTo(cx, `(${COMBINATIONS[operator]})`, arrayShapeOf(type).component);
  return cx.holding(value(cx, operands[0]), (left) => {
    const right = operands.length > 1 ? value(cx, operands[1]) : left;
    return `combineArrays(${left}, ${right}, (a, b) => ${result}, ${cx.site(at)})`;
  });
}
