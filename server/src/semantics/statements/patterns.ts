/**
 * GNAT's case statement on a record or an array, whose choices are patterns. It becomes a block that holds the value
 * and tests each pattern in turn. GNAT's checks that the patterns cover every value once are not made.
 */
import type * as ast from "../../syntax/ast";
import { extensionWarning } from "../../syntax/extensions";
import type { Span } from "../../syntax/source";
import { checkOthersLast, resolveChoice } from "../expressions/choices";
import { CLASSES, resolveInClass, unknownExpression } from "../expressions/choosing";
import { newObject } from "../expressions/iteration";
import { optionsOf } from "../expressions/meanings";
import { reportError } from "../expressions/messages";
import { objectName } from "../expressions/names";
import { operandOf } from "../expressions/operands";
import { hasKey } from "../expressions/selection";
import { nominalSubtypeOf } from "../expressions/variables";
import { viewOf } from "../expressions/views";
import type { Component, Discriminant, Expression, ObjectEntity, Statement, Type } from "../model";
import { componentListsOf, componentsOf, discriminantsOf, isUnknown } from "../queries";
import type { Scope } from "../scope";
import { resolveSequence } from ".";
import { regionOf, type Place } from "./place";

type CaseSyntax = ast.StatementOf<"case">;
type Member = Component | Discriminant;

interface Match {
  /** All must hold. Those of the discriminants come first, so a variant's component is read only if it is there. */
  readonly tests: Expression[];
  readonly bindings: { readonly name: ast.Identifier; readonly part: Expression }[];
}

/** A selector of an unknown type may be a record, if a choice looks like one. */
export function takesPatterns({ alternatives }: CaseSyntax, type: Type, scope: Scope): boolean {
  if (isUnknown(type)) return alternatives.some(({ choices }) => choices.some(({ kind }) => kind === "aggregate"));
  return isComposite(type, scope);
}

function isComposite(type: Type, scope: Scope): boolean {
  const { kind } = viewOf(type, scope);
  return kind === "record" || kind === "array";
}

/** Of overloads, one that is discrete is taken, as Ada has it. */
export function resolveSelector(syntax: CaseSyntax, scope: Scope): Expression {
  const operand = operandOf(syntax.selector, scope);
  const options = optionsOf(operand);
  const isPattern = options.length > 0 && options.every(({ type }) => isComposite(type, scope));
  return resolveInClass(operand, isPattern ? CLASSES.any : CLASSES.discrete, scope);
}

export function resolvePatternCase(syntax: CaseSyntax, selector: Expression, outer: Place): Statement {
  const advice = "Compare it in an if statement.";
  for (const warning of extensionWarning(selector.at, "a case statement on a record or an array", advice))
    outer.scope.report(warning);
  checkOthersLast(
    syntax.alternatives.map(({ choices }) => choices),
    outer.scope,
  );
  return blockOf(syntax, outer, (place) => {
    const held = constantOf("selector", { ...selector.at, end: selector.at.start }, selector, place.scope);
    const branches = syntax.alternatives.map(({ choices, statements }) => {
      const matches = choices.map((choice) => matchOf(choice, objectName(held, selector.at), place.scope));
      const conditions = matches.map(({ tests }, index) => joined("and then", tests, choices[index], place.scope));
      const block = blockOf(syntax, place, (inside) => ({
        objects: declareBindings(matches, conditions, inside.scope),
        statements: resolveSequence(statements, inside),
      }));
      return { condition: joined("or else", conditions, syntax, place.scope), statements: [block] };
    });
    return { objects: [held], statements: [{ kind: "if", at: syntax, branches }] };
  });
}

function blockOf(
  at: CaseSyntax,
  outer: Place,
  fill: (inside: Place) => { objects: ObjectEntity[]; statements: Statement[] },
): Statement {
  const region = regionOf(at, "block", outer);
  const { objects, statements } = fill({ ...outer, scope: outer.scope.nested(region) });
  const declarations = objects.map((object) => ({ kind: "object", at: object.at, object }) as const);
  return { kind: "block", at, region, declarations, statements, handlers: [] };
}

