// Subprogram bodies (RM 6.3) as JavaScript functions. parameters.ts says what they take and return.
import type { Block, Statement, Subprogram, SubprogramBody } from "../../semantics/model";
import { booleanAspectOf, correspondingOperations, isTagged } from "../../semantics/queries";
import { needsHome } from "../composites/lifetimes";
import { isIncorporated } from "../composites/equality";
import type { Callable } from "../core/compilation";
import type { Context } from "../core/context";
import { levelWithin } from "../core/levels";
import { MasterScope } from "../core/masters";
import { type Code, type Statements, statementsOf } from "../core/text";
import { carriesLevel, levelVariableOf } from "../expressions/accessibility";
import { instanceOf } from "../expressions/names";
import { block } from "../statements/blocks";
import { elaborateRenaming, forwardingCall } from "./callees";
import { exitChecks, hasClassWidePrecondition, preconditionCheck } from "./contracts";
import { isCopiedBack, returnedTogether } from "./parameters";
import { hasInvariant } from "./invariants";
import { unpackArray } from "../composites/local-arrays";
import { introduce } from "../watching/privacy";

type Body = Block & Pick<SubprogramBody, "at" | "subprogram">;

/** The subprograms whose declaration comes before their body, so that a call may come too early (RM 3.11(10)). */
const declaredAhead = (): Set<Subprogram> => new Set();

export function elaborateSubprogram(cx: Context, subprogram: Subprogram): Statements {
  const { implementation, syntax } = subprogram;
  const ahead = cx.program.table(declaredAhead);
  const isFirst = syntax?.kind === "subprogram" && syntax.start === cx.at.start && syntax.source === cx.at.source;
  const isCompletedLater =
    isFirst && !syntax.renames && (implementation.kind === "body" || implementation.kind === "renaming");
  if (!isCompletedLater)
    return elaborateRenaming(cx.with({ temporaries: cx.master }), subprogram) + elaborateBody(cx, subprogram);
  if (cx.predefined) return "";
  ahead.add(subprogram);
  return `${cx.variable(subprogram, "ready")} = false;\n`;
}

export function elaborationCheck(cx: Context, subprogram: Subprogram): Code {
  const isAhead = cx.program.table(declaredAhead).has(subprogram);
  return isAhead ? `(${cx.name(subprogram, "ready")} || elaborationError(${cx.site()}))` : "";
}

/** Whether an inherited or renaming subprogram has checks of its own to make around the call (RM 6.1.1(38.1, 40)). */
export function isWrapped(subprogram: Subprogram): boolean {
  const { implementation, aspects, controllingType, implementedBy } = subprogram;
  if (implementation.kind === "renaming") return aspects.has("pre") || aspects.has("post");
  if (implementation.kind !== "inherited" || !controllingType || implementedBy?.form === "entry") return false;
  return (
    hasInvariant(controllingType) || correspondingOperations(subprogram).some((each) => each.aspects.has("post'class"))
  );
}

/** The library's bodies are compiled only when they are called. */
export function elaborateBody(cx: Context, subprogram: Subprogram): Statements {
  const anchor = cx.program.anchor(subprogram, cx);
  if (!cx.predefined && subprogram.form !== "entry" && subprogram.implementation.kind === "body")
    bodyOf(cx, subprogram);
  return cx.program.table(declaredAhead).has(subprogram)
    ? `${anchor}${cx.name(subprogram, "ready")} = true;\n`
    : anchor;
}

export function homeParameterOf(cx: Context, subprogram: Subprogram): string {
  return cx.name(subprogram, "home");
}

export function parameterNamesOf(cx: Context, subprogram: Subprogram): string[] {
  const { parameters, result } = subprogram;
  return [
    ...parameters.map((each) => cx.name(each)),
    ...parameters.filter(carriesLevel).map((each) => levelVariableOf(cx, each)),
    ...(result && needsHome(cx, result.type) ? [homeParameterOf(cx, subprogram)] : []),
  ];
}

/** The function for a subprogram that has a body in Ada. */
export function bodyOf(cx: Context, subprogram: Subprogram): Callable {
  return cx.program.demand(cx.name(subprogram), subprogram, (inner) => {
    const { implementation, concurrentType } = subprogram;
    const parameters = [
      ...(concurrentType ? [instanceOf(inner, concurrentType)] : []),
      ...parameterNamesOf(inner, subprogram),
    ];
    if (implementation.kind === "body") return { parameters, body: functionText(inner, implementation.body) };
    return { parameters, body: inner.refuse(subprogram.at, `${subprogram.name}, whose body is missing`) };
  });
}

