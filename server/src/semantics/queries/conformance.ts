/** How closely two profiles agree (RM 6.3.1). What is unknown conforms. */
import type { ObjectEntity, Profile, Subtype, Type } from "../model";
import { isAnonymousAccess, isClassWide, isTagged, isUnknown } from "./classes";
import { designationsMatch, staticallyMatch } from "./static-matching";
import { expressionsConform } from "./expression-conformance";

export type ConformanceLevel = "type" | "mode" | "subtype" | "full";

/** The first thing in which two profiles differ. `index` is that of the parameter; absent for `count` and the result. */
export interface Nonconformance {
  readonly what: "count" | "type" | "mode" | "aliased" | "subtype" | "name" | "default";
  readonly index?: number;
}

/** The same type, or anonymous access types that designate the same type or conforming profiles (RM 6.3.1(15)). */
export function typesConform(left: Type, right: Type): boolean {
  if (left === right) return true;
  const [one, other] = [left.shape, right.shape];
  if (isAnonymousAccess(left) && isAnonymousAccess(right)) {
    if (one.kind === "access" && other.kind === "access")
      return typesConform(one.designated.type, other.designated.type);
    return (
      one.kind === "accessSubprogram" &&
      other.kind === "accessSubprogram" &&
      isTypeConformant(one.profile, other.profile)
    );
  }
  return isUnknown(left) || isUnknown(right);
}

/** A controlling access parameter excludes null whether or not it says so (RM 3.10(13.1)). */
function mayBeControlling({ shape }: Type): boolean {
  return shape.kind === "access" && isTagged(shape.designated.type) && !isClassWide(shape.designated.type);
}

function subtypesConform(left: Subtype, right: Subtype, level: "mode" | "subtype" | "full"): boolean {
  if (!isAnonymousAccess(left.type) || !isAnonymousAccess(right.type))
    return level === "mode" || staticallyMatch(left, right);
  const sameExclusion = level === "mode" || left.excludesNull === right.excludesNull || mayBeControlling(left.type);
  return sameExclusion && designationsMatch(left.type, right.type);
}

function parameterDifference(
  left: ObjectEntity,
  right: ObjectEntity,
  level: ConformanceLevel,
): Nonconformance["what"] | undefined {
  if (!typesConform(left.subtype.type, right.subtype.type)) return "type";
  if (level === "type") return undefined;
  if ((left.mode ?? "in") !== (right.mode ?? "in")) return "mode";
  if (left.aliased !== right.aliased) return "aliased";
  if (!subtypesConform(left.subtype, right.subtype, level)) return "subtype";
  if (level !== "full") return undefined;
  if (left.name.toLowerCase() !== right.name.toLowerCase()) return "name";
  return expressionsConform(left.initial, right.initial) ? undefined : "default";
}

export function nonconformanceOf(left: Profile, right: Profile, level: ConformanceLevel): Nonconformance | undefined {
  if (left.parameters.length !== right.parameters.length || !left.result !== !right.result) return { what: "count" };
  for (let index = 0; index < left.parameters.length; index++) {
    const what = parameterDifference(left.parameters[index], right.parameters[index], level);
    if (what) return { what, index };
  }
  if (!left.result || !right.result) return undefined;
  if (!typesConform(left.result.type, right.result.type)) return { what: "type" };
  return level === "type" || subtypesConform(left.result, right.result, level) ? undefined : { what: "subtype" };
}

export function isTypeConformant(left: Profile, right: Profile): boolean {
  return !nonconformanceOf(left, right, "type");
}

export function isModeConformant(left: Profile, right: Profile): boolean {
  return !nonconformanceOf(left, right, "mode");
}

/** RM 6.3.1(22): the profile without its first parameter. */
export function prefixedProfileOf(profile: Profile): Profile {
  return { parameters: profile.parameters.slice(1), result: profile.result };
}

/** Whether any parameter or the result is of an unknown type, so that conformance proves nothing. */
export function hasUnknownTypes(profile: Profile): boolean {
  const unknown = ({ type }: Subtype): boolean =>
    isUnknown(type) ||
    (type.shape.kind === "access" && type.shape.anonymous && isUnknown(type.shape.designated.type)) ||
    (type.shape.kind === "accessSubprogram" && type.shape.anonymous && hasUnknownTypes(type.shape.profile));
  return (
    profile.parameters.some((parameter) => unknown(parameter.subtype)) || (!!profile.result && unknown(profile.result))
  );
}
