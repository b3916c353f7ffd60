/** Where the components of a record lie (RM 13.5.1), as GNAT places them on x86-64. All figures are bits. */
import type { Component, ComponentList, Discriminant, Type } from "../model";
import { aspectOf, componentsIn, discriminantsOf, keyOf, parentOf, shapeOf } from "../queries";
import { alignmentOf, objectSizeOf, sizeOf } from "./sizes";

export interface Placement {
  readonly offset: number;
  readonly size: number;
}

export interface RecordLayout {
  readonly placements: ReadonlyMap<Component | Discriminant, Placement>;
  /** Up to the last bit of any variant. */
  readonly size: number;
}

const TAG_SIZE = 64;

/** The key of the aspect that holds a component clause, as the aggregate (position, first bit, last bit). */
export function componentClauseKey(name: string): string {
  return `component.${keyOf(name)}`;
}

function isHighOrderFirst(type: Type, aspect: string): boolean {
  const order = aspectOf(type, aspect);
  return order?.value ? order.value.value === 0n : order?.word?.endsWith("high_order_first") === true;
}

/** GNAT's Scalar_Storage_Order: bits are then counted, and scalars stored, from the most significant end. */
export function isBigEndian(type: Type): boolean {
  return isHighOrderFirst(type, "scalar_storage_order");
}

function clauseOf(type: Type, field: Component | Discriminant): number[] | undefined {
  const clause = aspectOf(type, componentClauseKey(field.name))?.value;
  const parts = clause?.kind === "array" ? clause.positional.map(({ value }) => value) : [];
  return parts.length === 3 && parts.every((part) => typeof part === "bigint") ? parts.map(Number) : undefined;
}

function specifiedPlacements(
  type: Type,
  fields: readonly (Component | Discriminant)[],
): Map<Component | Discriminant, Placement> {
  const clauses = fields.flatMap((field) => {
    const [position, first, last] = clauseOf(type, field) ?? [];
    return position === undefined ? [] : [{ field, position, first, last }];
  });
  const reversed = isHighOrderFirst(type, "bit_order") && !isBigEndian(type);
  return new Map(
    clauses.map(({ field, position, first, last }) => {
      // RM 13.5.1(13.3): bits are numbered within the smallest machine scalar that holds all at that position.
      const lasts = clauses.filter((other) => other.position === position).map((other) => other.last);
      const scalar = 2 ** Math.ceil(Math.log2(Math.max(7, ...lasts) + 1));
      return [field, { offset: 8 * position + (reversed ? scalar - 1 - last : first), size: last - first + 1 }];
    }),
  );
}

export function roundUp(size: number, unit: number): number {
  return Math.ceil(size / unit) * unit;
}

/** Undefined if the size of a component is not known before the run. */
export function recordLayoutOf(type: Type): RecordLayout | undefined {
  const shape = shapeOf(type);
  if (shape.kind !== "record") return undefined;
  const parent = type.tagged ? parentOf(type) : undefined;
  const inherited =
    parent && shapeOf(parent).kind === "record"
      ? recordLayoutOf(parent)
      : { placements: [], size: type.tagged ? TAG_SIZE : 0 };
  if (!inherited || (parent && type.shape.kind === "derived")) return inherited as RecordLayout | undefined;
  const packed = aspectOf(type, "pack") !== undefined;
  const discriminants = aspectOf(type, "unchecked_union") ? [] : discriminantsOf(type);
  const placements = new Map([
    ...inherited.placements,
    ...specifiedPlacements(type, [...discriminants, ...componentsIn(shape.list)]),
  ]);

  const place = (fields: readonly (Component | Discriminant)[], start: number): number => {
    let end = start;
    for (const field of fields.filter((each) => !placements.has(each))) {
      const size = (packed ? sizeOf(field.subtype) : objectSizeOf(field.subtype)) ?? NaN;
      const offset = packed ? end : roundUp(end, 8 * alignmentOf(field.subtype));
      placements.set(field, { offset, size });
      end = offset + size;
    }
    return end;
  };
  const placeList = ({ components, variantPart }: ComponentList, start: number): number => {
    const end = place(components, start);
    const lists = variantPart?.variants.map(({ list }) => list) ?? [];
    // The variants start together, where the most demanding of their components could.
    const alignment = Math.max(1, ...lists.flatMap(componentsIn).map(({ subtype }) => alignmentOf(subtype)));
    return Math.max(end, ...lists.map((list) => placeList(list, packed ? end : roundUp(end, 8 * alignment))));
  };

  const start = Math.max(inherited.size, ...[...placements.values()].map(({ offset, size }) => offset + size));
  const size = placeList(shape.list, place(discriminants, start));
  return Number.isNaN(size) ? undefined : { placements, size };
}