/** A function that can stand for any subprogram, in a tag or an access value. */
export function entryPointOf(cx: Context, subprogram: Subprogram): Callable {
  const { implementation, result, overriddenBy, controllingType } = subprogram;
  if (overriddenBy && controllingType) return entryPointOf(cx, overriddenBy);
  if (implementation.kind === "body") return bodyOf(cx, subprogram);
  const inherited = implementation.kind === "inherited";
  const adapts =
    isWrapped(subprogram) ||
    subprogram.implementedBy ||
    isIncorporated(subprogram) ||
    (result && isTagged(result.type) && result.type === controllingType);
  if (inherited && !adapts) return entryPointOf(cx, implementation.from);
  return cx.program.demand(cx.name(subprogram, "forward"), inherited ? controllingType! : subprogram, (inner) =>
    forwarder(inner.with({ forwarded: subprogram }), subprogram),
  );
}

/** The function that an access value holds. RM 6.1.1(39): it checks what a caller that names the subprogram would. */
export function designatedEntryOf(cx: Context, subprogram: Subprogram): Callable {
  const { implementation, controllingType } = subprogram;
  if (!hasClassWidePrecondition(subprogram)) return entryPointOf(cx, subprogram);
  const anchor = implementation.kind === "inherited" ? controllingType! : subprogram;
  const plain = {
    ...subprogram,
    aspects: new Map(),
    overrides: [],
    controllingType: undefined,
    implementation: { kind: "pending" },
  } satisfies Subprogram;
  return cx.program.demand(cx.name(subprogram, "designated"), anchor, (inner) => forwarder(inner, subprogram, plain));
}

/** A function that only calls `callee`, and makes the checks of `checked` around that. */
function forwarder(cx: Context, callee: Subprogram, checked = callee): { parameters: string[]; body: Statements } {
  const { result, at } = callee;
  const call = forwardingCall({ kind: "subprogram", subprogram: callee }, callee, at);
  const statement: Statement = result
    ? { kind: "return", value: { kind: "call", ...call, type: result.type }, at }
    : { kind: "call", ...call };
  const body: Body = { at, subprogram: checked, declarations: [], statements: [statement], handlers: [] };
  return { parameters: parameterNamesOf(cx, checked), body: functionText(cx, body) };
}

function functionText(outer: Context, body: Body): Statements {
  const { subprogram, at } = body;
  const { parameters, concurrentType } = subprogram;
  const instance = concurrentType?.currentInstance ? [concurrentType.currentInstance] : [];
  const master = new MasterScope(outer.program);
  const cx = outer
    .inRegion(subprogram, [...instance, ...parameters])
    .with({ at, master, temporaries: master, predefined: at.source.predefined || outer.forwarded === subprogram });
  return cx.framed({ of: subprogram, at }, () => {
    const result = subprogram.result ? cx.name(subprogram, "result") : "";
    const arrays = introduce(cx, parameters) + parameters.map((each) => unpackArray(cx, each)).join("");
    const checks = exitChecks(cx, subprogram, result);
    const entry =
      arrays +
      statementsOf(
        ...entryEffects(cx, subprogram),
        concurrentType ? "" : preconditionCheck(cx, subprogram),
        checks.entry,
      );
    const outs = parameters.filter(isCopiedBack).map((each) => cx.name(each));
    const noReturn = booleanAspectOf(subprogram, "no_return") === true;
    const end = noReturn ? "unexpectedReturn" : subprogram.result ? "missingReturn" : "";
    const ending = end && `${end}(${cx.site(body.statements.at(-1)?.at)});\n`;
    if (outs.length === 0 && checks.exit === "") {
      const leave = (code: Code = ""): Statements => `return ${code};\n`;
      return master.around(cx, entry + block(cx.with({ exit: { subprogram, leave } }), body) + ending);
    }
    const label = cx.program.unique("body");
    const leave = (code?: Code): Statements =>
      `${code ? `${cx.routine.declare(result)} = ${code};\n` : ""}break ${label};\n`;
    const text = `${label}: {\n${block(cx.with({ exit: { subprogram, leave } }), body)}${ending}}\n`;
    if (result) cx.routine.declare(result);
    return master.around(
      cx,
      `${entry}${text}${statementsOf(checks.exit)}return ${returnedTogether([result, ...outs].filter(Boolean))};\n`,
    );
  });
}

function entryEffects(cx: Context, subprogram: Subprogram): Code[] {
  // Whatever the caller has declared outlives this call, however deeply it is nested.
  const levels = (cx.predefined ? [] : subprogram.parameters.filter(carriesLevel)).map((each) =>
    levelVariableOf(cx, each),
  );
  return [
    elaborationCheck(cx, subprogram),
    ...levels.map((level) => `${level} = Math.min(${level}, ${levelWithin(subprogram)})`),
  ];
}
