/** The barriers that Simple_Barriers and Pure_Barriers allow (RM D.7(1.1-1.9, 10.11, 10.12)). */
import { isKnownNonstatic } from "../../semantics/calls";
import type { Choice, Expression } from "../../semantics/model";
import { isScalar, staticBoundsOf } from "../../semantics/queries";

export function isSimpleBarrier(barrier: Expression): boolean {
  return !isKnownNonstatic(barrier) || namesOwnComponent(barrier);
}

const PURE_OPERATORS = new Set(["=", "/=", "<", "<=", ">", ">=", "and", "or", "xor", "not"]);

export function isPureBarrier(part: Expression): boolean {
  if (!isKnownNonstatic(part)) return true;
  switch (part.kind) {
    case "component":
    case "index":
      return isScalar(part.type) && namesOwnComponent(part);
    case "attribute":
      return part.name === "count";
    case "conversion":
      return part.implicit && isPureBarrier(part.operand);
    case "operator":
      return PURE_OPERATORS.has(part.operator) && part.operands.every(isPureBarrier);
    case "shortCircuit":
      return isPureBarrier(part.left) && isPureBarrier(part.right);
    case "membership":
      return isPureBarrier(part.tested) && part.choices.every(isStaticChoice);
    case "if":
      return (
        part.branches.every(({ condition, result }) => isPureBarrier(condition) && isPureBarrier(result)) &&
        (!part.otherwise || isPureBarrier(part.otherwise))
      );
    case "case":
      return isPureBarrier(part.selector) && part.alternatives.every(({ result }) => isPureBarrier(result));
    default:
      return false;
  }
}

function isStaticChoice(choice: Choice): boolean {
  if (choice.kind === "value") return !isKnownNonstatic(choice.value);
  return choice.kind === "others" || staticBoundsOf(choice.range) !== undefined;
}

/** RM 4.9(17.1-17.3): through components and static indexes, with no dereference. */
function namesOwnComponent(name: Expression): boolean {
  if (name.kind === "index") return !name.indexes.some(isKnownNonstatic) && namesOwnComponent(name.prefix);
  if (name.kind !== "component") return false;
  const { prefix } = name;
  return prefix.kind === "object" ? prefix.object.role === "currentInstance" : namesOwnComponent(prefix);
}
