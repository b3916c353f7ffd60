// Tells a counter, which overflows only after a great many rounds, from a value that may do so soon.
import type { Expression, ExpressionOf, Type } from "../../semantics/model";
import { isDiscrete, isModular } from "../../semantics/queries";
import { baseInterval, exactInterval, INT32, type Interval, intervalOf, isInside } from "../scalars/numbers";

/** A step or a factor is small if this many of it fit in its type. */
const LEAST_ROUNDS = 2n ** 16n;

function magnitudeOf({ low, high }: Interval): bigint {
  return -low > high ? -low : high;
}

function isSigned(type: Type): boolean {
  return isDiscrete(type) && !isModular(type);
}

export function isWide(type: Type): boolean {
  return isInside(INT32, baseInterval(type));
}

function isSmall(operand: Expression, type: Type): boolean {
  return magnitudeOf(intervalOf(operand)) * LEAST_ROUNDS <= baseInterval(type).high;
}

function canOverflow(operation: ExpressionOf<"operator">): boolean {
  return isSigned(operation.type) && !isInside(exactInterval(operation), baseInterval(operation.type));
}

/** Whether the operation can overflow although each counter in it has not got far. */
export function overflowsSoon(operation: ExpressionOf<"operator">): boolean {
  const { operator, operands, type } = operation;
  if (!["+", "-", "*"].includes(operator) || !canOverflow(operation)) return false;
  if (!isWide(type)) return true;
  if (operator === "*") return !operands.some((each) => isSmall(each, type));
  return operands.some(isLargeStep);
}

export function isLargeStep(step: Expression): boolean {
  return step.value !== undefined && isSigned(step.type) && isWide(step.type) && !isSmall(step, step.type);
}

/** Whether a counter that starts from this value has little room left. */
export function isNearLimit(start: Expression): boolean {
  if (start.value === undefined || !isSigned(start.type) || !isWide(start.type)) return false;
  return magnitudeOf(intervalOf(start)) * 2n > baseInterval(start.type).high;
}

/** Those of times and spans are functions of the library. */
function operatorOf(value: Expression): string | undefined {
  if (value.kind === "operator") return value.operator;
  const callee = value.kind === "call" ? value.callee : undefined;
  return callee?.kind === "subprogram" ? /^"(.+)"$/.exec(callee.subprogram.name)?.[1] : undefined;
}

/**
 * How many times over `value` counts what `isFedBack` accepts. A variable that is fed back twice doubles.
 * @param sourcesOf the operands that flow on into a value
 */
export function gainOf(
  value: Expression,
  isFedBack: (name: Expression) => boolean,
  sourcesOf: (value: Expression) => readonly Expression[] | undefined,
): number {
  const sources = sourcesOf(value);
  if (!sources) return Number(isFedBack(value));
  const gains = sources.map((each) => gainOf(each, isFedBack, sourcesOf));
  const gain = gains.reduce((sum, each) => sum + each, 0);
  const operator = operatorOf(value);
  if (operator === undefined) return Math.max(0, ...gains);
  if (isModular(value.type) || ["mod", "rem", "&"].includes(operator)) return 0;
  if (operator === "/") return gain / 2;
  return operator === "*" ? 2 * gain : gain;
}
