/** The names in accept, requeue, delay, abort and select statements (RM 9.5 to 9.8). Their other rules are in rules/. */
import type * as ast from "../../syntax/ast";
import { declareParameters } from "../declarations";
import { boundCallee } from "../expressions/callees";
import { reportMissingIndex } from "../expressions/calls";
import { CLASSES, resolveInClass, resolveOperand, salvage, salvageAll } from "../expressions/choosing";
import { resolveCondition } from "../expressions/compound";
import { cheapest, meaningsOfKind, NO_FIT, optionsOf, type Callable, type Operand } from "../expressions/meanings";
import {
  excerpt,
  kindOfEntity,
  profileText,
  reportAmbiguity,
  reportError,
  reportMisuse,
  type Details,
} from "../expressions/messages";
import { operandOf } from "../expressions/operands";
import { designatedCallable, hasKey } from "../expressions/selection";
import { respelling } from "../expressions/suggestions";
import { noteForgottenModes } from "../expressions/variables";
import { enclosing, isLimitedHere } from "../expressions/views";
import type * as model from "../model";
import { concurrentShapeOf, hasUnknownTypes, isTypeConformant } from "../queries";
import type { Scope } from "../scope";
import { partsOf } from "../visibility/part";
import { resolveHandled, resolveSequence } from "./index";
import { referToEnd, type Place } from "./place";
import { unknownStatement } from "./simple";

/** RM 9.5.2(11). A sole entry of that name is taken whatever its profile, for the rules to judge. */
function acceptedEntry(
  syntax: ast.StatementOf<"accept">,
  profile: model.Profile,
  scope: Scope,
): model.Subprogram | undefined {
  const { name } = syntax;
  const visible = scope.lookUp(name.key);
  const entries = visible.filter(
    (each): each is model.Subprogram => each.kind === "subprogram" && each.form === "entry",
  );
  const conforming = entries.filter((entry) => isTypeConformant(entry, profile) && !entry.family === !syntax.index);
  if (conforming.length > 0 || entries.length === 1) return conforming[0] ?? entries[0];
  const unit = enclosing(scope.region, ({ kind }) => kind === "concurrentUnit");
  const task = unit?.kind === "concurrentUnit" ? concurrentShapeOf(unit.type) : undefined;
  if (task?.kind !== "task" || !name.key || visible.some(({ kind }) => kind === "unknown")) return undefined;
  if (partsOf(task.unit).visible?.declaresUnknown) return undefined;
  const report = (message: string, details: Details): undefined =>
    void reportError(scope, "no-matching-entry", name, message, { rm: "9.5.2(11)", ...details });
  if (entries.length > 0) {
    const notes = entries.map((entry) => `There is entry ${profileText(entry.name, entry)}`);
    return report(`no entry ${name.text} has these parameters`, { notes });
  }
  if (visible.length > 0 && task.operations.some((entry) => hasKey(entry, name.key))) {
    return report(`here ${name.text} is ${kindOfEntity(visible[0])}, which hides the entry`, {});
  }
  return report(`task ${task.unit.name} has no entry ${name.text}`, respelling(name, task.operations));
}

function acceptedIndex(
  syntax: ast.StatementOf<"accept">,
  entry: model.Subprogram | undefined,
  scope: Scope,
): model.Expression | undefined {
  const operand = syntax.index && operandOf(syntax.index, scope);
  if (operand && entry?.family) return resolveOperand(operand, { type: entry.family.type }, scope);
  if (entry && (operand ?? entry.family)) {
    const message = `${entry.name} is ${operand ? "a single entry, so it takes no" : "an entry family, so it needs an"} index`;
    reportError(scope, "entry-index", operand?.at ?? syntax.name, message, { rm: "9.5.2(14)" });
  }
  return operand && salvage(operand, scope);
}

export function resolveAccept(syntax: ast.StatementOf<"accept">, place: Place): model.Statement {
  const { name } = syntax;
  const region: model.StatementName = {
    kind: "statementName",
    name: name.text,
    at: name,
    owner: place.scope.region,
    of: "accept",
  };
  const scope = place.scope.nested(region);
  const parameters = declareParameters(syntax.parameters, scope);
  const entry = acceptedEntry(syntax, { parameters }, place.scope);
  if (entry) scope.refer(name, entry, "accept");
  if (entry) noteForgottenModes(parameters, entry.parameters);
  const index = acceptedIndex(syntax, entry, place.scope);
  // RM 5.7(4), 5.8(4): no exit or goto leaves an accept statement.
  const inside = { scope, body: place.body, loops: [], labels: [], accept: { parameters }, inHandler: place.inHandler };
  const { statements, handlers } = resolveHandled(syntax, inside);
  if (entry) referToEnd(syntax, entry, scope);
  return { kind: "accept", at: syntax, region, entry, index, parameters, statements, handlers };
}

function requeueTargets(name: Operand, scope: Scope): Callable[] {
  const designated = optionsOf(name).flatMap((option) => designatedCallable(option, name, scope) ?? []);
  return [...meaningsOfKind(name, "callable"), ...designated].filter(({ profile }) => !profile.result);
}

