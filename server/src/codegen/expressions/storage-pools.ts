// Storage pools (RM 13.11). A pool is told of each allocation, but the object does not live in its storage.
import type { Expression, Subtype, Type } from "../../semantics/model";
import { aspectOf, designatedOf, isArray, rootOf, specificOf } from "../../semantics/queries";
import { alignmentOf, componentSizeOf, objectSizeOf } from "../../semantics/static";
import { dispatch } from "../composites/tags";
import type { Context } from "../core/context";
import type { Code, Statements } from "../core/text";
import { value } from "./expression";

export function poolOf(accessType: Type): Expression | undefined {
  const pool = aspectOf(accessType, "storage_pool")?.value;
  const isBorrowed = pool?.kind === "attribute" && pool.name === "storage_pool" && pool.prefix.kind === "subtype";
  return isBorrowed && pool.prefix.kind === "subtype" ? poolOf(pool.prefix.subtype.type) : pool;
}

function callPool(cx: Context, pool: Expression, name: string, ...operands: Code[]): Code {
  const operation = specificOf(pool.type).primitives.find((each) => each.name.toLowerCase() === name)!;
  return cx.holding(value(cx, pool), (object) => dispatch(cx, operation, `${object}.$tag`, [object, ...operands]));
}

/** The size and alignment, in storage elements, of the object that `pointer` designates. */
function layoutOf(pointer: Code, designated: Subtype): Code[] {
  const bits = isArray(designated.type)
    ? `${pointer}.length * ${componentSizeOf(designated) ?? 64}`
    : (objectSizeOf(designated) ?? 64);
  return [`Math.max(1, Math.ceil(${bits} / 8))`, `${alignmentOf(designated)}`];
}

/** The variable that counts the storage left to an access type with a Storage_Size, or undefined if it has none. */
function allowanceOf(cx: Context, accessType: Type): Code | undefined {
  return rootOf(accessType).aspects.has("storage_size") ? cx.name(rootOf(accessType), "allowance") : undefined;
}

/** Storage is reserved in whole blocks, each big enough for any small object. */
const BLOCK = 16;

export function elaborateAllowance(cx: Context, type: Type): Statements {
  const size = designatedOf(type) && type.aspects.get("storage_size")?.value;
  if (!size) return "";
  const reserved = `Math.ceil(Number(${value(cx, size)}) / ${BLOCK}) * ${BLOCK}`;
  return `${cx.variable(type, "allowance")} = ${cx.variable(type, "reserved")} = ${reserved};\n`;
}

export function storageSizeOf(cx: Context, accessType: Type): Code {
  const pool = poolOf(accessType);
  if (pool) return callPool(cx, pool, "storage_size");
  return allowanceOf(cx, accessType) ? cx.name(rootOf(accessType), "reserved") : "0";
}

export function poolAllocation(cx: Context, pointer: Code, accessType: Type, designated: Subtype): Code {
  const [pool, allowance] = [poolOf(accessType), allowanceOf(cx, accessType)];
  if (!pool && !allowance) return "";
  const [size, alignment] = layoutOf(pointer, designated);
  if (pool) return `(${pointer}.$address = ${callPool(cx, pool, "allocate", "0", size, alignment)})`;
  return `(${size} <= ${allowance} ? ${allowance} -= ${size} : raiseAt(STORAGE_ERROR, "the storage pool is exhausted", ${cx.site()}))`;
}

export function poolDeallocation(cx: Context, pointer: Code, accessType: Type, designated: Subtype): Code {
  const [pool, allowance] = [poolOf(accessType), allowanceOf(cx, accessType)];
  if (!pool && !allowance) return "";
  const [size, alignment] = layoutOf(pointer, designated);
  return pool ? callPool(cx, pool, "deallocate", `${pointer}.$address`, size, alignment) : `${allowance} += ${size}`;
}
