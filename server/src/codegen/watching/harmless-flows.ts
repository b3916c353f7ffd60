// The steps through which a value may flow without deciding anything: none can raise, but by a late overflow.
import type { Call, Expression, Subprogram, Subtype, Type } from "../../semantics/model";
import {
  constraintOf,
  fullName,
  isArray,
  isDiscrete,
  isFixed,
  isModular,
  isNamed,
  isScalar,
  predicatedSubtypesOf,
  rangeOf,
  shapeOf,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { isText } from "../expressions/strings";
import { isImageAttribute } from "../scalars/images";
import {
  asRational,
  baseInterval,
  INT32,
  type Interval,
  intervalOf,
  isFloating,
  isInside,
  staticInterval,
} from "../scalars/numbers";
import { isWide, overflowsSoon } from "./overflow";

export function isTime(type: Type): boolean {
  return isNamed(type, "ada.real_time.time") || isNamed(type, "ada.calendar.time");
}

/** The expanded name, in lower case, of the library subprogram that is called; else "". */
export function libraryNameOf({ callee }: Call): string {
  const subprogram: Subprogram | false = callee.kind === "subprogram" && ultimateSubprogramOf(callee.subprogram);
  if (!subprogram || !subprogram.at.source.predefined) return "";
  const instance = subprogram.owner?.kind === "package" ? subprogram.owner.instance : undefined;
  return (instance ? `${fullName(instance.generic)}.${subprogram.name}` : fullName(subprogram)).toLowerCase();
}

function valuesOf(source: Expression): Interval {
  const whole = intervalOf(source);
  if (source.kind !== "attribute" || !isWide(source.type) || !/^(succ|max|min)$/.test(source.name)) return whole;
  // None of these is less than all its operands.
  return { ...whole, low: source.arguments.map((each) => valuesOf(each).low).reduce((a, b) => (a < b ? a : b)) };
}

/** Whether every value of `source` is one of the subtype, unless a count has grown past two thousand million. */
export function fits(source: Expression, subtype: Subtype): boolean {
  const { type } = subtype;
  if (predicatedSubtypesOf(subtype).length > 0) return false;
  if (isArray(type)) return isText(type) && !constraintOf(subtype);
  if (!isScalar(type)) return false;
  if (isFloating(type)) return !rangeOf(subtype);
  const target = staticInterval(subtype);
  if (!target) return false;
  const isCounted = !isFloating(source.type) && (source.type === type || !(isFixed(type) || isFixed(source.type)));
  const values = isCounted ? valuesOf(source) : baseInterval(type);
  const isRoomy = target.high >= INT32.high && (target.low <= values.low || target.low <= INT32.low);
  return isRoomy || (isCounted && isInside(values, target));
}

function isNonzero({ value }: Expression): boolean {
  return value !== undefined && typeof value !== "string" && asRational(value).numerator !== 0n;
}

function isStep(expression: Expression): boolean {
  const steps = expression.kind === "attribute" && ["succ", "pred"].includes(expression.name);
  return steps && isDiscrete(expression.type) && isWide(expression.type);
}

const TIME_ARITHMETIC =
  /^ada\.(real_time|calendar(\.formatting)?)\.("[-+*]"|to_duration|to_time_span|\w*seconds|minutes|year|month|day|hour|minute|second|image)$/;

/** The operands that flow on into the value of `expression`; undefined if it is not such a step. */
export function sourcesOf(expression: Expression): readonly Expression[] | undefined {
  switch (expression.kind) {
    case "operator": {
      const { operator, operands, type } = expression;
      if (overflowsSoon(expression)) return undefined;
      const divides = ["/", "mod", "rem"].includes(operator) && (isFloating(type) || isNonzero(operands[1]));
      const joins = operator === "&" && isText(type);
      return divides || joins || ["+", "-", "*", "abs"].includes(operator) ? operands : undefined;
    }
    case "if": {
      const { branches, otherwise, type } = expression;
      return isScalar(type) && otherwise ? [...branches.map(({ result }) => result), otherwise] : undefined;
    }
    case "conversion":
    case "qualified": {
      const { operand, subtype } = expression;
      return shapeOf(subtype.type).kind === "universal" || fits(operand, subtype) ? [operand] : undefined;
    }
    case "attribute": {
      const { name, prefix, arguments: operands } = expression;
      if (isStep(expression) || name === "max" || name === "min") return operands;
      const shown = prefix.kind === "value" ? [prefix.expression] : operands;
      const isOwnImage = ({ type }: Expression): boolean => isScalar(type) && !type.aspects.has("put_image");
      return isImageAttribute(name) && shown.every(isOwnImage) ? shown : undefined;
    }
    case "call": {
      const name = libraryNameOf(expression);
      const operands = expression.arguments.map(({ value }) => value);
      const divides = name === 'ada.real_time."/"' && isNonzero(operands[1]);
      return divides || TIME_ARITHMETIC.test(name) || name === "ada.strings.fixed.trim" ? operands : undefined;
    }
    default:
      return undefined;
  }
}

export function mayOverflow(expression: Expression): boolean {
  const counts =
    isStep(expression) || (expression.kind === "operator" && ["+", "-", "*"].includes(expression.operator));
  if (counts && !isFloating(expression.type) && !isModular(expression.type)) return true;
  return sourcesOf(expression)?.some(mayOverflow) ?? false;
}
