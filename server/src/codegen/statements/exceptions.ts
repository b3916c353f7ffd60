// Exceptions: their identities, raising them and handling them (RM 11).
import { upperCase } from "../../../../runtime/src/values/scanning";
import type { ExceptionEntity, Expression, HandledStatements, Handler, StatementOf } from "../../semantics/model";
import { fullName } from "../../semantics/queries";
import type { Span } from "../../syntax/source";
import type { Context } from "../core/context";
import { covering } from "../core/handlers";
import { anyOf, type Code, quoted, type Statements, statementsOf } from "../core/text";
import { hostText } from "../expressions/strings";
import { statements } from "./statements";

const OF_STANDARD = new Set(["CONSTRAINT_ERROR", "PROGRAM_ERROR", "STORAGE_ERROR", "TASKING_ERROR"]);

export function identityOf(cx: Context, exception: ExceptionEntity): Code {
  if (exception.renames) return identityOf(cx, exception.renames);
  const name = upperCase(fullName(exception));
  if (!exception.owner?.owner && OF_STANDARD.has(name)) return name;
  if (exception.at.source.predefined) return cx.program.constant(`predefinedException(${quoted(name)})`);
  return cx.program.constant(`new ExceptionIdentity(${quoted(name)} /* ${cx.name(exception)} */)`);
}

export function raising(cx: Context, exception: ExceptionEntity, message: Expression | undefined, at: Span): Code {
  const [identity, site] = [identityOf(cx, exception), cx.site(at)];
  return message ? `raise(${identity}, ${hostText(cx, message)}, ${site})` : `raiseAt(${identity}, "", ${site})`;
}

export function raiseStatement(cx: Context, { exception, message, at }: StatementOf<"raise">): Statements {
  if (exception) return statementsOf(raising(cx, exception, message, at));
  return `throw ${cx.occurrence ?? cx.refuse(at, "a raise statement outside a handler")};\n`;
}

/** @param opening what runs first, within reach of the handlers */
export function handledStatements(
  cx: Context,
  { statements: list, handlers }: HandledStatements,
  opening = "",
): Statements {
  if (handlers.length === 0) return opening + statements(cx, list);
  const named = handlers.flatMap(({ exceptions }) => (exceptions === "others" ? [] : exceptions));
  const takesAll = handlers.some(({ exceptions }) => exceptions === "others");
  const choices = takesAll ? "others" : named.map((each) => identityOf(cx, each));
  const body = opening + covering(cx, choices, () => statements(cx, list));
  const occurrence = cx.routine.declare(cx.program.unique("occurrence"));
  const branches = handlers.map((handler) => handlerBranch(cx.with({ occurrence }), handler, occurrence));
  return `try {\n${body}} catch (e) {\n${occurrence} = handled(e, ${cx.site(handlers[0].at)});\n${branches.join("")}throw ${occurrence};\n}\n`;
}

function handlerBranch(cx: Context, handler: Handler, occurrence: Code): Statements {
  const { exceptions, occurrence: parameter } = handler;
  const test =
    exceptions === "others"
      ? "true"
      : anyOf(exceptions.map((each) => `${occurrence}.identity === ${identityOf(cx, each)}`));
  const inner = parameter ? cx.inRegion(cx.scope.region, [parameter]) : cx;
  const naming = parameter ? `${cx.variable(parameter)} = ${occurrence};\n` : "";
  const noting = cx.predefined ? "" : `k.handling(${occurrence}, ${cx.site(handler.at)});\n`;
  return `if (${test}) {\n${noting}${naming}${statements(inner, handler.statements)}} else `;
}
