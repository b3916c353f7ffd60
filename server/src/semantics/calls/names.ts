/** What a name comes down to, once renamings and parts are looked through. */
import type { Expression, SubprogramCallee } from "../model";
import { isUnknown } from "../queries";
import { expressionsIn } from "./walk";

/** The object of which `name` is a part: a declared object, a dereference or a function's result. */
export function wholeObjectOf(name: Expression): Expression {
  for (;;) {
    if (name.kind === "component" || name.kind === "index" || name.kind === "slice") name = name.prefix;
    else if (name.kind === "conversion") name = name.operand;
    else if (name.kind === "object" && name.object.renames) name = name.object.renames;
    else return name;
  }
}

/** The callee with the target and index that its renamings supply (RM 9.5(6)). */
export function renamedCalleeOf(callee: SubprogramCallee): SubprogramCallee {
  if (callee.subprogram.implementation.kind !== "renaming") return callee;
  const seen = new Set([callee]);
  for (const each of seen) {
    const { implementation } = each.subprogram;
    callee = { ...each, target: each.target ?? callee.target };
    if (implementation.kind === "renaming" && implementation.target.kind === "subprogram")
      seen.add(implementation.target);
  }
  return callee;
}

/** False for an expression that would be static if a unit that cannot be seen were there. */
export function isKnownNonstatic(expression: Expression): boolean {
  if (expression.value !== undefined) return false;
  const parts = new Set(expressionsIn(expression));
  for (const part of parts) {
    if (part.kind === "unknown" || isUnknown(part.type) || (part.kind === "literal" && part.value === undefined)) {
      return false;
    }
    const initial = part.kind === "object" && part.object.constant ? part.object.initial : undefined;
    for (const inner of initial ? expressionsIn(initial) : []) parts.add(inner);
  }
  return true;
}
