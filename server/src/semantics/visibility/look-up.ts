/** Direct visibility, use-visibility and expanded names (RM 8.3, 8.4, 4.1.3). */
import { childOfInstance } from "../generics/substitution";
import type { Entity, Region, Type } from "../model";
import { isUnknown, operandTypesOf, packageDenotedBy, specificOf } from "../queries";
import { areHomographs, isOverloadable } from "./homographs";
import { type Part, partsOf } from "./part";
import type { Place } from "./place";

const NONE: readonly Entity[] = [];

/** The child unit of that name, if a with clause makes it visible. */
function withedChild(place: Place, parent: Region, key: string): readonly Entity[] | undefined {
  const withed = place.compilation.withed.get(parent)?.get(key);
  if (withed) return place.inPrivate || !withed.privateOnly ? [withed.entity] : undefined;
  if (parent.kind !== "package") return undefined;
  const child = parent.instance
    ? childOfInstance(parent.instance, (template) => withedChild(place, template, key)?.[0])
    : key.endsWith("_io")
      ? place.compilation.textIoChild(parent, key)
      : undefined;
  return child && [child];
}

function declaredIn(place: Place, part: Part, key: string): readonly Entity[] | undefined {
  const own = part.names.get(key);
  if (part.kind !== "visible" || hidesAll(own?.[0])) return own;
  const child = withedChild(place, part.region, key);
  // A child subprogram may overload those of its parent.
  return own && child ? merged(own, child) : (own ?? child);
}

/** Within a generic unit, its name denotes the current instance (RM 8.6(18)). */
function asSeenFrom(place: Place, entities: readonly Entity[]): readonly Entity[] {
  const [entity] = entities;
  return entity?.kind === "generic" && place.anyPart((part) => part.region === entity.template)
    ? [entity.template]
    : entities;
}

/** Whether nothing further out can be seen past it. */
function hidesAll(entity: Entity | undefined): boolean {
  return entity !== undefined && !isOverloadable(entity);
}

/** `inner`, then those of `outer` that it does not hide. */
function merged(inner: readonly Entity[], outer: readonly Entity[]): readonly Entity[] {
  if (inner.length === 0) return outer;
  const seen = outer.filter((entity) => !inner.some((other) => other === entity || areHomographs(other, entity)));
  return seen.length === 0 ? inner : [...inner, ...seen];
}

export function lookUpDirect(place: Place, key: string): readonly Entity[] {
  let found = NONE;
  let hasUses = false;
  let mayBeHidden = false;
  for (let link: Place | undefined = place; link; link = link.outer) {
    if (link.privateOnly && !place.inPrivate) continue;
    const { part } = link;
    hasUses ||= part.usedPackages.length > 0 || part.usedTypes.length > 0;
    const declared = declaredIn(place, part, key);
    mayBeHidden ||= !declared && (part.isLost || (part.kind === "context" && part.declaresUnknown));
    if (!declared) continue;
    // A unit that a with clause names is surely meant.
    const entities = mayBeHidden && part.names.has(key) ? unlessHidden(declared) : asSeenFrom(place, declared);
    found = merged(found, entities);
    if (entities.some(hidesAll)) return found;
  }
  if (!hasUses) return found;
  let used = potentiallyUseVisible(place, key);
  // GNAT lets what a directly visible subprogram hides cancel nothing.
  if (found.length > 0) used = used.filter((entity) => entity.kind === "unknown" || isOverloadable(entity));
  // RM 8.4(11): namesakes that cannot all be overloaded cancel each other.
  if (used.length > 1 && used.some(hidesAll)) {
    const unknown = used.find((entity) => entity.kind === "unknown");
    if (unknown) return [...found, unknown];
    if (!used.every((entity) => denoteTheSame(entity, used[0]))) {
      // In its own run-time library, GNAT takes one of them.
      const { name, at, owner } = used[0];
      return place.compilation.isRunTimeUnit ? [...found, { kind: "unknown", name, at, owner }] : found;
    }
    used.length = 1;
  }
  return merged(found, mayBeHidden ? unlessHidden(used) : used);
}

/** What a missing declaration may hide is unknown. Predefined types and packages are taken to be what they seem. */
function unlessHidden(entities: readonly Entity[]): readonly Entity[] {
  const [entity] = entities;
  if (!hidesAll(entity) || (entity.at.source.predefined && entity.kind !== "object")) return entities;
  return [{ kind: "unknown", name: entity.name, at: entity.at, owner: entity.owner }];
}

/** GNAT lets a package and its renaming both be use-visible. */
function denoteTheSame(one: Entity, other: Entity): boolean {
  return one.kind === "package" && other.kind === "package" && packageDenotedBy(one) === packageDenotedBy(other);
}

