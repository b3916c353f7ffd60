// Subprogram calls (RM 6.4).
import type { Call, Expression, ExpressionOf, Profile, Subprogram, Type } from "../../semantics/model";
import { isClassWide, isLimited, isTagged, specificOf } from "../../semantics/queries";
import { isEqualityOf } from "../composites/equality";
import { needsHome } from "../composites/lifetimes";
import { blankRecord } from "../composites/operations";
import { callTagOperation, dispatch } from "../composites/tags";
import type { Context, HomeSource } from "../core/context";
import { allOf, type Code, isSimple, sequence, type Statements, statementsOf } from "../core/text";
import { freshValue } from "../expressions/creation";
import { value } from "../expressions/expression";
import { isText } from "../expressions/strings";
import { entryCall } from "../tasking/entry-calls";
import { protectedCall } from "../tasking/protected-units";
import { indirectCallees } from "./access-values";
import { bodyOf, entryPointOf, isWrapped } from "./bodies";
import { builtinCall, builtinResult, isBuiltin } from "./builtins";
import { resolveCall, type Resolved } from "./callees";
import { accessContracts, classWidePreconditionCheck, hasClassWidePrecondition } from "./contracts";
import { dispatchingActuals, staticActuals, tagAgreementCheck } from "./dispatching";
import { intrinsicCall } from "./intrinsics";
import { Actuals } from "./parameters";
import { isStreamAttribute, streamStatement } from "./streams";
import { putImageStatement } from "./text-buffers";

function atCall(cx: Context, { at }: Call): Context {
  return at.source.predefined ? cx : cx.with({ at });
}

export function callStatement(cx: Context, call: Call): Statements {
  const resolved = resolveCall(cx, call);
  const reference = resolved.target.kind === "expression" ? resolved.target.expression : undefined;
  if (reference?.kind === "attribute" && reference.prefix.kind === "subtype") {
    if (isStreamAttribute(reference.name)) return streamStatement(cx, reference, reference.prefix.subtype);
    if (reference.name === "put_image") return putImageStatement(cx, reference, reference.prefix.subtype);
  }
  return statementsOf(invocation(cx, call, resolved, () => "null"));
}

export function functionCall(outer: Context, call: ExpressionOf<"call">, home: HomeSource): Code {
  const cx = atCall(outer, call);
  const resolved = resolveCall(cx, call, call.type);
  const { target } = resolved;
  if (target.kind === "expression")
    return sequence(...(resolved.checks ?? []), freshValue(cx, target.expression, target.expression.type, home));
  const code = invocation(cx, call, resolved, home);
  const made = target.kind === "direct" ? target.subprogram.result?.type : undefined;
  const wanted = call.callee.kind === "subprogram" ? call.callee.subprogram.result?.type : undefined;
  // RM 3.4(27): a null extension inherits a function by extending its result.
  const extended = made && wanted && made !== wanted && isTagged(made) && !isClassWide(made) && !isClassWide(wanted);
  return extended ? `extend(${code}, ${blankRecord(cx, wanted)})` : code;
}

/** The result of a call as the host's text, if it is that of a built-in function. */
export function builtinText(outer: Context, call: ExpressionOf<"call">): Code | undefined {
  const cx = atCall(outer, call);
  const { target, operands } = resolveCall(cx, call, call.type);
  const gives = target.kind === "direct" && isBuiltin(target.subprogram) && isText(call.type);
  return gives ? builtinCall(cx, target.subprogram, operands) : undefined;
}

export function homeArgument(cx: Context, { result }: Profile, home: HomeSource): Code[] {
  return result && needsHome(cx, result.type) ? [home()] : [];
}

/** Library code reports its findings at the user's call, which is noted after the operands have been evaluated. */
export function notingSite(cx: Context, operands: Code[], effects: Code[]): Code[] {
  const site = cx.site();
  if (site === "k.site") return operands;
  const isInert = (code: Code): boolean => isSimple(code) || /^"[^"]*"$/.test(code);
  const held = operands.map((code) => (isInert(code) ? code : cx.hold(code, effects)));
  effects.push(`k.site = ${site}`);
  return held;
}

function invocation(cx: Context, call: Call, resolved: Resolved, home: HomeSource): Code {
  return sequence(...(resolved.checks ?? []), callOfTarget(cx, call, resolved, home));
}

