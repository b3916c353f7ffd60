/** Which declarations of one name can stand together (RM 8.3). */
import type { Entity, EnumerationLiteral, Subprogram } from "../model";
import { hasUnknownTypes, isAnonymousAccess, isTypeConformant } from "../queries";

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
  return !differPlainly(one, other) && isTypeConformant(one, other) && !hasUnknownTypes(one) && !hasUnknownTypes(other);
}

/** A shortcut for most of the pairs among many overloads: only anonymous access types conform without being the same. */
function differPlainly({ parameters: ours }: Subprogram, { parameters: theirs }: Subprogram): boolean {
  if (ours.length !== theirs.length) return true;
  for (let index = 0; index < ours.length; index++) {
    const { type } = ours[index].subtype;
    if (type !== theirs[index].subtype.type && !isAnonymousAccess(type)) return true;
  }
  return false;
}

/** An implicit declaration, which an explicit homograph overrides (RM 8.3(9)). */
export function isOverridable(entity: Entity): boolean {
  if (entity.kind === "literal") return entity.type.shape.kind === "derived";
  return entity.kind === "subprogram" && !entity.syntax;
}
