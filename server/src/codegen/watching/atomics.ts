// Which objects are atomic (RM C.6).
import type { Component, Expression, ObjectEntity } from "../../semantics/model";
import { booleanAspectOf } from "../../semantics/queries";

/** An atomic operation may keep a value of its type in a variable, which no other task sees. */
function isLibraryLocal({ at, role, owner }: ObjectEntity): boolean {
  return at.source.predefined && role === "declared" && owner?.kind === "subprogram";
}

export function isAtomicObject(object: ObjectEntity): boolean {
  if (isLibraryLocal(object)) return false;
  return booleanAspectOf(object, "atomic") === true || booleanAspectOf(object.subtype, "atomic") === true;
}

export function isAtomicComponent(component: Component): boolean {
  return booleanAspectOf(component, "atomic") === true || booleanAspectOf(component.subtype, "atomic") === true;
}

export function hasAtomicComponents(array: Expression): boolean {
  const own = array.kind === "object" && booleanAspectOf(array.object, "atomic_components");
  return own === true || booleanAspectOf(array.type, "atomic_components") === true;
}

export function isAtomic(name: Expression): boolean {
  if (name.kind === "object") return name.object.renames ? isAtomic(name.object.renames) : isAtomicObject(name.object);
  if (booleanAspectOf(name.type, "atomic")) return true;
  if (name.kind === "index") return hasAtomicComponents(name.prefix) || isAtomic(name.prefix);
  return name.kind === "component" && (booleanAspectOf(name.component, "atomic") === true || isAtomic(name.prefix));
}
