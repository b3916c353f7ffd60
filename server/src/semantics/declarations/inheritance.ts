/** What a derived type inherits, and where that is declared (RM 3.4, 7.3.1). */
import type * as model from "../model";
import {
  constraintOf,
  hasUnknownAncestor,
  isAbstractSubprogram,
  isLimited,
  isNullProcedure,
  keyOf,
  operandTypesOf,
  parentOf,
  shapeOf,
} from "../queries";
import { areHomographs } from "../visibility/homographs";
import type { Part } from "../visibility/part";
import type { Place } from "../visibility/place";
import { makeTagged, newSubprogram, newSubtype, newType } from "./build";
import {
  findImplementations,
  homographAmong,
  isEquality,
  isUndeclared,
  markDeclared,
  markUndeclared,
  override,
} from "./primitives";

/** RM 3.4(18-21). */
function correspondingSubtype(subtype: model.Subtype, ancestor: model.Type, type: model.Type): model.Subtype {
  const { shape } = subtype.type;
  if (shape.kind === "access" && shape.anonymous && shape.designated.type === ancestor) {
    const access = newType(
      { name: `access ${type.name}`, at: subtype.at, owner: type.owner },
      { ...shape, designated: correspondingSubtype(shape.designated, ancestor, type) },
    );
    access.firstSubtype.excludesNull = subtype.excludesNull;
    return access.firstSubtype;
  }
  if (subtype.type !== ancestor) return subtype;
  const hasNewDiscriminants = type.discriminants[0]?.of === type;
  if (type.tagged || hasNewDiscriminants) return type.firstSubtype;
  if (constraintOf(subtype) === constraintOf(type.firstSubtype) && subtype === ancestor.firstSubtype)
    return type.firstSubtype;
  return newSubtype(type, type, subtype);
}

/** `seen` is the declaration that the derivation sees, which gives the parameter names; `from` is what runs. */
function inheritedCopyOf(
  from: model.Subprogram,
  seen: model.Subprogram,
  ancestor: model.Type,
  type: model.Type,
  isPrivate: boolean,
): model.Subprogram {
  const inherited = newSubprogram({ name: seen.name, at: seen.at, owner: type.owner, private: isPrivate }, seen.form);
  inherited.implementation = { kind: "inherited", from };
  inherited.parameters = seen.parameters.map((parameter) => ({
    ...parameter,
    owner: inherited,
    subtype: correspondingSubtype(parameter.subtype, ancestor, type),
  }));
  inherited.result = seen.result && correspondingSubtype(seen.result, ancestor, type);
  if (type.tagged) inherited.controllingType = type;
  return inherited;
}

/** The primitive if it is visible here, or else the visible declaration that it overrides. */
function visibleViewOf(primitive: model.Subprogram, place: Place): model.Subprogram | undefined {
  if (isUndeclared(primitive)) return undefined;
  if (!primitive.private || place.seesPrivatePartOf(primitive.owner)) return primitive;
  for (const overridden of primitive.overrides) {
    const view = visibleViewOf(overridden, place);
    if (view) return view;
  }
  return undefined;
}

/** RM 3.2.3(7): an overriding in a package body is primitive too, but only a derivation within that body sees it. */
function overridingInBody(primitive: model.Subprogram, type: model.Type, place: Place): model.Subprogram | undefined {
  if (type.tagged || primitive.implementation.kind !== "inherited" || type.owner?.kind !== "package") return undefined;
  return place
    .lookUpIn(type.owner, keyOf(primitive.name))
    .filter((entity) => entity.kind === "subprogram")
    .find(
      (other) =>
        other.implementation.kind !== "inherited" &&
        !type.primitives.includes(other) &&
        areHomographs(other, primitive),
    );
}

/** Which of two inherited homographs is in force (RM 8.3(12)): a real body, then a null one, then an abstract one. */
function strengthOf(inherited: model.Subprogram): number {
  return isAbstractSubprogram(inherited) ? 0 : isNullProcedure(inherited) ? 1 : 2;
}

function inheritsFromParent(inherited: model.Subprogram, type: model.Type): boolean {
  const { implementation } = inherited;
  return implementation.kind === "inherited" && parentOf(type)?.primitives.includes(implementation.from) === true;
}

