/** Calls: matching actual parameters to a profile, and building the call (RM 6.4). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type * as model from "../model";
import { hasUnknownTypes, isAbstractSubprogram } from "../queries";
import type { Scope } from "../scope";
import { counted, listed } from "../wording";
import { computed, resolvePart, unknownExpression } from "./choosing";
import { withDispatching } from "./dispatching";
import { fit } from "./matching";
import { brokenOperator, Cost, mistake, NO_FIT, unknownMeaning } from "./meanings";
import type { Actual, Callable, Meaning, Operand, ProcedureCall, Value, Want } from "./meanings";
import { describeValue, excerpt, profileText, reportError } from "./messages";
import { builtOperand, operandOf } from "./operands";
import { hasKey } from "./selection";
import { checkStaticValue } from "./static-checks";
import { checkAssignable } from "./variables";

/** The actual for each formal parameter; none where the default is taken. */
type Pairing = (Actual | undefined)[];

export function actualsOf(associations: ast.Association[], scope: Scope): Actual[] {
  return associations.map(({ choices, value }) => {
    const [name] = choices;
    if (choices.length > 1 || (name && name.kind !== "identifier" && name.kind !== "error")) {
      const message = "a named argument starts with the simple name of one parameter";
      reportError(scope, "no-matching-call", choices[1] ?? name, message, { rm: "6.4(5)" });
    }
    return { name: name?.kind === "identifier" ? name : undefined, operand: operandOf(value, scope) };
  });
}

export function operandsOf(actuals: readonly Actual[]): Operand[] {
  return actuals.map(({ operand }) => operand);
}

function pair(parameters: readonly model.ObjectEntity[], actuals: readonly Actual[]): Pairing | undefined {
  if (actuals.length > parameters.length) return undefined;
  const pairing: Pairing = [];
  for (let position = 0; position < actuals.length; position++) {
    const { name } = actuals[position];
    const index = name ? parameters.findIndex((formal) => hasKey(formal, name.key)) : position;
    if (index < 0 || pairing[index]) return undefined;
    pairing[index] = actuals[position];
  }
  return parameters.every((formal, index) => pairing[index] || formal.initial) ? pairing : undefined;
}

function isWritten({ mode }: model.ObjectEntity): boolean {
  return mode === "out" || mode === "in out";
}

function wantFor(formal: model.ObjectEntity): Want {
  return { type: formal.subtype.type, subtype: formal.subtype, variable: isWritten(formal) };
}

/** RM 6.4(8): it only takes an inherited or predefined operation away. */
function isUndefinedOperation({ subprogram }: Callable): boolean {
  return subprogram !== undefined && !subprogram.controllingType && isAbstractSubprogram(subprogram);
}

/** Undefined when the actuals do not match. */
export function callMeaning(
  callable: Callable,
  actuals: readonly Actual[],
  at: Span,
  scope: Scope,
): Value | ProcedureCall | undefined {
  const { parameters } = callable.profile;
  const pairing = callable.family ? undefined : pair(parameters, actuals);
  if (!pairing) return undefined;
  let cost = callable.cost;
  let uncertain = callable.uncertain;
  for (let index = 0; index < pairing.length; index++) {
    const operand = pairing[index]?.operand;
    if (!operand) continue;
    cost += fit(operand, parameters[index].subtype.type, scope);
    if (cost === NO_FIT) return undefined;
    uncertain ||= operand.doubt < NO_FIT || operand.values.some((value) => value.uncertain);
  }
  if (isUndefinedOperation(callable)) cost += Cost.Illegal;
  uncertain ||= hasUnknownTypes(callable.profile);
  return pairedCall(callable, pairing, { at, cost, uncertain }, scope);
}

function pairedCall(
  callable: Callable,
  pairing: Pairing,
  { at, cost, uncertain }: { at: Span; cost: number; uncertain?: boolean },
  scope: Scope,
): Value | ProcedureCall {
  const { subprogram: entity, profile } = callable;
  const parts = [...(callable.parts ?? [])];
  for (const actual of pairing) if (actual) parts.push(actual.operand);
  if (!profile.result) {
    return {
      kind: "procedureCall",
      cost,
      uncertain,
      parts,
      entity,
      build: () => buildCall(callable, pairing, at, scope),
    };
  }
  const { type } = profile.result;
  const finish = (first?: model.Expression): model.Expression => {
    const { callee, arguments: given, dispatching } = buildCall(callable, pairing, at, scope, first);
    return computed({ kind: "call", at, type, callee, arguments: given, dispatching }, scope);
  };
  const [first] = pairing;
  const chains = first?.operand.syntax?.kind === "binary";
  const build: Value["build"] = () =>
    chains ? { kind: "step", first: first.operand, want: wantFor(profile.parameters[0]), finish } : finish();
  return { kind: "value", types: [type], cost, uncertain, parts, entity, build };
}