function constantOf(name: string, at: Span, initial: Expression, scope: Scope): ObjectEntity {
  return Object.assign(newObject(name, at, "declared", nominalSubtypeOf(initial), true, scope), { initial });
}

function matchOf(pattern: ast.Expression, part: Expression, scope: Scope): Match {
  const { type } = scope.standard.boolean;
  if (pattern.kind === "box" || pattern.kind === "others") return { tests: [], bindings: [] };
  if (pattern.kind === "aggregate" && !pattern.base && viewOf(part.type, scope).kind !== "array")
    return componentsMatchOf(pattern, part, scope);
  const choices = [resolveChoice(operandOf(pattern, scope), part.type, scope)];
  return { tests: [{ kind: "membership", at: pattern, type, negated: false, tested: part, choices }], bindings: [] };
}

function componentsMatchOf(pattern: ast.ExpressionOf<"aggregate">, prefix: Expression, scope: Scope): Match {
  const members: Member[] = [...discriminantsOf(prefix.type), ...componentsOf(prefix.type)];
  const taken = new Set<Member | undefined>();
  const parts = pattern.associations.flatMap((association, position) =>
    membersNamedBy(association, position, prefix.type, taken, scope).map((component) => {
      taken.add(component);
      const { value, binding } = association;
      const part: Expression = component
        ? { kind: "component", at: value, type: component.subtype.type, prefix, component }
        : unknownExpression(value, [], scope);
      const { tests, bindings } = matchOf(value, part, scope);
      const rank = component ? members.indexOf(component) : members.length;
      return { rank, tests, bindings: binding ? [...bindings, { name: binding, part }] : bindings };
    }),
  );
  parts.sort((one, other) => one.rank - other.rank);
  return { tests: parts.flatMap(({ tests }) => tests), bindings: parts.flatMap(({ bindings }) => bindings) };
}

/** Undefined stands for one that cannot be told, such as a variant's component that is given by position. */
function membersNamedBy(
  { choices }: ast.Association,
  position: number,
  type: Type,
  taken: ReadonlySet<Member | undefined>,
  scope: Scope,
): (Member | undefined)[] {
  const discriminants = discriminantsOf(type);
  const fixed = [...discriminants, ...componentListsOf(type).flatMap(({ components }) => components)];
  if (choices.length === 0) return [fixed.at(position)];
  return choices.flatMap((choice): (Member | undefined)[] => {
    if (choice.kind === "others") return fixed.filter((member) => !taken.has(member));
    if (choice.kind !== "identifier" || isUnknown(type)) return [undefined];
    const member = [...discriminants, ...componentsOf(type)].find((each) => hasKey(each, choice.key));
    if (member) scope.refer(choice, member, "use");
    else reportError(scope, "invalid-aggregate", choice, `${choice.text} is not a component of ${type.name}`);
    return [member];
  });
}

/** Each choice of an alternative binds the same names, and the one that matched gives their values. */
function declareBindings(matches: readonly Match[], conditions: readonly Expression[], scope: Scope): ObjectEntity[] {
  return (matches.at(0)?.bindings ?? []).map(({ name, part }) => {
    const branches = matches.slice(1).flatMap(({ bindings }, index) => {
      const same = bindings.find((each) => each.name.key === name.key);
      return same ? [{ condition: conditions[index + 1], result: same.part }] : [];
    });
    const value: Expression =
      branches.length > 0 ? { kind: "if", at: name, type: part.type, branches, otherwise: part } : part;
    const object = constantOf(name.text, name, value, scope);
    scope.declare(name.key, object);
    return object;
  });
}

function joined(operator: "and then" | "or else", tests: readonly Expression[], at: Span, scope: Scope): Expression {
  const { type } = scope.standard.boolean;
  if (tests.length === 0) return { kind: "literal", at, type, value: 1n };
  return tests.reduce((left, right) => ({ kind: "shortCircuit", at, type, operator, left, right }));
}