/**
 * Adds an inherited subprogram to its type and to `part`, unless a homograph overrides it. `namesakes` are the
 * declarations of that name in all parts of the declarative region.
 */
function declareInherited(
  inherited: model.Subprogram,
  type: model.Type,
  part: Part | undefined,
  namesakes: readonly model.Entity[],
): void {
  const key = keyOf(inherited.name);
  const rival = homographAmong(type.primitives, inherited);
  if (!rival) {
    if (!type.primitives.includes(inherited)) type.primitives.push(inherited);
    // RM 8.3(9): a type, an object or the like overrides it, whichever comes first.
    if (!namesakes.some((other) => other.kind !== "subprogram" && areHomographs(other, inherited)))
      part?.add(key, inherited);
    return;
  }
  // The full view of a private extension inherits again, from a parent that may be nearer than the ancestor.
  const supersedes =
    inheritsFromParent(inherited, type) &&
    (!rival.private || strengthOf(inherited) >= strengthOf(rival)) &&
    inherited.private === true;
  if (rival.implementation.kind !== "inherited" || !(supersedes || strengthOf(inherited) > strengthOf(rival))) {
    type.primitives = type.primitives.filter((primitive) => primitive !== inherited);
    rival.overrides.push(inherited);
    inherited.overriddenBy = rival;
    // In an instance, clients see the inherited one even if the generic's private part overrides it.
    if (rival.private && !inherited.private) part?.add(key, inherited);
    return;
  }
  override(inherited, rival, type);
  part?.remove(key, rival);
  part?.add(key, inherited);
}

function alreadyInherits(type: model.Type, from: model.Subprogram): boolean {
  const isCopy = ({ implementation }: model.Subprogram): boolean =>
    implementation.kind === "inherited" && implementation.from === from;
  return type.primitives.some((primitive) => isCopy(primitive) || primitive.overrides.some(isCopy));
}

/** The predefined "=" of a nonlimited extension takes in its parent's "=", which is thus not inherited (RM 3.4(17)). */
function hasOwnEquality(type: model.Type, primitive: model.Subprogram, ancestor: model.Type): boolean {
  const isExtension = type.shape.kind === "record" || type.shape.kind === "private";
  return isExtension && isEquality(primitive, ancestor) && !isAbstractSubprogram(primitive) && !isLimited(type);
}

/** RM 12.3(18): what a generic declares privately overrides nothing more in an instance. */
function hasHiddenNamesake(inherited: model.Subprogram, type: model.Type): boolean {
  const rival = homographAmong(type.primitives, inherited);
  return rival?.private === true && rival.implementation.kind !== "inherited" && rival.overrides.length === 0;
}

/** RM 12.3(16): in an instance, a type derived from a formal type inherits the actual's operations too. */
export function inheritFromActual(type: model.Type, part: Part | undefined): void {
  const parent = parentOf(type);
  if (parent?.tagged) makeTagged(type);
  for (const ancestor of parent ? [parent, ...type.progenitors] : type.progenitors) {
    for (const primitive of ancestor.primitives) {
      if (alreadyInherits(type, primitive) || hasOwnEquality(type, primitive, ancestor)) continue;
      const isHidden = isUndeclared(primitive) || (primitive.private === true && primitive.overrides.length === 0);
      const inherited = inheritedCopyOf(primitive, primitive, ancestor, type, isHidden);
      if (isHidden) {
        markUndeclared(inherited);
        type.primitives.push(inherited);
      } else if (hasHiddenNamesake(inherited, type)) {
        type.primitives.unshift(inherited);
        part?.add(keyOf(inherited.name), inherited);
      } else declareInherited(inherited, type, part, part?.names.get(keyOf(inherited.name)) ?? []);
    }
  }
  if ("operations" in type.shape) findImplementations(type, type.shape.operations);
  const shape = shapeOf(type);
  if (shape.kind !== "enumeration" || !parent || parent.partialView) return;
  for (const literal of shape.literals) {
    const inherited = { ...literal, type, owner: type.owner };
    const key = keyOf(literal.name);
    if (!part?.names.get(key)?.some((other) => areHomographs(other, inherited))) part?.add(key, inherited);
  }
}