/** RM 9.5.4(3): the target has no parameters, or those of the entry that is being served. */
export function resolveRequeue(syntax: ast.StatementOf<"requeue">, place: Place): model.Statement {
  const { scope, body } = place;
  const name = operandOf(syntax.name, scope);
  const own = place.accept ?? (body.region.kind === "subprogram" ? body.region : undefined);
  const targets = requeueTargets(name, scope);
  const matches = ({ profile }: Callable): boolean =>
    profile.parameters.length === 0 || (!!own && isTypeConformant(profile, own));
  const best = targets.length === 1 ? targets : cheapest(targets, (target) => (matches(target) ? target.cost : NO_FIT));
  if (best.length === 1 && !best[0].family) {
    return { kind: "requeue", at: syntax, callee: boundCallee(best[0], "requeue"), withAbort: syntax.withAbort };
  }
  if (best.length === 1) reportMissingIndex(name, best[0], scope);
  else if (name.doubt === NO_FIT && !(own && hasUnknownTypes(own))) reportNoTarget(name, targets, best, scope);
  salvageAll([name], scope);
  return { kind: "requeue", at: syntax, callee: { kind: "unknown" }, withAbort: syntax.withAbort };
}

function reportNoTarget(name: Operand, targets: Callable[], matching: Callable[], scope: Scope): void {
  if (matching.length > 1) return reportAmbiguity(name, matching, scope);
  const rm = "9.5.4(3)";
  if (name.meanings.some(({ kind }) => kind === "procedureCall")) {
    const notes = ["The call goes on with the parameters that it has."];
    return reportError(scope, "no-matching-entry", name.at, "requeue takes no arguments", { notes, rm });
  }
  if (targets.length === 0) return reportMisuse(name, "an entry", scope);
  const notes = targets.map(({ profile }) => `There is ${profileText(excerpt(name.at), profile)}`);
  const message = `no ${excerpt(name.at)} has either no parameters or those of the entry being served`;
  reportError(scope, "no-matching-entry", name.at, message, { notes, rm });
}

export function resolveDelay(syntax: ast.StatementOf<"delay">, scope: Scope): model.Statement {
  const operand = operandOf(syntax.time, scope);
  if (!syntax.until) {
    return {
      kind: "delay",
      at: syntax,
      until: false,
      time: resolveOperand(operand, { type: scope.standard.duration.type }, scope),
    };
  }
  // RM 9.6(5): any nonlimited type is expected, so being a time type settles nothing.
  const includes = (type: model.Type): boolean => !isLimitedHere(type, scope);
  const time = resolveInClass(operand, { description: "a Time", includes }, scope);
  return { kind: "delay", at: syntax, until: true, time };
}

export function resolveAbort(syntax: ast.StatementOf<"abort">, scope: Scope): model.Statement {
  return {
    kind: "abort",
    at: syntax,
    tasks: syntax.tasks.map((task) => resolveInClass(operandOf(task, scope), CLASSES.task, scope)),
  };
}

interface Alternative {
  readonly at: ast.SelectAlternative;
  readonly guard?: model.Expression;
  readonly head: model.Statement | undefined;
  readonly statements: model.Statement[];
}

export function resolveSelect(syntax: ast.StatementOf<"select">, place: Place): model.Statement {
  const alternatives = syntax.alternatives.map((at): Alternative => {
    const guard = at.guard && resolveCondition(at.guard, place.scope);
    const [head, ...statements] = resolveSequence(at.statements, place);
    return { at, guard, head, statements };
  });
  const otherwise = syntax.otherwise && resolveSequence(syntax.otherwise, place);
  const abortable = syntax.abortable && resolveSequence(syntax.abortable, place);
  const select = selectOfForm(syntax, alternatives, otherwise, abortable);
  if (select) return select;
  const statements = alternatives.flatMap(({ head, statements }) => (head ? [head, ...statements] : []));
  const guards = alternatives.flatMap(({ guard }) => guard ?? []);
  return unknownStatement(syntax, guards, [...statements, ...(otherwise ?? []), ...(abortable ?? [])]);
}

function selectOfForm(
  at: ast.StatementOf<"select">,
  alternatives: Alternative[],
  otherwise: model.Statement[] | undefined,
  abortable: model.Statement[] = [],
): model.Statement | undefined {
  if (at.form === "malformed") return undefined;
  if (at.form === "selectiveAccept") {
    const open = alternatives.map(selectAlternative);
    return open.every((each) => each !== undefined)
      ? { kind: "selectiveAccept", at, alternatives: open, otherwise }
      : undefined;
  }
  const [{ head, statements }, second] = alternatives;
  if (at.form === "asynchronous") {
    return head?.kind === "call" || head?.kind === "delay"
      ? { kind: "asynchronousSelect", at, trigger: head, statements, abortable }
      : undefined;
  }
  if (head?.kind !== "call") return undefined;
  if (at.form === "conditionalCall")
    return { kind: "timedCall", at, call: head, statements, otherwise: otherwise ?? [] };
  if (second?.head?.kind !== "delay") return undefined;
  return { kind: "timedCall", at, call: head, statements, delay: second.head, otherwise: second.statements };
}

function selectAlternative({ at, guard, head, statements }: Alternative): model.SelectAlternative | undefined {
  if (head?.kind === "accept" || head?.kind === "delay") return { at, guard, head, statements };
  const [first] = at.statements;
  return first?.kind === "terminate" ? { at, guard, head: { kind: "terminate", at: first }, statements } : undefined;
}