function buildCall(callable: Callable, pairing: Pairing, at: Span, scope: Scope, built?: model.Expression): model.Call {
  const { callee, first } = callable.bind("call");
  const given: model.Argument[] = first ? [{ value: first, defaulted: false }] : [];
  callable.profile.parameters.forEach((formal, index) => {
    const actual = pairing[index];
    if (!actual) return void given.push({ value: formal.initial ?? unknownExpression(at, [], scope), defaulted: true });
    if (actual.name) scope.refer(actual.name, formal, "use");
    const value = index === 0 && built ? built : resolvePart(actual.operand, wantFor(formal), scope);
    checkStaticValue(value, scope);
    if (isWritten(formal)) checkAssignable(value, `it is passed to the ${formal.mode} parameter ${formal.name}`, scope);
    given.push({ value, defaulted: false });
  });
  // GNAT works out an operator on literals before it looks at what was declared.
  const isFolded = callable.subprogram?.name[0] === '"' && given.every(({ value }) => value.kind === "literal");
  if (isUndefinedOperation(callable) && !hasUnknownTypes(callable.profile) && !isFolded) {
    const message = `${callable.subprogram?.name} is abstract, so it cannot be called`;
    reportError(scope, "no-matching-call", at, message, { rm: "3.9.3(7)" });
  }
  return withDispatching({ at, callee, arguments: given }, scope);
}

export function callableOf(subprogram: model.Subprogram, refer?: (role: model.Reference["role"]) => void): Callable {
  const bind: Callable["bind"] = (role) => {
    refer?.(role);
    return { callee: { kind: "subprogram", subprogram } };
  };
  return { kind: "callable", cost: 0, profile: subprogram, subprogram, bind };
}

/** The calls that the language makes by itself, as for an iterator: of the first candidate that takes the arguments. */
export function implicitCall(
  candidates: readonly model.Entity[],
  given: readonly (model.Expression | Operand)[],
  at: Span,
  scope: Scope,
): Value | ProcedureCall | undefined {
  const actuals = given.map((each) => ({ operand: "meanings" in each ? each : builtOperand(each, scope) }));
  for (const candidate of candidates) {
    const meaning = candidate.kind === "subprogram" && callMeaning(callableOf(candidate), actuals, at, scope);
    if (meaning) return meaning;
  }
  return undefined;
}

/** The meaning of a call that none of the callables accepts. */
export function failedCall(callables: Callable[], actuals: Actual[], name: Operand, at: Span, scope: Scope): Meaning {
  const parts = [name, ...operandsOf(actuals)];
  const [family] = callables.filter((callable) => callable.family);
  if (family) return mistake(() => reportMissingIndex(name, family, scope), parts);
  const paired = callables.filter(({ profile }) => pair(profile.parameters, actuals));
  if (paired.length === 1) {
    // Only one has the right form, so the argument of the wrong type is the one to blame.
    const pairing = pair(paired[0].profile.parameters, actuals) ?? [];
    const call = pairedCall(paired[0], pairing, { at, cost: 0 }, scope);
    return call.kind === "value" ? { ...call, types: [scope.standard.unknown.type] } : call;
  }
  if (callables.length === 1) return mistake(() => reportPairing(callables[0], actuals, name, at, scope), parts);
  if (actuals.some(({ operand }) => operand.meanings.some((each) => each.kind === "unknown" && each.cost === 0))) {
    return unknownMeaning(parts);
  }
  const broken = operandsOf(actuals)
    .map(brokenOperator)
    .find((explain) => explain);
  if (broken) return mistake(() => broken(undefined), parts);
  return mistake(() => reportNoMatch(paired.length > 0 ? paired : callables, actuals, name, at, scope), parts);
}

export function reportMissingIndex(name: Operand, { subprogram }: Callable, scope: Scope): void {
  const message = `${subprogram?.name} is an entry family, so it needs one index`;
  const notes = [`The index comes first, in its own parentheses: ${subprogram?.name} (Index) (Parameters).`];
  reportError(scope, "entry-index", name.at, message, { notes, rm: "9.5.2(20)" });
}

function reportPairing(
  { profile, subprogram }: Callable,
  actuals: Actual[],
  name: Operand,
  at: Span,
  scope: Scope,
): void {
  const callee = subprogram?.name ?? excerpt(name.at);
  const report = (place: Span, message: string): void =>
    reportError(scope, "no-matching-call", place, message, {
      notes: [`It is declared as ${profileText(callee, profile)}`],
      related: subprogram && [{ at: subprogram.at, message: `${callee} is declared here` }],
      rm: "6.4(9)",
    });
  const given = new Set<model.ObjectEntity>();
  for (const [position, { name, operand }] of actuals.entries()) {
    const formal = name ? profile.parameters.find((each) => hasKey(each, name.key)) : profile.parameters[position];
    if (!formal && name) return report(name, `${callee} has no parameter named ${name.text}`);
    if (!formal) return report(operand.at, `too many arguments: ${callee} takes ${counted(position, "parameter")}`);
    if (given.has(formal)) return report(name ?? operand.at, `parameter ${formal.name} is given twice`);
    given.add(formal);
  }
  const missing = profile.parameters.filter((formal) => !given.has(formal) && !formal.initial);
  report(at, `the call of ${callee} gives no value for ${listed(missing.map((formal) => formal.name))}`);
}

function reportNoMatch(callables: Callable[], actuals: Actual[], name: Operand, at: Span, scope: Scope): void {
  const callee = callables[0].subprogram?.name ?? excerpt(name.at);
  const given = actuals.map(({ name, operand }) => (name ? `${name.text} => ` : "") + describeValue(operand));
  const notes = callables.slice(0, 6).map(({ profile }) => `There is ${profileText(callee, profile)}`);
  if (callables.length > 6) notes.push(`There are ${callables.length - 6} more.`);
  const message = `no visible ${callee} takes ${given.length > 0 ? `(${given.join(", ")})` : "no arguments"}`;
  reportError(scope, "no-matching-call", at, message, { notes, rm: "8.6(28)" });
}
