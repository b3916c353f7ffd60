// User-defined storage pools (RM 13.11). A pool is told of each allocation, but the object does not live in its storage.
import type { Expression, Subtype, Type } from "../../semantics/model";
import { aspectOf, isArray, specificOf } from "../../semantics/queries";
import { alignmentOf, componentSizeOf, objectSizeOf } from "../../semantics/static";
import { dispatch } from "../composites/tags";
import type { Context } from "../core/context";
import type { Code } from "../core/text";
import { value } from "./expression";

export function poolOf(accessType: Type): Expression | undefined {
  const pool = aspectOf(accessType, "storage_pool")?.value;
  const isBorrowed = pool?.kind === "attribute" && pool.name === "storage_pool" && pool.prefix.kind === "subtype";
  return isBorrowed && pool.prefix.kind === "subtype" ? poolOf(pool.prefix.subtype.type) : pool;
}

export function callPool(cx: Context, pool: Expression, name: string, ...operands: Code[]): Code {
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

export function poolAllocation(cx: Context, pointer: Code, accessType: Type, designated: Subtype): Code {
  const pool = poolOf(accessType);
  return pool ? `(${pointer}.$address = ${callPool(cx, pool, "allocate", "0", ...layoutOf(pointer, designated))})` : "";
}

export function poolDeallocation(cx: Context, pointer: Code, accessType: Type, designated: Subtype): Code {
  const pool = poolOf(accessType);
  return pool ? callPool(cx, pool, "deallocate", `${pointer}.$address`, ...layoutOf(pointer, designated)) : "";
}
