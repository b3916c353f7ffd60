// What the form of an expression says about its value: its nominal subtype (RM 3.3(23)), and whether it is an object.
import type { Callee, Expression, Profile, Subtype } from "../../semantics/model";
import { designatedOf, shapeOf, ultimateSubprogramOf } from "../../semantics/queries";

export function nominalSubtypeOf(expression: Expression): Subtype | undefined {
  switch (expression.kind) {
    case "object": {
      // RM 8.5.1(6): the constraints are those of the renamed object, whatever the renaming says.
      const { renames, subtype } = expression.object;
      return renames ? nominalSubtypeOf(renames) : subtype;
    }
    case "component":
      return expression.component.subtype;
    case "index": {
      const shape = shapeOf(expression.prefix.type);
      return shape.kind === "array" ? shape.component : undefined;
    }
    case "dereference":
      return designatedOf(expression.prefix.type);
    case "conversion":
    case "qualified":
      return expression.subtype;
    case "call":
      return actualProfileOf(expression.callee)?.result;
    default:
      return undefined;
  }
}

/** RM 8.5.4(7): the subtypes are those of the subprogram that runs, whatever a renaming says. */
function actualProfileOf(callee: Callee): Profile | undefined {
  if (callee.kind === "access") return callee.profile;
  if (callee.kind !== "subprogram") return undefined;
  const subprogram = ultimateSubprogramOf(callee.subprogram);
  const { implementation } = subprogram;
  return implementation.kind === "renaming" ? actualProfileOf(implementation.target) : subprogram;
}

/** The expression under any qualifications and implicit conversions. */
export function unwrapped(expression: Expression): Expression {
  const wraps = expression.kind === "qualified" || (expression.kind === "conversion" && expression.implicit);
  return wraps ? unwrapped(expression.operand) : expression;
}
