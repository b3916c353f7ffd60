/** Sequences of statements and their handlers (RM 5.1, 11.2), and the compound statements. */
import type * as ast from "../../syntax/ast";
import { resolveDeclarativePart, resolvePragma } from "../declarations";
import { resolveCaseChoices } from "../expressions/choices";
import { salvageAll } from "../expressions/choosing";
import { resolveCondition } from "../expressions/compound";
import { declareLoopParameter, resolveIteration } from "../expressions/iteration";
import { operandOf } from "../expressions/operands";
import type { HandledStatements, Statement, StatementName } from "../model";
import type { Scope } from "../scope";
import { resolveHandlers, resolveRaise } from "./exceptions";
import { declareStatementNames, referToEnd, regionOf, type Body, type Place } from "./place";
import { resolvePatternCase, resolveSelector, takesPatterns } from "./patterns";
import { resolveAssignment, resolveCallStatement, unknownStatement } from "./simple";
import { resolveAbort, resolveAccept, resolveDelay, resolveRequeue, resolveSelect } from "./tasking";
import { checkReturns, resolveExit, resolveExtendedReturn, resolveGoto, resolveReturn } from "./transfers";

export function resolveBodyStatements(syntax: ast.HandledStatements, scope: Scope): HandledStatements {
  const body: Body = { region: scope.region, names: new Map(), returns: false };
  declareStatementNames(syntax, body, scope);
  const resolved = resolveHandled(syntax, { scope, body, loops: [], labels: [] });
  checkReturns(syntax, body, scope);
  return resolved;
}

export function resolveHandled(syntax: ast.HandledStatements, place: Place): HandledStatements {
  return { statements: resolveSequence(syntax.statements, place), handlers: resolveHandlers(syntax.handlers, place) };
}

export function resolveSequence(statements: ast.Statement[], outer: Place): Statement[] {
  const own = statements.filter(({ kind }) => kind === "label").flatMap((label) => outer.body.names.get(label) ?? []);
  const place = own.length === 0 ? outer : { ...outer, labels: [...own, ...outer.labels] };
  const resolved: Statement[] = [];
  for (const statement of statements) resolved.push(resolveStatement(statement, place));
  return resolved;
}

function resolveStatement(syntax: ast.Statement, place: Place): Statement {
  const { scope } = place;
  switch (syntax.kind) {
    case "nullStatement":
      return { kind: "null", at: syntax };
    case "label":
      return { kind: "label", at: syntax, label: place.body.names.get(syntax) ?? regionOf(syntax, "label", place) };
    case "pragma":
      return resolvePragma(syntax, scope);
    case "assignment":
      return resolveAssignment(syntax, scope);
    case "call":
      return resolveCallStatement(syntax, scope);
    case "if":
      return resolveIf(syntax, place);
    case "case":
      return resolveCaseStatement(syntax, place);
    case "loop":
      return resolveLoop(syntax, place);
    case "block":
      return resolveBlock(syntax, place);
    case "parallelBlock":
      return resolveParallelBlock(syntax, place);
    case "exit":
      return resolveExit(syntax, place);
    case "goto":
      return resolveGoto(syntax, place);
    case "return":
      return resolveReturn(syntax, place);
    case "extendedReturn":
      return resolveExtendedReturn(syntax, place);
    case "raise":
      return resolveRaise(syntax, place);
    case "accept":
      return resolveAccept(syntax, place);
    case "requeue":
      return resolveRequeue(syntax, place);
    case "delay":
      return resolveDelay(syntax, scope);
    case "abort":
      return resolveAbort(syntax, scope);
    case "select":
      return resolveSelect(syntax, place);
    case "terminate":
    case "error":
      place.body.returns = true;
      return unknownStatement(syntax, []);
  }
}

function resolveIf(syntax: ast.StatementOf<"if">, place: Place): Statement {
  const branches = syntax.branches.map(({ condition, statements }) => ({
    condition: resolveCondition(condition, place.scope),
    statements: resolveSequence(statements, place),
  }));
  return { kind: "if", at: syntax, branches, otherwise: syntax.otherwise && resolveSequence(syntax.otherwise, place) };
}

function resolveCaseStatement(syntax: ast.StatementOf<"case">, place: Place): Statement {
  const selector = resolveSelector(syntax, place.scope);
  if (takesPatterns(syntax, selector.type, place.scope)) return resolvePatternCase(syntax, selector, place);
  const choices = resolveCaseChoices(syntax, selector, place.scope);
  const alternatives = syntax.alternatives.map(({ statements }, index) => ({
    choices: choices[index],
    statements: resolveSequence(statements, place),
  }));
  return { kind: "case", at: syntax, selector, alternatives };
}

/** A parallel loop runs in sequence, as one chunk. */
function resolveLoop(syntax: ast.StatementOf<"loop">, place: Place): Statement {
  const region: StatementName = regionOf(syntax, "loop", place);
  const scope = place.scope.nested(region);
  const inside = { ...place, scope, loops: [region, ...place.loops] };
  const { chunks, procedural } = syntax;
  const chunkIndex = chunks?.kind === "iteration" ? resolveIteration(chunks, scope) : undefined;
  if (chunks && chunks.kind !== "iteration") salvageAll([operandOf(chunks, scope)], scope);
  for (const parameter of procedural?.parameters ?? []) {
    for (const name of parameter.kind === "parameter" ? parameter.names : [parameter]) {
      declareLoopParameter(name, scope.standard.unknown, false, scope);
    }
  }
  const condition = syntax.condition && resolveCondition(syntax.condition, scope);
  const iteration = syntax.iteration && resolveIteration(syntax.iteration, scope);
  const statements = resolveSequence(syntax.statements, inside);
  referToEnd(syntax, region, scope);
  const loop: Statement = { kind: "loop", at: syntax, region, condition, iteration, statements };
  // The model has no form for a procedural iterator or a chunk parameter, so code generation refuses them.
  return procedural || chunkIndex ? unknownStatement(syntax, [], [loop]) : loop;
}

function resolveBlock(syntax: ast.StatementOf<"block">, place: Place): Statement {
  const region = regionOf(syntax, "block", place);
  const scope = place.scope.nested(region);
  const declarations = resolveDeclarativePart(syntax.declarations, scope);
  declareStatementNames(syntax, place.body, scope);
  const { statements, handlers } = resolveHandled(syntax, { ...place, scope });
  referToEnd(syntax, region, scope);
  return { kind: "block", at: syntax, region, declarations, statements, handlers };
}

function resolveParallelBlock(syntax: ast.StatementOf<"parallelBlock">, place: Place): Statement {
  const statements = syntax.arms.flatMap((arm) => resolveSequence(arm, place));
  return {
    kind: "block",
    at: syntax,
    region: regionOf(syntax, "block", place),
    declarations: [],
    statements,
    handlers: [],
  };
}