function exportedBy(place: Place, region: Region, key: string): readonly Entity[] {
  const { visible, formal } = partsOf(region);
  const [declared, formals] = [visible && declaredIn(place, visible, key), formal?.names.get(key)];
  // A formal subprogram may overload those of the visible part.
  return declared && formals && !hidesAll(declared[0]) ? merged(declared, formals) : (declared ?? formals ?? NONE);
}

function operatesOn(entity: Entity, type: Type): boolean {
  if (entity.kind === "literal") return entity.type === type;
  return entity.kind === "subprogram" && operandTypesOf(entity).some((each) => specificOf(each) === type);
}

/** RM 8.4(8), each once. */
export function potentiallyUseVisible(place: Place, key: string): Entity[] {
  const found: Entity[] = [];
  const add = (entity: Entity): void => void (found.includes(entity) || found.push(entity));
  place.anyPart((part) => {
    for (const used of part.usedPackages) exportedBy(place, used, key).forEach(add);
    for (const { type, all } of part.usedTypes) {
      if (!all && key[0] !== '"') continue;
      for (let each: Type | undefined = type; each?.owner; each = all ? each.parent?.type : undefined) {
        const operand = each;
        for (const entity of exportedBy(place, each.owner, key)) {
          // Of an ancestor, only the class-wide operations count.
          if (operatesOn(entity, operand) && (operand === type || isClassWideOperation(entity, operand))) add(entity);
        }
      }
    }
    return false;
  });
  return found;
}

function isClassWideOperation(entity: Entity, type: Type): boolean {
  return entity.kind === "subprogram" && type.tagged && entity.controllingType !== type;
}

function denotedRegion(region: Region): Region {
  if (region.kind === "generic") return (region.renames ?? region).template;
  return region.kind === "package" ? packageDenotedBy(region) : region;
}

/** The parts of the region that enclose the place, innermost first. A generic's formals belong to its unit. */
function enclosingPartsOf(place: Place, region: Region): Part[] {
  const parts: Part[] = [];
  const generic = region.owner?.kind === "generic" && region.owner.template === region ? region.owner : undefined;
  place.anyPart((part) => {
    if ((part.region === region || part.region === generic) && part.kind !== "type") parts.push(part);
    return false;
  });
  return parts;
}

export function lookUpExpanded(place: Place, named: Region, key: string): readonly Entity[] {
  const region = denotedRegion(named);
  const enclosing = enclosingPartsOf(place, region);
  let found = enclosing.length === 0 ? exportedBy(place, region, key) : NONE;
  for (const part of enclosing) {
    // A child whose parent is missing is declared in Standard, where it must not hide a root unit.
    if (part.kind === "context" && part.declaresUnknown && withedChild(place, region, key)) continue;
    if (!found.some(hidesAll)) found = merged(found, declaredIn(place, part, key) ?? NONE);
  }
  if (found.length === 0) found = partsOf(region).private?.names.get(key)?.filter(escapesPrivacy) ?? NONE;
  const mayHaveMore = partsOf(region).visible?.declaresUnknown || enclosing.some((part) => part.declaresUnknown);
  if (!mayHaveMore || found.some(hidesAll)) return asSeenFrom(place, found);
  return [...found, { kind: "unknown", name: key, at: region.at, owner: region }];
}

/** GNAT lets an expanded name reach a type of a private part that is derived from an untagged private type. */
function escapesPrivacy(entity: Entity): boolean {
  if (entity.kind !== "subtype" || entity.type.firstSubtype !== entity || entity.type.tagged) return false;
  const parent = entity.type.parent?.type;
  return (
    parent !== undefined && (isUnknown(parent) || (parent.partialView !== undefined && parent.owner !== entity.owner))
  );
}

export function keysAt(
  place: Place,
  named: Region | undefined,
  wanted: (key: string, entity: Entity) => boolean,
): Set<string> {
  const keys = new Set<string>();
  const addPart = (part: Part | undefined): void => {
    if (!part) return;
    part.names.forEach((entities, key) => entities.length > 0 && wanted(key, entities[0]) && keys.add(key));
    if (part.kind === "visible")
      place.compilation.withed.get(part.region)?.forEach(({ entity }, key) => wanted(key, entity) && keys.add(key));
  };
  if (named) {
    const region = denotedRegion(named);
    const { visible, formal } = partsOf(region);
    [...enclosingPartsOf(place, region), visible, formal].forEach(addPart);
    return keys;
  }
  place.anyPart((part) => {
    addPart(part);
    for (const used of part.usedPackages) addPart(partsOf(used).visible);
    for (const { type, all } of part.usedTypes) if (all && type.owner) addPart(partsOf(type.owner).visible);
    return false;
  });
  return keys;
}
