/** Sizes in bits (RM 13.3), as GNAT chooses them on 64-bit Linux. Undefined where they are not known before the run. */
import type { Subtype } from "../model";
import { aspectOf, componentsOf, discriminantsOf, shapeOf } from "../queries";
import { ownAspectOf } from "../queries/entities";
import { baseBounds, type Bounds, staticBounds, staticLength } from "./bounds";
import { recordLayoutOf, roundUp } from "./layout";
import { floatFormat } from "./machine";
import * as rational from "./rational";

const WORD = 64;

/** A static integer aspect of the subtype, or of one that it renames or derives from with no new constraint. */
function specified(subtype: Subtype, name: string): number | undefined {
  for (let each: Subtype | undefined = subtype; each; each = each.constraint ? undefined : each.mark) {
    const aspect = ownAspectOf(each, name);
    if (typeof aspect?.value?.value === "bigint") return Number(aspect.value.value);
  }
  return undefined;
}

function bitsFor(subtype: Subtype, bounds: Bounds): number {
  const shape = shapeOf(subtype.type);
  if (shape.kind === "float") return floatFormat(shape.digits).size;
  const unit = shape.kind === "fixed" ? shape.small : rational.ONE;
  const [low, high] = [bounds.low, bounds.high].map((end) => rational.round(rational.divide(rational.from(end), unit)));
  if (low > high) return 0;
  if (low >= 0n) return rational.bitLength(high);
  return Math.max(rational.bitLength(low + 1n), high > 0n ? rational.bitLength(high) : 0) + 1;
}

/** S'Size. */
export function sizeOf(subtype: Subtype): number | undefined {
  const given = specified(subtype, "value_size") ?? specified(subtype, "size");
  if (given !== undefined) return given;
  const bounds = staticBounds(subtype) ?? baseBounds(subtype.type);
  if (bounds) return bitsFor(subtype, bounds);
  const shape = shapeOf(subtype.type);
  switch (shape.kind) {
    case "access":
    case "accessSubprogram":
    case "task":
      return WORD;
    case "array":
      return shape.indexes.reduce<number | undefined>((size, _index, dimension) => {
        const length = staticLength(subtype, dimension + 1);
        return size === undefined || length === undefined ? undefined : size * Number(length);
      }, componentSizeOf(subtype));
    case "record":
      return recordLayoutOf(subtype.type)?.size;
    default:
      return undefined;
  }
}

/** S'Object_Size, which is also the Size of an object of the subtype. */
export function objectSizeOf(subtype: Subtype): number | undefined {
  const first = subtype.type.firstSubtype;
  const given = specified(subtype, "object_size");
  if (given !== undefined) return given;
  const base = baseBounds(subtype.type);
  if (base) return 2 ** Math.ceil(Math.log2(Math.max(8, specified(first, "size") ?? bitsFor(subtype, base))));
  const size = sizeOf(subtype);
  return size === undefined ? undefined : roundUp(size, 8 * alignmentOf(subtype));
}

/** A'Component_Size. */
export function componentSizeOf({ type }: Subtype): number | undefined {
  const shape = shapeOf(type);
  if (shape.kind !== "array") return undefined;
  const size = type.aspects.has("pack") ? sizeOf(shape.component) : objectSizeOf(shape.component);
  return specified(type.firstSubtype, "component_size") ?? size;
}

/** S'Alignment, in storage elements. */
export function alignmentOf(subtype: Subtype): number {
  const given = specified(subtype.type.firstSubtype, "alignment");
  if (given !== undefined) return Math.max(given, 1);
  if (baseBounds(subtype.type)) return (objectSizeOf(subtype) ?? WORD) / 8;
  const shape = shapeOf(subtype.type);
  if (aspectOf(subtype.type, "pack")) return 1;
  if (shape.kind === "array") return alignmentOf(shape.component);
  if (shape.kind !== "record" || subtype.type.tagged) return WORD / 8;
  const fields = [...discriminantsOf(subtype.type), ...componentsOf(subtype.type)];
  const natural = Math.max(1, ...fields.map((field) => alignmentOf(field.subtype)));
  // A record that its clauses make smaller than one of its components is aligned as its own size is.
  const size = specified(subtype.type.firstSubtype, "size") ?? Infinity;
  return Math.min(natural, 2 ** Math.ceil(Math.log2(Math.max(size, 8) / 8)));
}
