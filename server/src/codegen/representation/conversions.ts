// Unchecked conversions (RM 13.9), and those between addresses and access values (RM 13.7.2).
//
// Plain data is converted through its bits. An access value keeps its object, so it converts only to a type that
// designates the same kind of object: no value is ever read as one that is held in another way.
import type { Subprogram, Subtype, Type } from "../../semantics/model";
import {
  constraintOf,
  designatedOf,
  isAccess,
  isArray,
  isLimited,
  isScalar,
  isTagged,
  shapeOf,
} from "../../semantics/queries";
import { componentSizeOf, objectSizeOf } from "../../semantics/static";
import { positionalBounds } from "../composites/array-aggregates";
import { arrayShapeOf } from "../composites/arrays";
import { needsHome } from "../composites/lifetimes";
import { copyOf } from "../composites/operations";
import { tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, quoted } from "../core/text";
import { constrainedTo } from "../subtypes/checks";
import type { BoundsCode } from "../subtypes/constraints";
import { bitsOf, decoded, isPlainData, scalarOfBits, storageWith, wholeOf } from "./bits";
import { designatedKindOf, isHandle, kindOf } from "./kinds";

export function addressOfDesignated(cx: Context, pointer: Code, accessType: Type): Code {
  return `addressOfObject(k, ${pointer}, ${designatedKindOf(cx, accessType)})`;
}

export function accessAt(cx: Context, address: Code, accessType: Type): Code {
  return ofDesignatedClass(
    cx,
    `objectAt(k, ${address}, ${designatedKindOf(cx, accessType)}, ${cx.site()})`,
    accessType,
  );
}

function ofDesignatedClass(cx: Context, pointer: Code, accessType: Type): Code {
  const designated = isHandle(accessType) ? undefined : designatedOf(accessType)?.type;
  if (!designated || !isTagged(designated)) return pointer;
  return `asMemberOf(k, ${pointer}, ${tagOfType(cx, designated)}, ${cx.site()})`;
}

/** An address, or an integer that can hold one. */
function holdsAddress(subtype: Subtype): boolean {
  const { kind } = shapeOf(subtype.type);
  return (kind === "signed" || kind === "modular") && (objectSizeOf(subtype) ?? 0) >= 32;
}

export function uncheckedConversion(cx: Context, code: Code, source: Subtype, target: Subtype): Code {
  const [from, to] = [source.type, target.type];
  const refuse = (why: string): Code =>
    cx.refuse(cx.at, `an unchecked conversion from ${from.name} to ${to.name}, ${why}`);
  if (isScalar(from) && isScalar(to)) return scalarOfBits(cx, bitsOf(cx, code, source), target);
  if (isAccess(from) && isAccess(to)) {
    const alike = designatedKindOf(cx, from) === designatedKindOf(cx, to);
    return alike ? ofDesignatedClass(cx, code, to) : refuse("which would read an object as one of another type");
  }
  if (isAccess(from) && holdsAddress(target)) return scalarOfBits(cx, addressOfDesignated(cx, code, from), target);
  if (holdsAddress(source) && isAccess(to)) return accessAt(cx, code, to);
  if (!isPlainData(source) || !isPlainData(target)) {
    const same = kindOf(cx, from) === kindOf(cx, to) && !needsHome(cx, to) && !isLimited(to);
    return same
      ? constrainedTo(cx, copyOf(cx, code, to), target)
      : refuse("as only scalars, and arrays and records of them, have bits here");
  }
  if (isArray(to) && !constraintOf(target) && arrayShapeOf(to).indexes.length > 1)
    return refuse("whose bounds are not known");
  return cx.holding(storageWith(cx, code, source), (storage) =>
    decoded(cx, target, wholeOf(storage, target), fillingBounds(cx, target, storage)),
  );
}

/** An unconstrained array takes as many components as the storage holds. */
function fillingBounds(cx: Context, target: Subtype, storage: Code): BoundsCode[] | undefined {
  if (!isArray(target.type) || constraintOf(target)) return undefined;
  const length = `Math.floor(${storage}.length * 8 / ${componentSizeOf(target) || 1})`;
  return [positionalBounds(cx, arrayShapeOf(target.type).indexes[0], length)];
}

/** The intrinsics on which Sequential_IO and Direct_IO store their elements. */
export function elementIntrinsic(
  cx: Context,
  key: string,
  { parameters, result }: Subprogram,
  operand: Code,
): Code | undefined {
  if (key === "element_bytes") {
    const { subtype } = parameters[0];
    return hasFixedBits(subtype)
      ? cx.holding(
          storageWith(cx, operand, subtype),
          (bytes) => `new AdaArray(${bytes}, 0, ${bytes}.length, 1, ${bytes}.length, null)`,
        )
      : "null";
  }
  if (key === "element_of_bytes") {
    return hasFixedBits(result!)
      ? cx.holding(`copyArray(${operand}).data`, (bytes) => decoded(cx, result!, wholeOf(bytes, result!)))
      : "null";
  }
  if (key !== "element_length" && key !== "element_kind") return undefined;
  const subtype = designatedOf(parameters[0].subtype.type)!;
  if (key === "element_kind") return `fromText(${quoted(kindOf(cx, subtype.type))})`;
  return hasFixedBits(subtype) ? `${Math.ceil(objectSizeOf(subtype)! / 8)}` : "0";
}

function hasFixedBits(subtype: Subtype): boolean {
  return isPlainData(subtype) && (objectSizeOf(subtype) ?? 0) > 0;
}
