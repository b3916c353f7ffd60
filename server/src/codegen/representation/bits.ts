// Values to bits and back (RM 13.1). Only plain data has bits: scalars, and arrays and untagged records of them.
import type { Subtype, Type } from "../../semantics/model";
import { componentsOf, discriminantsOf, isArray, isModular, isScalar, isTagged } from "../../semantics/queries";
import { componentSizeOf, enumerationCodes, objectSizeOf, sizeOf } from "../../semantics/static";
import { isBigEndian, recordLayoutOf } from "../../semantics/static/layout";
import { arrayShapeOf, boundsArguments, storageOf } from "../composites/arrays";
import { type Field, fieldOf, fixesDiscriminants, isMutable, presence } from "../composites/fields";
import { blankRecord, typeOperation } from "../composites/operations";
import type { Context } from "../core/context";
import { type Code, sequence, type Statements, statementsOf } from "../core/text";
import { markConstrained } from "../expressions/creation";
import { codesOf } from "../scalars/attributes";
import { baseInterval, isFloating, isSingle, staticInterval } from "../scalars/numbers";
import { type BoundsCode, indexBounds } from "../subtypes/constraints";
import { isUnion } from "./unions";

/** The bits of a scalar as an integer. */
export function bitsOf(cx: Context, code: Code, subtype: Subtype): Code {
  if (isFloating(subtype.type)) return `floatToBits(${code}, ${isSingle(subtype.type)})`;
  const codes = codesOf(cx, subtype);
  return codes ? `(${codes}[${code}] ?? -1)` : code;
}

export function scalarOfBits(cx: Context, bits: Code, subtype: Subtype, size = objectSizeOf(subtype) ?? 64): Code {
  const { type } = subtype;
  if (isFloating(type)) return `bitsToFloat(${bits}, ${isSingle(type)})`;
  const codes = codesOf(cx, subtype);
  const signed = (enumerationCodes(subtype)?.[0] ?? (staticInterval(subtype) ?? baseInterval(type)).low) < 0n;
  // No more bits than an object has, so that a narrow type never holds a bigint.
  const width = Math.min(size, (isModular(type) ? sizeOf(type.firstSubtype) : objectSizeOf(subtype)) ?? size);
  const wrapped = `wrapToBits(${bits}, ${codes ? size : width}, ${signed})`;
  return codes ? `${codes}.indexOf(${wrapped})` : wrapped;
}

export function isPlainData({ type }: Subtype): boolean {
  if (isScalar(type)) return true;
  if (isArray(type))
    return isPlainData(arrayShapeOf(type).component) && componentSizeOf(type.firstSubtype) !== undefined;
  const layout = isTagged(type) ? undefined : recordLayoutOf(type);
  return layout !== undefined && [...layout.placements.keys()].every(({ subtype }) => isPlainData(subtype));
}

/** How many bits the value `name` takes. */
function bitLengthOf(name: Code, subtype: Subtype): Code {
  return isArray(subtype.type) ? `${name}.length * ${componentSizeOf(subtype)}` : `${objectSizeOf(subtype)}`;
}

/** Where a value lies. `size` and `bigEndian` matter only for a scalar. */
export interface Extent {
  readonly storage: Code;
  readonly offset: Code;
  readonly size: number;
  readonly bigEndian: boolean;
}

export function wholeOf(storage: Code, subtype: Subtype): Extent {
  return { storage, offset: "0", size: objectSizeOf(subtype) ?? 0, bigEndian: false };
}

function extentOfElement(type: Type): Extent {
  const size = componentSizeOf(type.firstSubtype)!;
  return { storage: "storage", offset: `offset + i * ${size}`, size, bigEndian: isBigEndian(type) };
}

export function extentOfField(type: Type, field: Field, storage: Code = "storage", start: Code = "offset"): Extent {
  const { offset, size } = recordLayoutOf(type)!.placements.get(field)!;
  return { storage, offset: `${start} + ${offset}`, size, bigEndian: isBigEndian(type) };
}

function placedFieldsOf(type: Type): Field[] {
  const { placements } = recordLayoutOf(type)!;
  return [...discriminantsOf(type), ...componentsOf(type)].filter((field) => placements.has(field));
}

/** Puts the value into the storage. */
function encoded(cx: Context, code: Code, subtype: Subtype, { storage, offset, size, bigEndian }: Extent): Code {
  const { type } = subtype;
  if (isScalar(type)) return `putBits(${storage}, ${offset}, ${size}, ${bigEndian}, ${bitsOf(cx, code, subtype)})`;
  const encode = typeOperation(cx, type, "encode", ["item", "storage", "offset"], (inner) => {
    if (isArray(type)) {
      const element = encoded(inner, "item.data[item.offset + i]", arrayShapeOf(type).component, extentOfElement(type));
      return `for (let i = 0; i < item.length; i++) ${element};\n`;
    }
    const steps = placedFieldsOf(type).map((field) => {
      const step = encoded(inner, `item.${fieldOf(field)}`, field.subtype, extentOfField(type, field));
      return `${presence(inner, "item", field)} && ${step}`;
    });
    return statementsOf(isUnion(type) ? "item.$bytes && overlay(storage, offset, item.$bytes)" : "", ...steps);
  });
  return `${encode.name}(${code}, ${storage}, ${offset})`;
}

/** A new value, taken from the storage. An array has `bounds`, or else those of its subtype. */
export function decoded(cx: Context, subtype: Subtype, extent: Extent, bounds?: BoundsCode[]): Code {
  const { type } = subtype;
  const { storage, offset, size, bigEndian } = extent;
  if (isScalar(type)) return scalarOfBits(cx, `getBits(${storage}, ${offset}, ${size}, ${bigEndian})`, subtype, size);
  const decode = typeOperation(cx, type, "decode", ["item", "storage", "offset"], (inner) => {
    if (!isArray(type)) return `${recordDecoding(inner, type)}return item;\n`;
    const element = decoded(inner, arrayShapeOf(type).component, extentOfElement(type));
    return `for (let i = 0; i < item.length; i++) item.data[i] = ${element};\nreturn item;\n`;
  });
  const blank = isArray(type)
    ? `newArray(${storageOf(type)}, ${boundsArguments(bounds ?? indexBounds(cx, subtype)!)})`
    : blankRecord(cx, type);
  const made = `${decode.name}(${blank}, ${storage}, ${offset})`;
  return isMutable(type) ? markConstrained(cx, made, fixesDiscriminants(subtype)) : made;
}

function recordDecoding(cx: Context, type: Type): Statements {
  const steps = placedFieldsOf(type).map((field) => {
    const part = decoded(cx, field.subtype, extentOfField(type, field));
    return `if (${presence(cx, "item", field)}) item.${fieldOf(field)} = ${part};\n`;
  });
  const kept = isUnion(type) ? `item.$bytes = excerptOf(storage, offset, ${recordLayoutOf(type)!.size});\n` : "";
  return kept + steps.join("");
}

/** New storage that holds the value. */
export function storageWith(cx: Context, code: Code, subtype: Subtype): Code {
  const effects: Code[] = [];
  const item = cx.hold(code, effects);
  const storage = cx.snapshot(`storageFor(${bitLengthOf(item, subtype)})`, effects);
  return sequence(...effects, encoded(cx, item, subtype, wholeOf(storage, subtype)), storage);
}
