/** Which subprograms are the primitive operations of a type, and what each overrides (RM 3.2.3, 8.3). */
import { checkOverloads } from "../limit-exceeded";
import type * as model from "../model";
import {
  hasUnknownTypes,
  isTypeConformant,
  keyOf,
  operandTypeOf,
  operandTypesOf,
  prefixedProfileOf,
  shapeOf,
} from "../queries";
import { areHomographs } from "../visibility/homographs";
import type { Place } from "../visibility/place";
import { checkNotFrozen } from "./freezing";

/** Inherited from an operation that is not visible: it can be dispatched to, but not named or overridden (RM 7.3.1(6)). */
const undeclared = new WeakSet<model.Subprogram>();

export function isUndeclared(subprogram: model.Subprogram): boolean {
  return undeclared.has(subprogram);
}

export function markUndeclared(subprogram: model.Subprogram): void {
  undeclared.add(subprogram);
}

export function markDeclared(subprogram: model.Subprogram): void {
  undeclared.delete(subprogram);
}

export function override(winner: model.Subprogram, loser: model.Subprogram, type: model.Type): void {
  if (!winner.overrides.includes(loser)) winner.overrides.push(loser);
  loser.overriddenBy = winner;
  const others = type.primitives.filter((primitive) => primitive !== winner);
  const slot = others.indexOf(loser);
  if (slot < 0) others.push(winner);
  else others[slot] = winner;
  type.primitives = others;
  if (type.tagged) winner.controllingType = type;
}

export function homographAmong(
  primitives: readonly model.Subprogram[],
  subprogram: model.Subprogram,
): model.Subprogram | undefined {
  const key = keyOf(subprogram.name);
  return primitives.find(
    (other) =>
      other !== subprogram &&
      other.name.length === key.length &&
      keyOf(other.name) === key &&
      !undeclared.has(other) &&
      areHomographs(other, subprogram),
  );
}

/** Makes a newly declared subprogram a primitive of the types that it operates on (RM 3.2.3(6, 7)). */
export function registerPrimitive(subprogram: model.Subprogram, place: Place): void {
  const { kind } = place.part;
  const inSpecification = place.region.kind === "package" && (kind === "visible" || kind === "private");
  for (const type of operandTypesOf(subprogram)) {
    if (type.owner === place.region && inSpecification) checkOverloads(type.primitives, "other operations of its type");
    if (type.formal && type.owner === place.region.owner) noteHiddenFormalOperation(subprogram, type);
    if (type.owner !== place.region || type.shape.kind === "classWide" || type.primitives.includes(subprogram))
      continue;
    // What a package body declares cannot change the operations of a type in the specification.
    if (!inSpecification && !place.part.names.get(keyOf(type.name))?.includes(type.firstSubtype)) continue;
    const inherited = homographAmong(type.primitives, subprogram);
    if (inSpecification && !inherited?.syntax) checkNotFrozen(type, subprogram, place);
    if (inherited && !inherited.syntax) override(subprogram, inherited, type);
    else if (!inherited && (inSpecification || isEquality(subprogram, type) || mayOverride(subprogram, type))) {
      type.primitives.push(subprogram);
      if (type.tagged) subprogram.controllingType = type;
    }
  }
}

/** Only the types that are unknown could tell it from an inherited namesake. */
function mayOverride(subprogram: model.Subprogram, { primitives }: model.Type): boolean {
  const key = keyOf(subprogram.name);
  return primitives.some(
    (other) =>
      !other.syntax &&
      keyOf(other.name) === key &&
      isTypeConformant(other, subprogram) &&
      (hasUnknownTypes(other) || hasUnknownTypes(subprogram)),
  );
}

/** GNAT lets a generic unit say `overriding` of a homograph of what a formal type inherits. No call dispatches to it. */
function noteHiddenFormalOperation(subprogram: model.Subprogram, formal: model.Type): void {
  const hidden = subprogram.indicator === "overriding" ? homographAmong(formal.primitives, subprogram) : undefined;
  if (hidden && !subprogram.overrides.includes(hidden)) subprogram.overrides.push(hidden);
}

/** It overrides the predefined operator, and so is primitive wherever it is declared. */
export function isEquality({ name, parameters, result }: model.Subprogram, type: model.Type): boolean {
  const shape = result && shapeOf(result.type);
  const returnsBoolean = shape?.kind === "enumeration" && shape.boolean;
  return (
    (name === '"="' || name === '"/="') &&
    returnsBoolean &&
    parameters.every((parameter) => parameter.subtype.type === type)
  );
}

/** A private type may turn out to be tagged only at its full declaration. */
export function markDispatching(type: model.Type): void {
  if (type.tagged) for (const primitive of type.primitives) primitive.controllingType ??= type;
}

/** RM 9.1(9.2), 9.4(11.1): the entry or protected subprogram that implements each inherited subprogram. */
export function findImplementations(type: model.Type, operations: readonly model.Subprogram[]): void {
  for (const inherited of type.primitives) {
    const [first] = inherited.parameters;
    if (inherited.implementation.kind !== "inherited" || !first || operandTypeOf(first.subtype.type) !== type) continue;
    const profile = prefixedProfileOf(inherited);
    const key = keyOf(inherited.name);
    inherited.implementedBy = operations.find(
      (operation) => !operation.family && keyOf(operation.name) === key && isTypeConformant(operation, profile),
    );
  }
}
