// Predefined equality (RM 4.5.2), which composes the primitive equality of record components.
import type { Expression, ExpressionOf, Subprogram, Type } from "../../semantics/model";
import {
  componentsIn,
  componentsOf,
  discriminantsOf,
  isAbstractSubprogram,
  isArray,
  isBoolean,
  isClassWide,
  isElementary,
  isInterface,
  isLimited,
  isTagged,
  parentOf,
} from "../../semantics/queries";
import type { Callable } from "../core/compilation";
import type { Context } from "../core/context";
import { allOf, type Code } from "../core/text";
import { value } from "../expressions/expression";
import { entryPointOf } from "../subprograms/bodies";
import { arrayShapeOf, hasElementaryComponents } from "./arrays";
import { type Field, fieldOf, presence, storedDiscriminantsOf } from "./fields";
import { typeOperation } from "./operations";
import { callTagOperation } from "./tags";

/** Whether it is a "=" with the profile of the predefined one of `type`. */
export function isEqualityOf(subprogram: Subprogram, type: Type): boolean {
  const { name, parameters, result } = subprogram;
  const operands = parameters.length === 2 && parameters.every(({ subtype }) => subtype.type === type);
  return name === '"="' && operands && result !== undefined && isBoolean(result.type);
}

/** RM 3.4(17): a nonlimited record extension does not inherit "=", but builds its predefined one on it. */
export function isIncorporated(subprogram: Subprogram): boolean {
  const type = subprogram.parameters[0]?.subtype.type;
  const inherited = subprogram.implementation.kind === "inherited";
  return inherited && type !== undefined && isEqualityOf(subprogram, type) && isTagged(type) && !isLimited(type);
}

/** A condition on two values of one type. */
export function equality(cx: Context, left: Code, right: Code, type: Type): Code {
  if (isElementary(type)) return `(${left} === ${right})`;
  if (isArray(type) && hasElementaryComponents(type)) return `equalArrays(${left}, ${right})`;
  if (!isClassWide(type)) return cx.call(comparing(cx, type), left, right);
  return cx.holding(left, (a) =>
    cx.holding(right, (b) => `(${a}.$tag === ${b}.$tag && ${callTagOperation(cx, "equal", `${a}.$tag`, a, b)})`),
  );
}

/** RM 4.5.2(28.1): a membership test on a limited type uses its primitive "=", even if it is no record. */
export function membershipEquality(cx: Context, left: Code, right: Code, type: Type): Code {
  const own = isArray(type) && isLimited(type) ? type.primitives.find((each) => isEqualityOf(each, type)) : undefined;
  return own ? cx.call(entryPointOf(cx, own), left, right) : equality(cx, left, right, type);
}

/** The user's "=" of a record type, which takes the place of the predefined one everywhere (RM 4.5.2(14.1)). */
export function primitiveEqualityOf(type: Type): Subprogram | undefined {
  if (isArray(type) || isElementary(type)) return undefined;
  return type.primitives.find((each) => isEqualityOf(each, type) && !isIncorporated(each));
}

const keptPredefined = new WeakSet<Expression>();

/** For a call of a renaming that comes before the user's "=" (RM 8.5.4(8)). */
export function keepPredefined(operation: Expression): void {
  keptPredefined.add(operation);
}

export function keptEquality(cx: Context, operation: ExpressionOf<"operator">): Code | undefined {
  if (!keptPredefined.has(operation)) return undefined;
  const { type } = operation.operands[0];
  const compare = typeOperation(
    cx,
    type,
    "predefinedEqual",
    ["left", "right"],
    (inner) => `return ${recordEquality(inner, type)};\n`,
  );
  return cx.call(compare, ...operation.operands.map((operand) => value(cx, operand)));
}

/** The primitive "=" of a record type, or the predefined one of an array type. */
export function comparing(cx: Context, type: Type): Callable {
  const own = primitiveEqualityOf(type);
  if (own && !isAbstractSubprogram(own)) return entryPointOf(cx, own);
  return typeOperation(cx, type, "equal", ["left", "right"], (inner) => {
    if (own) return `raise(PROGRAM_ERROR, "the equality of the type is abstract", k.site);\n`;
    if (!isArray(type)) return `return ${recordEquality(inner, type)} ? 1 : 0;\n`;
    const { component } = arrayShapeOf(type);
    const same = equality(inner, "left.data[left.offset + i]", "right.data[right.offset + i]", component.type);
    const loop = `for (let i = 0; i < left.length; i++) if (!${same}) return 0;\n`;
    return `if (left.length + right.length > 0 && !sameLengths(left, right)) return 0;\n${loop}return 1;\n`;
  });
}

function recordEquality(cx: Context, type: Type): Code {
  const compare = (field: Field): Code => {
    const same = equality(cx, `left.${fieldOf(field)}`, `right.${fieldOf(field)}`, field.subtype.type);
    const present = presence(cx, "left", field);
    return present === "true" ? same : `(!${present} || ${same})`;
  };
  const parent = parentOf(type);
  if (!parent || !isTagged(type) || isInterface(parent)) {
    return allOf([...storedDiscriminantsOf(type), ...componentsOf(type)].map(compare));
  }
  const discriminants = discriminantsOf(type).filter(({ of }) => of === type);
  const added = type.shape.kind === "record" ? componentsIn(type.shape.list) : [];
  return allOf([equality(cx, "left", "right", parent), ...[...discriminants, ...added].map(compare)]);
}
