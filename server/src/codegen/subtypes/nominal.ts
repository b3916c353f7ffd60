// What the form of an expression says about its value: its nominal subtype (RM 3.3(23)), and whether it is an object.
import type { Callee, Expression, Profile, Subtype } from "../../semantics/model";
import { constraintOf, designatedOf, rootOf, shapeOf, ultimateSubprogramOf } from "../../semantics/queries";
import { isName } from "../expressions/names";
import { isUnion } from "../representation/unions";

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
    case "attribute":
      // GNAT makes no check on it.
      return expression.name === "invalid_value" && expression.prefix.kind === "subtype"
        ? expression.prefix.subtype
        : undefined;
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

export function isConstantView(name: Expression): boolean {
  if (name.kind === "object") return name.object.renames ? isConstantView(name.object.renames) : name.object.constant;
  if (name.kind === "component" || name.kind === "index") return isConstantView(name.prefix);
  return name.kind === "conversion" ? isConstantView(name.operand) : !isName(name);
}

/** RM 3.10(9), 4.8(6): what an access value designates keeps its discriminants, unless a partial view hides them. */
export function isConstrainedOnHeap(designated: Subtype): boolean {
  const partial = rootOf(designated.type).partialView ?? designated.type.partialView;
  const hidden = partial !== undefined && partial.discriminants.length === 0 && !partial.unknownDiscriminants;
  return !hidden || constraintOf(designated) !== undefined;
}

/** RM 4.1(9), 4.6(54): no assignment through this view changes discriminants, even where the object's own name could. */
export function isConstrainedDereference(name: Expression): boolean {
  if (name.kind === "object" && name.object.renames) return isConstrainedDereference(name.object.renames);
  const designated =
    name.kind === "dereference" && !name.at.source.predefined ? designatedOf(name.prefix.type) : undefined;
  return designated !== undefined && !isUnion(designated.type) && isConstrainedOnHeap(designated);
}
