/** Exit, goto and return statements, and where each may stand (RM 5.7, 5.8, 6.5). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { declareReturnObject } from "../declarations";
import { checkResultLevel } from "../expressions/accessibility";
import { resolveOperand, salvage, wantOf } from "../expressions/choosing";
import { innerScope, resolveCondition } from "../expressions/compound";
import { typeFit } from "../expressions/matching";
import { NO_FIT } from "../expressions/meanings";
import { reportError, typeName } from "../expressions/messages";
import { resolveDenotation } from "../expressions/names";
import { operandOf } from "../expressions/operands";
import { encloses, enclosing } from "../expressions/views";
import type { Statement, StatementName, Subtype } from "../model";
import { aspectOf } from "../queries";
import type { Scope } from "../scope";
import { resolveHandled } from "./index";
import type { Body, Place } from "./place";
import { unknownStatement } from "./simple";

function reportMisplaced(at: Span, message: string, rm: string, scope: Scope): void {
  reportError(scope, "misplaced-statement", at, message, { rm });
}

function resolveStatementName(name: ast.Expression, of: "loop" | "label", scope: Scope): StatementName | undefined {
  const entity = resolveDenotation(operandOf(name, scope), "statementName", `a ${of}`, scope);
  if (!entity || entity.of === of) return entity;
  reportError(scope, "misused-name", name, `${entity.name} is a ${entity.of}, not a ${of}`);
  return undefined;
}

/** Completes "cannot leave ...". */
function boundaryOf({ accept }: Place): string {
  return accept ? "an accept statement" : "a body";
}

export function resolveExit(syntax: ast.StatementOf<"exit">, place: Place): Statement {
  const { scope, loops } = place;
  const loop = syntax.loop ? resolveStatementName(syntax.loop, "loop", scope) : loops[0];
  const condition = syntax.condition && resolveCondition(syntax.condition, scope);
  if (loop && loops.includes(loop)) return { kind: "exit", at: syntax, loop, condition };
  if (loop ?? !syntax.loop) {
    const outside = loop
      ? encloses(loop, scope)
      : enclosing(scope.region, (each) => each.kind === "statementName" && each.of === "loop");
    const message = outside
      ? `exit cannot leave ${boundaryOf(place)}`
      : `exit must be inside ${loop ? `the loop ${loop.name}` : "a loop"}`;
    reportMisplaced(syntax, message, "5.7(4)", scope);
  }
  return unknownStatement(syntax, condition ? [condition] : []);
}

export function resolveGoto(syntax: ast.StatementOf<"goto">, place: Place): Statement {
  const label = resolveStatementName(syntax.label, "label", place.scope);
  if (label && place.labels.includes(label)) return { kind: "goto", at: syntax, label };
  if (label) {
    const leaves = place.accept ?? ![...place.body.names.values()].includes(label);
    const message = leaves
      ? `goto cannot leave ${boundaryOf(place)}`
      : `goto cannot jump into the statement that holds ${label.name}`;
    reportMisplaced(syntax, message, "5.8(4)", place.scope);
  }
  return unknownStatement(syntax, []);
}

/** What a return statement here must give: a subtype, or nothing. Undefined, after an error, when none may stand here. */
function resultAt(syntax: Span, place: Place): Subtype | "nothing" | undefined {
  const { region } = place.body;
  place.body.returns = true;
  if (place.accept ?? place.inExtendedReturn) return "nothing";
  if (region.kind === "subprogram") return region.result ?? "nothing";
  const unit =
    region.kind === "concurrentUnit"
      ? "a task body; a task ends when it reaches the end of its body"
      : "a package body";
  reportMisplaced(syntax, `return is not allowed in ${unit}`, "6.5(4)", place.scope);
  return undefined;
}

function reportNeedlessValue(at: Span, place: Place): void {
  const what = place.accept
    ? "an accept statement"
    : place.inExtendedReturn
      ? "an extended return statement"
      : place.body.region.name;
  const notes = place.inExtendedReturn ? [] : ["Only a function returns a value. Use an out parameter."];
  reportError(place.scope, "misplaced-statement", at, `a return in ${what} takes no value`, { notes, rm: "6.5(5)" });
}

export function resolveReturn(syntax: ast.StatementOf<"return">, place: Place): Statement {
  const { scope } = place;
  const result = resultAt(syntax, place);
  const operand = syntax.value && operandOf(syntax.value, scope);
  if (typeof result === "object") {
    if (operand) {
      const value = resolveOperand(operand, wantOf(result), scope);
      checkResultLevel(value, place.body.region, scope);
      return { kind: "return", at: syntax, value };
    }
    const message = `function ${place.body.region.name} must return a value of type ${typeName(result.type)}`;
    reportError(scope, "missing-return", syntax, message, { rm: "6.5(5)" });
  } else if (result && !operand) return { kind: "return", at: syntax };
  else if (result) reportNeedlessValue(syntax, place);
  return unknownStatement(syntax, operand ? [salvage(operand, scope)] : []);
}

export function resolveExtendedReturn(syntax: ast.StatementOf<"extendedReturn">, place: Place): Statement {
  const result = resultAt(syntax, place);
  const scope = innerScope("block", syntax, place.scope);
  const object = declareReturnObject(syntax.object, scope);
  if (result === "nothing") reportNeedlessValue(syntax.object, place);
  else if (result && typeFit(object.subtype.type, result.type, scope) === NO_FIT) {
    const message = `expected type ${typeName(result.type)}, found type ${typeName(object.subtype.type)}`;
    reportError(scope, "type-mismatch", syntax.object.subtype ?? syntax.object, message, { rm: "6.5(5.2)" });
  }
  return {
    kind: "extendedReturn",
    at: syntax,
    object,
    ...resolveHandled(syntax, { ...place, scope, inExtendedReturn: true }),
  };
}

/** RM 6.5(5): a function has at least one return statement, or else code statements. */
export function checkReturns({ statements }: ast.HandledStatements, { region, returns }: Body, scope: Scope): void {
  if (returns || region.kind !== "subprogram" || !region.result || aspectOf(region, "no_return")) return;
  const last = statements.at(-1);
  if (!last || last.kind === "raise" || (last.kind === "call" && last.name.kind === "qualified")) return;
  reportError(scope, "missing-return", last, `function ${region.name} has no return statement`, { rm: "6.5(5)" });
}
