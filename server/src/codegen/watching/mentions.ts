// How a finding names the variable of an access: the kernel's `Mention`.
import type { Expression } from "../../semantics/model";
import { isDiscrete, isElementary } from "../../semantics/queries";
import { textOf } from "../../syntax/source";
import type { Context } from "../core/context";
import { type Code, quoted } from "../core/text";

/** The declared name that `name` starts with. */
export function variableOf(name: Expression): string {
  if (name.kind === "object") return name.object.renames ? variableOf(name.object.renames) : name.object.name;
  if (name.kind === "component" && name.prefix.kind === "object" && name.prefix.object.role === "currentInstance")
    return name.component.name;
  if ("prefix" in name && name.kind !== "attribute") return variableOf(name.prefix);
  return "operand" in name ? variableOf(name.operand) : textOf(name.at).replace(/\s*\(.*/s, "");
}

/** In the library, the kernel names the object of the user's call instead. */
export function mentionOf(cx: Context, name: Expression): Code {
  const site = cx.site(name.at);
  if (site === "k.site") return "IN_LIBRARY";
  const { type } = name;
  const couldBeAtomic = isElementary(type) && (isDiscrete(type) || !type.at.source.predefined || !type.partialView);
  const names = `text: ${quoted(textOf(name.at))}, variable: ${quoted(variableOf(name))}`;
  return cx.program.constant(`{ ${names}, site: ${site}, couldBeAtomic: ${couldBeAtomic} }`);
}
