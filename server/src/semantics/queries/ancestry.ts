/** Derivation classes (RM 3.4.1), and the operations that types inherit. */
import type { Subprogram, Type } from "../model";
import { isClassWide, specificOf } from "./classes";

/** The parent type; for a private extension whose full view has not been seen, its ancestor. */
export function parentOf(type: Type): Type | undefined {
  return (type.parent ?? type.partialView?.ancestor)?.type;
}

/** The ultimate ancestor, along parents only. */
export function rootOf(type: Type): Type {
  let root = specificOf(type);
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent;
  return root;
}

/** The type itself, then its ancestors by parent and by progenitor, each once. */
export function ancestorsOf(type: Type): Type[] {
  const found = new Set([specificOf(type)]);
  for (const each of found) {
    const parent = parentOf(each);
    if (parent) found.add(parent);
    for (const progenitor of each.progenitors) found.add(progenitor);
  }
  return [...found];
}

/** Whether the type or an ancestor passes the test. Interfaces may form diamonds, which must not be walked twice. */
function hasAncestor(type: Type, test: (ancestor: Type) => boolean): boolean {
  for (let each: Type | undefined = specificOf(type); each; each = parentOf(each)) {
    if (test(each)) return true;
    for (const progenitor of each.progenitors) {
      if (progenitor.progenitors.length > 0 || progenitor.parent) return ancestorsOf(each).some(test);
      if (test(progenitor)) return true;
    }
  }
  return false;
}

/** Every type is its own descendant. A class-wide type counts as its root. */
export function isDescendant(type: Type, ancestor: Type): boolean {
  const wanted = specificOf(ancestor);
  return hasAncestor(type, (each) => each === wanted);
}

/** It may have components and operations that cannot be seen. */
export function hasUnknownAncestor(type: Type): boolean {
  return hasAncestor(type, ({ shape }) => shape.kind === "unknown");
}

/** RM 3.4.1(9): a specific type covers itself, and T'Class covers all descendants of T. */
export function covers(covering: Type, covered: Type): boolean {
  return covering === covered || (isClassWide(covering) && isDescendant(covered, covering));
}

/** The subprogram that a chain of inheritances starts from. */
export function originOf(subprogram: Subprogram): Subprogram {
  while (subprogram.implementation.kind === "inherited") subprogram = subprogram.implementation.from;
  return subprogram;
}

export function isAbstractSubprogram(subprogram: Subprogram): boolean {
  return originOf(subprogram).implementation.kind === "abstract";
}

/** RM 6.7, also when it is inherited. */
export function isNullProcedure(subprogram: Subprogram): boolean {
  const { form, implementation } = originOf(subprogram);
  return form === "procedure" && implementation.kind === "body" && implementation.body.statements.length === 0;
}

/** Every operation of an ancestor that `subprogram` inherits from or overrides, directly or not, and itself. */
export function correspondingOperations(subprogram: Subprogram): Subprogram[] {
  const found = new Set([subprogram]);
  for (const each of found) {
    if (each.implementation.kind === "inherited") found.add(each.implementation.from);
    for (const overridden of each.overrides) found.add(overridden);
  }
  return [...found];
}

/** The primitive of `type` that a call dispatching on an ancestor's `operation` reaches (RM 3.9.2(20)). */
export function dispatchTargetOf(type: Type, operation: Subprogram): Subprogram | undefined {
  while (operation.overriddenBy) operation = operation.overriddenBy;
  return specificOf(type).primitives.find((primitive) => correspondsTo(primitive, operation));
}

function correspondsTo(primitive: Subprogram, operation: Subprogram): boolean {
  // Most have a single line of descent, which needs no set.
  let each = primitive;
  while (each !== operation && each.overrides.length === 0) {
    if (each.implementation.kind !== "inherited") return false;
    each = each.implementation.from;
  }
  return each === operation || correspondingOperations(each).includes(operation);
}