/**
 * GNAT also lets a type inherit what a body declares for its untagged parent, if that parent is derived or is in the
 * package's specification. By RM 3.2.3(6) those subprograms are not primitive.
 */
function derivableForGnat(parent: model.Type, place: Place): model.Subprogram[] {
  const { owner } = parent;
  if (parent.tagged || parent.formal || !owner) return [];
  const key = keyOf(parent.name);
  const found: model.Subprogram[] = [];
  place.anyPart(({ region, kind, names }) => {
    if (region !== owner || kind !== "body") return false;
    if (!parent.parent && (owner.kind !== "package" || names.get(key)?.includes(parent.firstSubtype))) return false;
    for (const entity of [...names.values()].flat()) {
      if (entity.kind !== "subprogram" || !entity.syntax || parent.primitives.includes(entity)) continue;
      if (operandTypesOf(entity).includes(parent)) found.push(entity);
    }
    return false;
  });
  return found;
}

/** Declares what a derived type, private extension or interface inherits (RM 3.4(17)). */
export function inheritOperations(type: model.Type, place: Place): void {
  const parent = parentOf(type);
  const isPrivate = place.part.kind === "private";
  const completesView = type.primitives.length > 0;
  for (const ancestor of parent ? [parent, ...type.progenitors] : type.progenitors) {
    if (hasUnknownAncestor(ancestor)) place.part.declaresUnknown = true;
    for (const primitive of [...ancestor.primitives, ...derivableForGnat(ancestor, place)]) {
      if ((completesView && alreadyInherits(type, primitive)) || hasOwnEquality(type, primitive, ancestor)) continue;
      const seen = overridingInBody(primitive, ancestor, place) ?? visibleViewOf(primitive, place);
      // RM 3.4(27): only a tagged type runs an overriding that cannot be seen.
      const runs = type.tagged ? primitive : (seen ?? primitive);
      const inherited = inheritedCopyOf(runs, seen ?? primitive, ancestor, type, isPrivate || !seen);
      if (seen) declareInherited(inherited, type, place.part, place.locals(keyOf(inherited.name)));
      else {
        markUndeclared(inherited);
        type.primitives.push(inherited);
      }
    }
  }
  if (completesView) dropSupersededUndeclared(type);
  inheritLiterals(type, place);
}

/** The partial view's copy of a hidden operation gives way to the full view's. */
function dropSupersededUndeclared(type: model.Type): void {
  const ancestors = [parentOf(type), ...type.progenitors];
  type.primitives = type.primitives.filter((primitive) => {
    const { implementation } = primitive;
    return (
      !isUndeclared(primitive) ||
      implementation.kind !== "inherited" ||
      ancestors.some((ancestor) => ancestor?.primitives.includes(implementation.from))
    );
  });
}

function inheritLiterals(type: model.Type, place: Place): void {
  const shape = shapeOf(type);
  if (shape.kind !== "enumeration" || !type.parent || place.viewOf(type.parent.type) !== "full") return;
  for (const literal of shape.literals) {
    const key = keyOf(literal.name);
    const inherited: model.EnumerationLiteral = {
      ...literal,
      type,
      owner: type.owner,
      private: place.part.kind === "private",
    };
    if (!place.locals(key).some((other) => areHomographs(other, inherited))) place.part.add(key, inherited);
  }
}

/** At the start of a private part or body: declares the inherited operations that have come into view (RM 7.3.1(6)). */
export function revealInherited(declarations: readonly model.Declaration[], place: Place): void {
  for (const declaration of declarations) {
    const entity = declaration.kind === "inert" ? declaration.entity : undefined;
    const type = declaration.kind === "type" ? declaration.type : entity?.kind === "subtype" ? entity.type : undefined;
    if (!type || !parentOf(type)) continue;
    for (const primitive of [...type.primitives]) {
      const { implementation } = primitive;
      if (!isUndeclared(primitive) || implementation.kind !== "inherited" || !visibleViewOf(implementation.from, place))
        continue;
      markDeclared(primitive);
      declareInherited(primitive, type, place.part, place.locals(keyOf(primitive.name)));
    }
    if (type.shape.kind === "derived") inheritLiterals(type, place);
  }
}
