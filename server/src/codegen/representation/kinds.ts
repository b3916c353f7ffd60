// Which types are held in the same way, so that a value of one can safely be taken for a value of the other.
import type { Subtype, Type } from "../../semantics/model";
import { designatedOf, isAccess, isTagged, rootOf, shapeOf } from "../../semantics/queries";
import { lineageOf } from "../composites/fields";
import type { Context } from "../core/context";
import { type Code, quoted } from "../core/text";
import { carriesLevel } from "../expressions/accessibility";

/** The private type of the library that `type` is or derives from. Its values may be the run-time system's own. */
export function libraryPrivateTypeOf(type: Type): Type | undefined {
  return lineageOf(type).findLast(({ at, partialView }) => at.source.predefined && partialView !== undefined);
}

export function isHandle(type: Type): boolean {
  return isAccess(type) && libraryPrivateTypeOf(type) !== undefined;
}

/** Equal for two types only if they are held alike. Tagged types are alike only as far as their tags say. */
export function kindOf(cx: Context, type: Type, within: readonly Type[] = []): string {
  if (isHandle(type)) return cx.name(libraryPrivateTypeOf(type)!);
  if (isTagged(type)) return cx.name(type);
  const shape = shapeOf(type);
  const inner = (part: Subtype): string => kindOf(cx, part.type, [...within, type]);
  if (within.includes(type)) return cx.name(rootOf(type));
  if (shape.kind === "access") return `access ${inner(shape.designated)}`;
  if (shape.kind !== "accessSubprogram") return cx.name(rootOf(type));
  const { parameters, result } = shape.profile;
  const parts = parameters.map(
    (each) => `${each.mode ?? "in"} ${each.aliased} ${carriesLevel(each)} ${inner(each.subtype)}`,
  );
  return `${shape.protected} (${parts.join(", ")}) ${result ? inner(result) : ""}`;
}

/** What an address must have been taken of, for it to become a value of the access type. */
export function designatedKindOf(cx: Context, accessType: Type): Code {
  const designated = isHandle(accessType) ? undefined : designatedOf(accessType);
  return designated ? objectKindOf(cx, designated.type) : quoted(`value ${kindOf(cx, accessType)}`);
}

export function objectKindOf(cx: Context, type: Type): Code {
  return quoted(isTagged(type) ? "tagged" : kindOf(cx, type));
}
