// New objects: a value that is built in place or copied, and so belongs to whoever asked for it (RM 7.6(17)).
import type { Expression, ExpressionOf, Subtype, Type } from "../../semantics/model";
import { isClassWide, isElementary, isLimited, isTagged } from "../../semantics/queries";
import { arrayAggregate } from "../composites/array-aggregates";
import { hasElementaryComponents } from "../composites/arrays";
import { fixesDiscriminants, isMutable } from "../composites/fields";
import { controlling, hasControlledParts } from "../composites/lifetimes";
import { copyOf, partsOf } from "../composites/operations";
import { deltaAggregate, recordAggregate } from "../composites/record-aggregates";
import type { Context, HomeSource } from "../core/context";
import type { Code } from "../core/text";
import { iterate } from "../statements/iteration";
import { callStatement, functionCall } from "../subprograms/calls";
import { applicableBounds, checked, knownOf } from "../subtypes/checks";
import type { BoundsCode } from "../subtypes/constraints";
import { qualification } from "./conversions";
import { dependent, value } from "./expression";

type Construction = ExpressionOf<"call" | "record" | "array" | "delta" | "container">;

/** The object that a function call or an aggregate makes. */
export function constructed(cx: Context, expression: Construction, home: HomeSource, bounds?: BoundsCode[]): Code {
  switch (expression.kind) {
    case "call":
      return functionCall(cx, expression, home);
    case "record":
      return recordAggregate(cx, expression, home);
    case "array":
      return arrayAggregate(cx, expression, home, bounds);
    case "delta":
      return deltaAggregate(cx, expression, home);
    case "container":
      return containerAggregate(cx, expression, home);
  }
}

function containerAggregate(
  cx: Context,
  { container, empty, steps, type }: ExpressionOf<"container">,
  home: HomeSource,
): Code {
  return cx.inline((inner) => {
    const start = `${inner.variable(container)} = ${freshValue(inner, empty, type, home)};\n`;
    const additions = steps.map(({ iteration, add }) =>
      iteration ? iterate(inner, iteration, (body) => callStatement(body, add)) : callStatement(inner, add),
    );
    return `${start}${additions.join("")}return ${inner.name(container)};\n`;
  });
}

/** A new object of type `type` that has the expression's value. */
export function freshValue(
  cx: Context,
  expression: Expression,
  type: Type,
  home: HomeSource,
  bounds?: BoundsCode[],
): Code {
  if (isElementary(type)) return value(cx, expression);
  if (cx.bindings.has(expression)) return duplicate(cx, value(cx, expression), type, home);
  switch (expression.kind) {
    case "call":
    case "record":
    case "array":
    case "delta":
    case "container":
      return constructed(cx, expression, home, bounds);
    case "qualified":
      return qualification(cx, expression, (operand, own) => freshValue(cx, operand, type, home, own));
    case "if":
    case "case":
    case "declare":
      return dependent(cx, expression, (inner, result) => freshValue(inner, result, type, home, bounds));
    case "raise":
      return value(cx, expression);
    case "conversion": {
      const widens = isTagged(type) && isClassWide(expression.type) && !isClassWide(expression.operand.type);
      if (isLimited(type) || (widens && expression.implicit)) return freshValue(cx, expression.operand, type, home);
      break;
    }
    case "operator":
      if (hasElementaryComponents(expression.type)) return value(cx, expression);
  }
  return duplicate(cx, value(cx, expression, bounds), type, home);
}

/** A copy of the value `code`, adjusted. */
export function duplicate(cx: Context, code: Code, type: Type, home: HomeSource): Code {
  const copy = copyOf(cx, code, type);
  return hasControlledParts(cx, type)
    ? controlling(cx, `adjustCopy(k, ${home()}, ${copy}, ${partsOf(cx, type)})`)
    : copy;
}

/** The initial value of an object or component of the subtype. */
export function initialValue(cx: Context, expression: Expression, subtype: Subtype, home: HomeSource): Code {
  const fresh = freshValue(cx, expression, subtype.type, home, applicableBounds(cx, subtype));
  const code = checked(cx, fresh, subtype, knownOf(expression));
  return isMutable(subtype.type) ? markConstrained(cx, code, fixesDiscriminants(subtype)) : code;
}

export function markConstrained(cx: Context, record: Code, constrained: boolean): Code {
  return cx.after(record, (name) => `${name}.$constrained = ${Number(constrained)}`);
}
