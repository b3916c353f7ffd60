// Type conversions and qualified expressions (RM 4.6, 4.7). A composite value is converted as a view.
import type { Expression, ExpressionOf, Subtype, Type } from "../../semantics/model";
import {
  constraintOf,
  designatedOf,
  isAccess,
  isArray,
  isClassWide,
  isDescendant,
  isElementary,
  isScalar,
  isTagged,
  rootOf,
  shapeOf,
} from "../../semantics/queries";
import { allBounds, arrayShapeOf } from "../composites/arrays";
import { tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, require, sequence } from "../core/text";
import { convertedScalar, convertScalar } from "../scalars/conversions";
import { conversionInvariantCheck } from "../subprograms/invariants";
import { applicableBounds, checked, constraintFailure, knownOf } from "../subtypes/checks";
import { boundsCheck, type BoundsCode } from "../subtypes/constraints";
import { predicateCheck } from "../subtypes/predicates";
import { accessibilityCheck, levelOfAccess } from "./accessibility";
import { value } from "./expression";

export function conversion(outer: Context, { operand, subtype, at, implicit }: ExpressionOf<"conversion">): Code {
  const cx = at.source.predefined ? outer : outer.with({ at });
  const { type } = subtype;
  let code: Code;
  if (isScalar(type)) {
    const { code: converted, interval } = convertedScalar(cx, operand, type);
    code = checked(cx, converted, subtype, { interval });
  } else {
    const level = isAccess(type) ? accessibilityCheck(cx, levelOfAccess(cx, operand), type) : "";
    const source = level
      ? cx.after(value(cx, operand), (name) => `(${name} === null || ${level})`)
      : value(cx, operand);
    code = convertValue(cx, source, operand.type, subtype);
  }
  return implicit || type === operand.type
    ? code
    : cx.after(code, (name) => conversionInvariantCheck(cx, name, operand.type, type));
}

/** Converts a value that has been computed. */
export function convertValue(cx: Context, code: Code, source: Type, subtype: Subtype): Code {
  const { type } = subtype;
  if (isScalar(type)) {
    const { code: converted, interval } = convertScalar(cx, code, source, type);
    return checked(cx, converted, subtype, { interval });
  }
  if (source === type) return checked(cx, code, subtype);
  return checked(
    cx,
    cx.after(code, (name) => conversionCheck(cx, name, source, subtype)),
    subtype,
  );
}

function conversionCheck(cx: Context, name: Code, source: Type, subtype: Subtype): Code {
  const { type } = subtype;
  if (isArray(type)) {
    if (constraintOf(subtype) || !isArray(source)) return "";
    const { indexes } = arrayShapeOf(type);
    // RM 4.6(38): even the bounds of a null array are converted to the index type.
    const converted = (bound: Code, at: number): Code => {
      const from = arrayShapeOf(source).indexes[at].type;
      return rootOf(from) === rootOf(indexes[at].type)
        ? ""
        : convertValue(cx, bound, from, indexes[at].type.baseSubtype);
    };
    return sequence(
      ...allBounds(name, type).flatMap((bounds, at) => [
        converted(bounds.first, at),
        converted(bounds.last, at),
        boundsCheck(cx, bounds, indexes[at]),
      ]),
    );
  }
  if (isTagged(type)) return classCheck(cx, name, source, type);
  const [from, to] = [designatedOf(source), designatedOf(type)];
  if (!from || !to || isElementary(to.type)) return "";
  const checks = sequence(classCheck(cx, name, from.type, to.type), from === to ? "" : constraintFailure(cx, name, to));
  return checks && `(${name} === null || ${checks})`;
}

/** RM 4.6(42, 50). */
function classCheck(cx: Context, name: Code, source: Type, target: Type): Code {
  if (!isClassWide(source) || isDescendant(source, target)) return "";
  return `checkClass(${name}, ${tagOfType(cx, target)}, ${cx.site()})`;
}

/** RM 4.7(4): the operand must belong to the subtype as it is, so an array does not slide. */
export function qualification(
  cx: Context,
  { operand, subtype }: ExpressionOf<"qualified">,
  evaluate: (operand: Expression, bounds: BoundsCode[] | undefined) => Code,
): Code {
  const code = evaluate(operand, applicableBounds(cx, subtype));
  if (shapeOf(subtype.type).kind !== "array") {
    const exact = isClassWide(operand.type) && !isClassWide(subtype.type);
    const tagged = (name: Code): Code =>
      require(`(${name}.$tag === ${tagOfType(cx, subtype.type)})`, `tagError(${cx.site()})`);
    return checked(cx, exact ? cx.after(code, tagged) : code, subtype, knownOf(operand));
  }
  return cx.after(code, (name) => sequence(constraintFailure(cx, name, subtype), predicateCheck(cx, name, subtype)));
}
