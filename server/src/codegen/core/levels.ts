// Accessibility levels (RM 3.10.2), counted as the masters that statically enclose a declaration.
import type { Region } from "../../semantics/model";

/** The level of what is declared immediately within `region`. */
export function levelWithin(region: Region | undefined): number {
  let level = 0;
  for (let each = region; each; each = each.owner) {
    const transparent = each.kind === "package" || each.kind === "generic";
    if (!transparent && !(each.kind === "statementName" && each.of === "loop")) level++;
  }
  return level;
}
