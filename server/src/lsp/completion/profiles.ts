/** Profiles and subtypes as one line of Ada, written from the model. */
import type { Entity, Profile, Subtype } from "../../semantics/model";
import { textOf } from "../../syntax/source";

export function subtypeText(subtype: Subtype): string {
  const { shape } = subtype.type;
  if (shape.kind === "access" && shape.anonymous) return `access ${subtypeText(shape.designated)}`;
  if (shape.kind === "accessSubprogram" && shape.anonymous)
    return shape.profile.result ? "access function" : "access procedure";
  return subtype.anonymous ? (subtype.mark?.name ?? subtype.type.name) : subtype.name;
}

/** A parameter or a generic formal. */
export function formalText(formal: Entity): string {
  if (formal.kind !== "object") return formal.name;
  const mode = formal.mode === undefined || formal.mode === "in" ? "" : `${formal.mode} `;
  const initial = formal.initial ? ` := ${textOf(formal.initial.at).replace(/\s+/g, " ")}` : "";
  return `${formal.name} : ${mode}${subtypeText(formal.subtype)}${initial}`;
}

export function profileText({
  parameters,
  result,
}: { parameters: readonly Entity[] } & Pick<Profile, "result">): string {
  const list = parameters.length > 0 ? ` (${parameters.map(formalText).join("; ")})` : "";
  return `${list}${result ? ` return ${subtypeText(result)}` : ""}`;
}