function indirectCall(
  cx: Context,
  pointer: Expression,
  profile: Profile,
  operands: readonly Expression[],
  home: HomeSource,
): Code {
  const actuals = new Actuals(cx);
  const callee = cx.snapshot(`${value(cx, pointer)} ?? accessError(${cx.site()})`, actuals.effects);
  profile.parameters.forEach((formal, at) => actuals.pass(at, formal, operands[at]));
  accessContracts(cx, pointer.type, actuals);
  const list = notingSite(cx, [...actuals.list(), ...homeArgument(cx, profile, home)], actuals.effects);
  return actuals.around(
    cx.callAny(indirectCallees(cx, pointer.type), `${callee}(${list.join(", ")})`),
    !!profile.result,
  );
}

function callOfTarget(cx: Context, call: Call, { target, operands }: Resolved, home: HomeSource): Code {
  switch (target.kind) {
    case "direct":
      return directCall(cx, call, target.subprogram, operands, home);
    case "dispatching":
      return dispatchingCall(cx, target.subprogram, operands, home);
    case "concurrent":
      return target.subprogram.form === "entry"
        ? entryCall(cx, target, operands)
        : protectedCall(cx, target, operands, home);
    case "access":
      return indirectCall(cx, target.pointer, target.profile, operands, home);
    case "expression":
      return value(cx, target.expression);
  }
}

function checkClassWidePrecondition(cx: Context, subprogram: Subprogram, actuals: Actuals, tag?: Code): void {
  if (!hasClassWidePrecondition(subprogram) || subprogram.parameters.length !== actuals.values.length) return;
  const values = actuals.holdAll();
  const bound = cx.binding(...subprogram.parameters.map((formal, at) => [formal, values[at]] as const));
  actuals.effects.push(classWidePreconditionCheck(bound, subprogram, tag));
}

function directCall(
  cx: Context,
  call: Call,
  subprogram: Subprogram,
  operands: readonly Expression[],
  home: HomeSource,
): Code {
  if (isBuiltin(subprogram)) return builtinResult(cx, subprogram, builtinCall(cx, subprogram, operands));
  const named = call.callee.kind === "subprogram" ? call.callee.subprogram : subprogram;
  const actuals = staticActuals(cx, named, subprogram, operands);
  if (cx.forwarded !== named) checkClassWidePrecondition(cx, named, actuals);
  const isFunction = subprogram.result !== undefined;
  const { implementation } = subprogram;
  if (implementation.kind !== "body" && !isWrapped(subprogram))
    return actuals.around(intrinsicCall(cx, subprogram, actuals, home), isFunction);
  const list = [...actuals.list(), ...homeArgument(cx, subprogram, home)];
  const passed =
    implementation.kind !== "body" || implementation.body.at.source.predefined
      ? notingSite(cx, list, actuals.effects)
      : list;
  return actuals.around(
    cx.call(implementation.kind === "body" ? bodyOf(cx, subprogram) : entryPointOf(cx, subprogram), ...passed),
    isFunction,
  );
}

/** A descendant may need a home for its result where its ancestor needs none. */
function dispatchedResultNeedsHome(cx: Context, type: Type): boolean {
  return needsHome(cx, type) || (isTagged(type) && (isLimited(type) || cx.program.units.has("ada.finalization")));
}

function dispatchingCall(cx: Context, subprogram: Subprogram, operands: readonly Expression[], home: HomeSource): Code {
  const dispatched = dispatchingActuals(cx, subprogram, operands);
  const { actuals, tag, agreements } = dispatched;
  const { result, controllingType } = subprogram;
  if (isEqualityOf(subprogram, controllingType!) && !isLimited(specificOf(controllingType!))) {
    const same = callTagOperation(cx, "equal", tag, ...actuals.values);
    return sequence(...actuals.effects, `(${allOf([...agreements, same])} ? 1 : 0)`);
  }
  actuals.effects.push(tagAgreementCheck(cx, dispatched));
  checkClassWidePrecondition(cx, subprogram, actuals, tag);
  const list = [...actuals.list(), ...(result && dispatchedResultNeedsHome(cx, result.type) ? [home()] : [])];
  const mayReport = subprogram.at.source.predefined || isLimited(controllingType!);
  return actuals.around(
    dispatch(cx, subprogram, tag, mayReport ? notingSite(cx, list, actuals.effects) : list),
    !!result,
  );
}
