/** Names, owners and aspects of entities. */
import type { AspectValue, Entity, Package, Region, Subprogram, Subtype, Type } from "../model";
import { ancestorsOf } from "./ancestry";

/** The key under which a declared name is looked up: lower case, but for a character literal. */
export function keyOf(name: string): string {
  return name[0] === "'" ? name : name.toLowerCase();
}

/** The expanded name, without `Standard` and without unnamed blocks and loops. */
export function fullName(entity: Entity | Type): string {
  const names = [entity.name];
  let inner: Entity | Type = entity;
  for (let owner = entity.owner; owner?.owner; inner = owner, owner = owner.owner) {
    // A generic and its template are one unit.
    if (owner.name && !(owner.kind === "generic" && owner.template === inner)) names.unshift(owner.name);
  }
  return names.join(".");
}

/** Whether it is the predefined entity with that lower-case expanded name, such as `ada.calendar.time`. */
export function isNamed(entity: Entity | Type, key: string): boolean {
  return key.endsWith(entity.name.toLowerCase()) && fullName(entity).toLowerCase() === key;
}

/** Whether `region` is the entity's owner, or one further out. */
export function isWithin(entity: Entity | Type, region: Region): boolean {
  for (let owner = entity.owner; owner; owner = owner.owner) if (owner === region) return true;
  return false;
}

/** The region is an instance, or lies within one. */
export function isInInstance(region: Region | undefined): boolean {
  for (let each = region; each; each = each.owner) if ("instance" in each && each.instance) return true;
  return false;
}

/** Declared in a generic unit, as opposed to an instance of it. */
export function isInGeneric(entity: Entity | Type): boolean {
  for (let owner = entity.owner; owner; owner = owner.owner) if (owner.kind === "generic") return true;
  return false;
}

/** Declared in no subprogram, task, entry or block (RM 3.10.2(22)). */
export function isLibraryLevel(entity: Entity | Type): boolean {
  for (let owner = entity.owner; owner; owner = owner.owner) {
    if (owner.kind !== "package" && owner.kind !== "generic") return false;
  }
  return true;
}

export function packageDenotedBy(entity: Package): Package {
  return entity.renames ? packageDenotedBy(entity.renames) : entity;
}

/** The subprogram that a call ends up in, through renamings and inheritance; the last one that is a subprogram. */
export function ultimateSubprogramOf(subprogram: Subprogram): Subprogram {
  const seen = new Set<Subprogram>();
  for (let each = subprogram; ;) {
    const { implementation } = each;
    let next: Subprogram | undefined;
    if (implementation.kind === "inherited") next = each.implementedBy ?? implementation.from;
    else if (implementation.kind === "renaming" && implementation.target.kind === "subprogram") {
      next = implementation.target.subprogram;
    }
    if (!next || seen.has(next)) return each;
    seen.add(next);
    each = next;
  }
}

function typeAspectOf(type: Type, key: string): AspectValue | undefined {
  const own = type.aspects.get(key);
  if (own) return own;
  if (type.shape.kind === "classWide") return typeAspectOf(type.shape.root, key);
  const parent = (type.parent ?? type.partialView?.ancestor)?.type;
  let inherited = parent && typeAspectOf(parent, key);
  for (const progenitor of type.progenitors) {
    for (const ancestor of ancestorsOf(progenitor)) inherited ??= ancestor.aspects.get(key);
  }
  return inherited;
}

/** What is written on the subtype's own declaration, which for a first subtype is that of its type. */
export function ownAspectOf(subtype: Subtype, key: string): AspectValue | undefined {
  return (
    subtype.aspects.get(key) ?? (subtype === subtype.type.firstSubtype ? subtype.type.aspects.get(key) : undefined)
  );
}

function subtypeAspectOf(subtype: Subtype, key: string): AspectValue | undefined {
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    const own = ownAspectOf(each, key);
    if (own) return own;
  }
  return typeAspectOf(subtype.type, key);
}

/** The aspect in force: its own, or that of its mark, its type, an ancestor or the subprogram that it inherits. */
export function aspectOf(entity: Entity | Type, key: string): AspectValue | undefined {
  switch (entity.kind) {
    case "type":
      return typeAspectOf(entity, key);
    case "subtype":
      return subtypeAspectOf(entity, key);
    case "concurrentUnit":
      return typeAspectOf(entity.type, key);
    case "generic":
      return aspectOf(entity.template, key);
    case "subprogram": {
      const { implementation } = entity;
      return (
        entity.aspects.get(key) ??
        (implementation.kind === "inherited" ? aspectOf(implementation.from, key) : undefined)
      );
    }
    default:
      return "aspects" in entity ? entity.aspects.get(key) : undefined;
  }
}

/** A Boolean aspect: true when it is written with no value, undefined when it is absent or not static. */
export function booleanAspectOf(entity: Entity | Type, key: string): boolean | undefined {
  const aspect = aspectOf(entity, key);
  if (!aspect) return undefined;
  if (!aspect.value) return true;
  return typeof aspect.value.value === "bigint" ? aspect.value.value !== 0n : undefined;
}
