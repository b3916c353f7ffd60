/** The operands through which a subprogram is an operation of a type (RM 3.2.3(1)). */
import type { Subprogram, Type } from "../../semantics/model";
import { operandTypesOf } from "../../semantics/queries";

export function isFirstParameterOf(subprogram: Subprogram, type: Type): boolean {
  return subprogram.parameters.length > 0 && operandTypesOf(subprogram)[0] === type;
}

/** Whether a call may change the object that is passed first. */
export function updatesFirstParameter({ parameters: [{ mode = "in", subtype }] }: Subprogram): boolean {
  const { shape } = subtype.type;
  return shape.kind === "access" && shape.anonymous ? shape.form !== "constant" : mode !== "in";
}
