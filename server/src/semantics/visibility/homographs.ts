/** Which declarations of one name can stand together (RM 8.3). */
import type { Entity, EnumerationLiteral, Subprogram } from "../model";
import { hasUnknownTypes, isTypeConformant } from "../queries";

export function isOverloadable(entity: Entity): entity is Subprogram | EnumerationLiteral {
  return entity.kind === "literal" || (entity.kind === "subprogram" && !entity.family);
}

function returnsLiteral(subprogram: Subprogram, literal: EnumerationLiteral): boolean {
  return subprogram.parameters.length === 0 && subprogram.result?.type === literal.type;
}

/** RM 8.3(8), for two declarations of the same name. What is unknown is a homograph of nothing. */
export function areHomographs(one: Entity, other: Entity): boolean {
  if (one.kind === "unknown" || other.kind === "unknown") return false;
  if (!isOverloadable(one) || !isOverloadable(other)) return true;
  if (one.kind === "literal") return other.kind === "literal" ? one.type === other.type : returnsLiteral(other, one);
  if (other.kind === "literal") return returnsLiteral(one, other);
  return isTypeConformant(one, other) && !hasUnknownTypes(one) && !hasUnknownTypes(other);
}

/** An implicit declaration, which an explicit homograph overrides (RM 8.3(9)). */
export function isOverridable(entity: Entity): boolean {
  if (entity.kind === "literal") return entity.type.shape.kind === "derived";
  return entity.kind === "subprogram" && !entity.syntax;
}
