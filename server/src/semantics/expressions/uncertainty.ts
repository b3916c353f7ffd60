/** Whether something that is not static here might be, if all that it depends on could be seen. */
import type { Choice, Expression, ObjectEntity, Range, Subtype } from "../model";
import { isUnknown } from "../queries";

/** False only for an expression that reads a variable, a parameter or a function for sure. */
export function hasUnknownParts(node: Expression): boolean {
  return hasUnknownPartsBeyond(node, new Set());
}

/** `seen` holds the constants that were followed already. */
function hasUnknownPartsBeyond(node: Expression, seen: Set<ObjectEntity>): boolean {
  if (node.value !== undefined) return false;
  if (isUnknown(node.type)) return true;
  switch (node.kind) {
    case "object": {
      const { role, constant, initial, renames, subtype } = node.object;
      if (role !== "declared" || !constant || seen.has(node.object)) return false;
      seen.add(node.object);
      const given = initial ?? renames;
      return given !== undefined && (hasUnknownPartsBeyond(given, seen) || hasUnknownBounds(subtype));
    }
    case "operator":
      return node.operands.some((operand) => hasUnknownPartsBeyond(operand, seen));
    case "attribute":
      return !["count", "callable", "terminated"].includes(node.name);
    case "component":
    case "index":
    case "dereference":
      return false;
    case "call":
      return (
        node.callee.kind === "subprogram" &&
        node.callee.subprogram.implementation.kind !== "body" &&
        node.arguments.length > 0
      );
    default:
      return true;
  }
}

function isUnknownRange(range: Range): boolean {
  if (range.kind === "subtype") return hasUnknownBounds(range.subtype);
  if (range.kind === "bounds") return hasUnknownParts(range.low) || hasUnknownParts(range.high);
  return true;
}

export function hasUnknownBounds(subtype: Subtype): boolean {
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    const predicate = each.aspects.get("static_predicate") ?? each.aspects.get("predicate");
    if (predicate || isUnknown(each.type)) return true;
    if (each.constraint?.kind === "range" && isUnknownRange(each.constraint.range)) return true;
  }
  return false;
}

export function isUnknownChoice(choice: Choice): boolean {
  if (choice.kind === "range") return isUnknown(choice.range.type) || isUnknownRange(choice.range);
  return choice.kind === "value" && hasUnknownParts(choice.value);
}
