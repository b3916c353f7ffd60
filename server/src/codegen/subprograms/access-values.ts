// Access-to-subprogram values (RM 3.10.2(32)).
import type { Callee, Type } from "../../semantics/model";
import { fullName, shapeOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import type { Routine } from "../core/routine";
import { type Code, quoted } from "../core/text";
import { value } from "../expressions/expression";
import { externalOperation, targetObject } from "../tasking/protected-units";
import { designatedEntryOf } from "./bodies";
import { forwardingCall, resolveCall } from "./callees";

/** All that a value of the type may designate. Conversions keep the form of the profile, so that is what counts. */
export function indirectCallees(cx: Context, type: Type): Routine {
  const shape = shapeOf(type);
  if (shape.kind !== "accessSubprogram") return cx.program.routine("indirect");
  const { parameters, result } = shape.profile;
  return cx.program.routine(`indirect ${shape.protected} ${parameters.length} ${result !== undefined}`);
}

export function subprogramAccess(cx: Context, callee: Callee, type: Type): Code {
  if (callee.kind === "access") return `(${value(cx, callee.pointer)} ?? accessError(${cx.site()}))`;
  if (callee.kind !== "subprogram") return cx.refuse(cx.at, "an access to an operator or attribute");
  const { subprogram } = callee;
  const shape = shapeOf(type);
  const labelled = (code: Code): Code =>
    cx.program.options.debug ? `Object.assign(${code}, { label: ${quoted(fullName(subprogram))} })` : code;
  if (shape.kind === "accessSubprogram" && shape.protected) {
    const { target } = resolveCall(cx, forwardingCall(callee, shape.profile, cx.at), shape.profile.result?.type);
    if (target.kind === "access") return value(cx, target.pointer);
    if (target.kind === "concurrent") {
      const external = externalOperation(cx, target.subprogram);
      indirectCallees(cx, type).calls(external.routine);
      return labelled(
        `bindOperation(k, ${targetObject(cx, target)}, ${external.name}, ${quoted(target.subprogram.name)})`,
      );
    }
  }
  if (callee.target) return cx.refuse(cx.at, "an access to a prefixed view");
  const { name, routine } = designatedEntryOf(cx, subprogram);
  indirectCallees(cx, type).calls(routine);
  return labelled(name);
}
