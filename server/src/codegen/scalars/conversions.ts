// Conversions between scalar types (RM 4.6(29-35)), before the check against the target subtype.
import type { Expression, Type } from "../../semantics/model";
import { isFixed, isUniversal } from "../../semantics/queries";
import type { Context } from "../core/context";
import { type Code, whole } from "../core/text";
import { value } from "../expressions/expression";
import { inBase, isScaling, ratioTo, scaledTo } from "./arithmetic";
import {
  baseInterval,
  type Interval,
  intervalOf,
  isDecimal,
  isFloating,
  isNarrow,
  isSingle,
  roundedTo,
  smallOf,
} from "./numbers";

export interface Converted {
  readonly code: Code;
  /** Where the value is known to lie. It may be outside the target's base range. */
  readonly interval?: Interval;
}

/** @param rounded whether a fixed point result is rounded, as by S'Round, and not truncated */
export function convertedScalar(cx: Context, operand: Expression, target: Type, rounded = false): Converted {
  if (operand.kind === "operator" && isScaling(operand) && isUniversal(operand.type))
    return inTarget(scaledTo(cx, operand, target, rounded), target);
  const converted = convertScalar(cx, value(cx, operand), operand.type, target, rounded);
  return keepsCount(operand.type, target) ? { code: converted.code, interval: intervalOf(operand) } : converted;
}

function keepsCount(source: Type, target: Type): boolean {
  const [from, to] = [smallOf(source), smallOf(target)];
  const sameScale = from.numerator === to.numerator && from.denominator === to.denominator;
  return sameScale && !isFloating(source) && !isFloating(target);
}

function inTarget(code: Code, target: Type): Converted {
  return { code, interval: isFloating(target) ? undefined : baseInterval(target) };
}

export function convertScalar(cx: Context, code: Code, source: Type, target: Type, rounded = false): Converted {
  if (keepsCount(source, target)) return { code, interval: baseInterval(source) };
  const site = cx.site();
  if (isFloating(source)) {
    if (isFloating(target)) return { code: isSingle(source) ? code : roundedTo(target, code) };
    const { numerator, denominator } = smallOf(target);
    const count = isFixed(target)
      ? `floatToFixed(${code}, ${whole(numerator)}, ${whole(denominator)}, ${rounded || !isDecimal(target)}, ${site})`
      : `floatToInteger(${code}, ${site})`;
    return inTarget(inBase(cx, count, target, undefined), target);
  }
  if (isFloating(target) && !isFixed(source))
    return { code: roundedTo(target, isNarrow(source) ? code : `Number(${code})`) };
  return inTarget(ratioTo(cx, { top: code, bottom: "1", scale: smallOf(source) }, target, rounded, site), target);
}
