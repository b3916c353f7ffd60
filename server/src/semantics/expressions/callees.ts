/** The subprogram that a renaming or a generic actual names, picked by its profile (RM 8.5.4, 12.6). */
import type * as ast from "../../syntax/ast";
import type { Callee, Profile, Reference } from "../model";
import { hasUnknownTypes, isTypeConformant, specificOf, typesConform } from "../queries";
import type { Scope } from "../scope";
import { buildValue, salvage } from "./choosing";
import { valueFit } from "./matching";
import { cheapest, meaningsOfKind, NO_FIT, type Callable, type Operand } from "./meanings";
import { excerpt, profileText, reportAmbiguity, reportError, reportMisuse } from "./messages";
import { nameOperand } from "./names";
import { operandOf } from "./operands";

/** Outside a call, the prefix of a prefixed view is kept as the target. */
export function boundCallee(callable: Callable, role: Reference["role"]): Callee {
  const { callee, first } = callable.bind(role);
  return first && callee.kind === "subprogram" ? { ...callee, target: first } : callee;
}

/** RM 12.5.1(23.2): for a class-wide actual type, the primitives of its root type serve. */
function conformsByDispatching({ profile: own }: Callable, { parameters, result }: Profile): boolean {
  if (own.parameters.length !== parameters.length || !own.result !== !result) return false;
  const wanted = [...parameters.map(({ subtype }) => subtype), result];
  return [...own.parameters.map(({ subtype }) => subtype), own.result].every((subtype, index) => {
    const other = wanted[index];
    return !subtype || !other || typesConform(subtype.type, other.type) || subtype.type === specificOf(other.type);
  });
}

function literalCallee(name: Operand, { parameters, result }: Profile, scope: Scope): Callee | undefined {
  if (parameters.length > 0 || !result) return undefined;
  const isLiteral = name.syntax?.kind === "character";
  const literal = name.values.find(
    (value) => (isLiteral || value.entity?.kind === "literal") && valueFit(value, result.type, scope) < NO_FIT,
  );
  return literal && { kind: "literal", position: Number(buildValue(literal, { type: result.type }, scope).value ?? 0) };
}

export function resolveCallee(syntax: ast.Expression, profile: Profile, scope: Scope): Callee {
  const name = nameOperand(syntax, scope);
  const callables = meaningsOfKind(name, "callable").filter(({ family }) => !family);
  const conforming = cheapest(callables, (each) => (isTypeConformant(each.profile, profile) ? each.cost : NO_FIT));
  if (conforming.length === 1) {
    checkModes(name, conforming[0].profile, profile, scope);
    return boundCallee(conforming[0], "use");
  }
  const certain = !hasUnknownTypes(profile) && name.doubt === NO_FIT;
  if (conforming.length > 1) {
    if (certain && !conforming.some((each) => hasUnknownTypes(each.profile))) reportAmbiguity(name, conforming, scope);
    return { kind: "unknown" };
  }
  const dispatching = callables.find((callable) => conformsByDispatching(callable, profile));
  if (dispatching) return boundCallee(dispatching, "use");
  const [applicable] = meaningsOfKind(name, "applicable");
  const other =
    applicable?.asCallee?.(profile) ??
    literalCallee(name, profile, scope) ??
    (syntax.kind === "character" ? literalCallee(operandOf(syntax, scope), profile, scope) : undefined);
  if (other) return other;
  if (certain && !(applicable && scope.hasUnknownNames)) reportNoProfile(name, callables, profile, scope);
  salvage(name, scope);
  return { kind: "unknown" };
}

function checkModes(name: Operand, own: Profile, wanted: Profile, scope: Scope): void {
  const index = own.parameters.findIndex(({ mode }, i) => mode !== wanted.parameters[i].mode);
  if (index < 0 || name.doubt < NO_FIT || hasUnknownTypes(own) || hasUnknownTypes(wanted)) return;
  const { name: parameter, mode } = own.parameters[index];
  const message = `parameter ${parameter} of ${excerpt(name.at)} has mode "${mode}", and "${wanted.parameters[index].mode}" is needed here`;
  reportError(scope, "no-matching-call", name.at, message, { rm: "8.5.4(4)" });
}

function reportNoProfile(name: Operand, callables: Callable[], profile: Profile, scope: Scope): void {
  if (!name.meanings.some(({ kind }) => kind === "callable" || kind === "applicable"))
    return reportMisuse(name, "a subprogram", scope);
  const text = excerpt(name.at);
  const notes = callables.slice(0, 5).map((callable) => `There is ${profileText(text, callable.profile)}`);
  const wanted = profileText(profile.result ? "function" : "procedure", profile);
  reportError(scope, "no-matching-call", name.at, `no visible ${text} has the profile ${wanted}`, {
    notes,
    rm: "8.5.4(3)",
  });
}
