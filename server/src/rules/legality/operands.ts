/** The operands through which a subprogram is an operation of a type (RM 3.2.3(1)). */
import type { Subprogram, Type } from "../../semantics/model";
import { designatedOf, isAnonymousAccess } from "../../semantics/queries";

/** The types of the parameters and the result, looking through anonymous access types. */
export function operandTypesOf({ parameters, result }: Subprogram): Type[] {
  const subtypes = [...parameters.map(({ subtype }) => subtype), ...(result ? [result] : [])];
  return subtypes.map(({ type }) => (isAnonymousAccess(type) && designatedOf(type)?.type) || type);
}

export function isFirstParameterOf(subprogram: Subprogram, type: Type): boolean {
  return subprogram.parameters.length > 0 && operandTypesOf(subprogram)[0] === type;
}

/** Whether a call may change the object that is passed first. */
export function updatesFirstParameter({ parameters: [{ mode = "in", subtype }] }: Subprogram): boolean {
  const { shape } = subtype.type;
  return shape.kind === "access" && shape.anonymous ? shape.form !== "constant" : mode !== "in";
}
