/** What a type is made of, and the properties that it takes from its parts (RM 3.8, 7.5, 7.6). */
import type { Component, ComponentList, Discriminant, Type } from "../model";
import { parentOf, rootOf } from "./ancestry";
import { isClassWide, isSynchronized, shapeOf, specificOf } from "./classes";
import { fullName } from "./entities";

/** The components of a list and of all its variants, in order. */
export function componentsIn(list: ComponentList): Component[] {
  if (!list.variantPart) return list.components;
  return [...list.components, ...list.variantPart.variants.flatMap((variant) => componentsIn(variant.list))];
}

/** The component lists of a record type: that of its root first, then each extension part. */
export function componentListsOf(type: Type): ComponentList[] {
  const lists: ComponentList[] = [];
  for (let each: Type | undefined = specificOf(type); each; each = parentOf(each)) {
    if (each.shape.kind === "record") lists.unshift(each.shape.list);
  }
  return lists;
}

/** All components but the discriminants: inherited ones first, those of every variant included. */
export function componentsOf(type: Type): Component[] {
  const shape = shapeOf(specificOf(type));
  if (shape.kind === "protected" || shape.kind === "task") return shape.components;
  // This is hot, and flatMap is slow in Node 20.
  const components: Component[] = [];
  for (const list of componentListsOf(type)) for (const component of componentsIn(list)) components.push(component);
  return components;
}

export function discriminantsOf(type: Type): Discriminant[] {
  const specific = specificOf(type);
  const inherits = specific.discriminants.length === 0 && specific.parent;
  // The parent's full view may bring discriminants after the derivation.
  return inherits ? discriminantsOf(inherits.type) : specific.discriminants;
}

/** Whether the type, or the type of any subcomponent, passes the test. */
export function hasPart(type: Type, test: (part: Type) => boolean, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (test(type)) return true;
  const shape = shapeOf(specificOf(type));
  if (shape.kind === "array") return hasPart(shape.component.type, test, seen);
  return componentsOf(type).some((component) => hasPart(component.subtype.type, test, seen));
}

function isDeclaredLimited(type: Type): boolean {
  for (let each: Type | undefined = specificOf(type); each; each = parentOf(each)) {
    const { shape } = each;
    if (shape.kind === "interface") return each === specificOf(type) && shape.form !== "plain";
    if (each.explicitlyLimited || shape.kind === "task" || shape.kind === "protected") return true;
    if (shape.kind === "private" && each.partialView?.limited) return true;
  }
  return false;
}

/** RM 7.5(3-6), of the full view. */
export function isLimited(type: Type): boolean {
  return hasPart(type, isDeclaredLimited);
}

/** RM 7.5(3-6), of the view that a place has: `isPartial` tells the types whose full view it cannot see. */
export function isLimitedView(type: Type, isPartial: (type: Type) => boolean, seen = new Set<Type>()): boolean {
  const specific = specificOf(type);
  if (seen.has(specific)) return false;
  seen.add(specific);
  const limited = (part: Type): boolean => isLimitedView(part, isPartial, seen);
  const { partialView, shape } = specific;
  const partial = partialView && isPartial(specific) ? partialView : undefined;
  const parent = partial ? partial.ancestor?.type : parentOf(specific);
  if (partial ? partial.limited || partial.synchronized : isDeclaredLimited({ ...specific, parent: undefined })) {
    return true;
  }
  if (parent && parent.shape.kind !== "interface" && limited(parent)) return true;
  if (partial) return false;
  if (shape.kind === "array") return limited(shape.component.type);
  return shape.kind === "record" && componentsIn(shape.list).some((component) => limited(component.subtype.type));
}

/** Whether an object of the type has a task as a part. A class-wide type answers for its root only. */
export function hasTasks(type: Type): boolean {
  return hasPart(type, (part) => shapeOf(specificOf(part)).kind === "task");
}

export function hasProtectedParts(type: Type): boolean {
  return hasPart(type, (part) => shapeOf(specificOf(part)).kind === "protected");
}

/** A descendant of Controlled or Limited_Controlled (RM 7.6(9)). */
export function isControlled(type: Type): boolean {
  const root = rootOf(type);
  return root.tagged && root.owner !== undefined && fullName(root.owner).toLowerCase() === "ada.finalization";
}

/** RM 7.6(9.1): it has a controlled, task, protected or class-wide part. */
export function needsFinalization(type: Type): boolean {
  return hasPart(type, (part) => isClassWide(part) || isSynchronized(part) || isControlled(part));
}

/** RM 6.2(4-9). */
export function isByReference(type: Type): boolean {
  return hasPart(type, (part) => specificOf(part).tagged || isDeclaredLimited(part));
}
