/** Subtype marks and indications, with their constraints (RM 3.2.2). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { NO_ASPECTS } from "../declarations/build";
import type { Constraint, Discriminant, Expression, Subtype } from "../model";
import { constraintOf, hasUnknownAncestor, isUnknown } from "../queries";
import type { Scope } from "../scope";
import { counted, listed } from "../wording";
import { CLASSES, resolveInClass, resolveOperand, salvageAll, unknownExpression, wantOf } from "./choosing";
import type { Operand } from "./meanings";
import { excerpt, reportError } from "./messages";
import { resolveDenotation } from "./names";
import { operandOf } from "./operands";
import { resolveRangeOperand } from "./ranges";
import { hasKey, visibleDiscriminants } from "./selection";
import { arrayViewOf, isAccessView, isScalarView, viewOf } from "./views";

export function anonymousSubtype(
  mark: Subtype,
  at: Span,
  constraint: Constraint | undefined,
  scope: Scope,
  notNull = false,
): Subtype {
  const { name, type } = mark;
  const excludesNull = notNull || mark.excludesNull;
  return {
    kind: "subtype",
    name,
    at,
    owner: scope.region,
    type,
    mark,
    anonymous: true,
    constraint,
    excludesNull,
    aspects: NO_ASPECTS,
  };
}

export function resolveMarkOperand(operand: Operand, scope: Scope): Subtype {
  const subtype = resolveAttributeMark(operand, scope);
  const { shape } = subtype.type;
  if (operand.values.length === 0 || (shape.kind !== "task" && shape.kind !== "protected")) return subtype;
  const message = `inside ${shape.kind} type ${subtype.name}, its name stands for the current ${shape.kind === "task" ? "task" : "object"}, not for the type`;
  const notes = [`Declare a subtype of ${subtype.name} outside it, and use that here.`];
  reportError(scope, "misused-name", operand.at, message, { notes, rm: "8.6(17)" });
  return scope.standard.unknown;
}

/** Before an attribute, the name of a type may be used inside that type. */
export function resolveAttributeMark(operand: Operand, scope: Scope): Subtype {
  return resolveDenotation(operand, "subtype", "a type", scope) ?? scope.standard.unknown;
}

export function resolveSubtypeMark(name: ast.Expression, scope: Scope): Subtype {
  if (name.kind !== "apply" && name.kind !== "indication") return resolveMarkOperand(operandOf(name, scope), scope);
  const subtype = resolveSubtypeIndication(name, scope);
  if (subtype.anonymous && subtype.constraint) {
    const notes = ["Declare a subtype with the constraint, and use its name here."];
    reportError(scope, "invalid-constraint", name, "a constraint is not allowed here", { notes, rm: "3.2.2(4)" });
  }
  return subtype;
}

/** The mark that an indication starts with. */
export function markOf(syntax: ast.Expression): ast.Expression {
  const constrained = syntax.kind === "indication" ? syntax.mark : syntax;
  return constrained.kind === "apply" ? constrained.prefix : constrained;
}

export function resolveSubtypeIndication(syntax: ast.Expression, scope: Scope): Subtype {
  return constrained(resolveMarkOperand(operandOf(markOf(syntax), scope), scope), syntax, scope);
}

export function resolveIndicationOperand(operand: Operand, scope: Scope): Subtype {
  const { syntax, inner } = operand;
  if (syntax?.kind !== "indication" || !inner) return resolveMarkOperand(operand, scope);
  return constrained(resolveMarkOperand(inner[0], scope), syntax, scope);
}

/** Applies the constraint and null exclusion of an indication whose mark is resolved. */
export function constrained(mark: Subtype, syntax: ast.Expression, scope: Scope): Subtype {
  const indication = syntax.kind === "indication" ? syntax : undefined;
  if (indication) checkIndication(mark, indication, scope);
  const applied = indication?.mark ?? syntax;
  const lowerBounds = applied.kind === "apply" ? lowerBoundsIn(applied, mark, scope) : undefined;
  if (lowerBounds) return { ...anonymousSubtype(mark, syntax, undefined, scope), lowerBounds };
  const constraint =
    applied.kind === "apply"
      ? compositeConstraint(mark, applied, scope)
      : indication && scalarConstraint(mark, indication, scope);
  const rejected = !constraint && (applied.kind === "apply" || (indication?.range && indication.range.kind !== "box"));
  if (rejected) return scope.standard.unknown;
  if (isUnknown(mark.type) || (!constraint && !indication?.notNull)) return mark;
  return anonymousSubtype(mark, syntax, constraint, scope, indication?.notNull);
}

/** The `Low` of GNAT's `Low .. <>` or `Index range Low .. <>`. */
export function fixedLowerBoundIn(index: ast.Expression): ast.Expression | undefined {
  const range = index.kind === "indication" ? index.range : index;
  return range?.kind === "range" && range.high.kind === "box" ? range.low : undefined;
}

function lowerBoundsIn(
  { associations }: ast.ExpressionOf<"apply">,
  mark: Subtype,
  scope: Scope,
): Subtype["lowerBounds"] {
  const lows = associations.map(({ value }) => fixedLowerBoundIn(value)).filter((low) => low !== undefined);
  const indexes = lows.length > 0 && !constraintOf(mark) ? arrayViewOf(mark.type, scope)?.indexes : undefined;
  if (indexes?.length !== lows.length || lows.length !== associations.length) return undefined;
  return lows.map((low, dimension) => resolveOperand(operandOf(low, scope), wantOf(indexes[dimension]), scope));
}

function checkIndication({ name, type }: Subtype, syntax: ast.ExpressionOf<"indication">, scope: Scope): void {
  if (syntax.range?.kind === "box") {
    const message = "`range <>` may stand only for every index of an array type, or in a generic formal type";
    reportError(scope, "invalid-constraint", syntax, message, { rm: "3.6(3)" });
  } else if (syntax.notNull && !isAccessView(type, scope) && !isUnknown(type) && scope.viewOf(type) !== "incomplete") {
    reportError(scope, "invalid-constraint", syntax, `${name} is not an access type, so it cannot be \`not null\``, {
      rm: "3.10(14.1)",
    });
  }
}

function scalarConstraint(mark: Subtype, syntax: ast.ExpressionOf<"indication">, scope: Scope): Constraint | undefined {
  const written = syntax.range?.kind === "box" ? undefined : syntax.range;
  const accuracy = syntax.digits ?? syntax.delta;
  if (!written && !accuracy) return undefined;
  if (!isUnknown(mark.type) && !isScalarView(mark.type, scope)) {
    const notes = arrayViewOf(mark.type, scope)
      ? [`The bounds of an array go in parentheses: ${mark.name} (1 .. 10).`]
      : [];
    reportError(scope, "invalid-constraint", syntax, `${mark.name} is not scalar, so it takes no range`, {
      notes,
      rm: "3.5(5)",
    });
    return undefined;
  }
  const range = written && resolveRangeOperand(operandOf(written, scope), mark.type, scope);
  if (!accuracy) return range && { kind: "range", range };
  const value = resolveInClass(operandOf(accuracy, scope), syntax.digits ? CLASSES.integer : CLASSES.real, scope);
  return { kind: syntax.digits ? "digits" : "delta", accuracy: value, range };
}

function compositeConstraint(mark: Subtype, syntax: ast.ExpressionOf<"apply">, scope: Scope): Constraint | undefined {
  const view = viewOf(mark.type, scope);
  const target = view.kind === "access" ? view.designated : mark;
  const array = arrayViewOf(target.type, scope);
  const discriminants = visibleDiscriminants(target.type, scope);
  const reject = (message: string | undefined): undefined => {
    if (message && !hasUnknownAncestor(target.type))
      reportError(scope, "invalid-constraint", syntax, message, { rm: "3.2.2(7)" });
    salvageAll(
      syntax.associations.map(({ value }) => operandOf(value, scope)),
      scope,
    );
    return undefined;
  };
  if (!array && discriminants.length === 0) return reject(`${mark.name} has no indexes or discriminants to constrain`);
  if (constraintOf(mark) && !mark.type.partialView) return reject(`${mark.name} is constrained already`);
  if (!array) return discriminantConstraint(discriminants, mark, syntax, scope);
  if (syntax.associations.length !== array.indexes.length) {
    return reject(`${mark.name} has ${counted(array.indexes.length, "dimension")}, and needs one range for each`);
  }
  const ranges = syntax.associations.map(({ value }, index) =>
    resolveRangeOperand(operandOf(value, scope), array.indexes[index].type, scope),
  );
  return { kind: "index", ranges };
}

function discriminantConstraint(
  discriminants: Discriminant[],
  mark: Subtype,
  syntax: ast.ExpressionOf<"apply">,
  scope: Scope,
): Constraint {
  const values = new Map<Discriminant, Expression>();
  let problem: { at: Span; message: string } | undefined;
  syntax.associations.forEach(({ choices, value }, position) => {
    const named: Discriminant[] = choices.length === 0 ? discriminants.slice(position, position + 1) : [];
    for (const choice of choices) {
      const found = discriminants.find((each) => choice.kind === "identifier" && hasKey(each, choice.key));
      if (found) scope.refer(choice, found, "use");
      if (found) named.push(found);
      else problem ??= { at: choice, message: `${mark.name} has no discriminant ${excerpt(choice)}` };
    }
    const operand = operandOf(value, scope);
    if (named.length === 0) {
      problem ??= { at: value, message: `${mark.name} has only ${counted(discriminants.length, "discriminant")}` };
      return void salvageAll([operand], scope);
    }
    const resolved = resolveOperand(operand, wantOf(named[0].subtype), scope);
    for (const discriminant of named) {
      if (values.has(discriminant))
        problem ??= { at: value, message: `discriminant ${discriminant.name} is given twice` };
      values.set(discriminant, resolved);
    }
  });
  const missing = discriminants.filter((each) => !values.has(each)).map(({ name }) => name);
  if (missing.length > 0) problem ??= { at: syntax, message: `the constraint gives no value for ${listed(missing)}` };
  if (problem) reportError(scope, "invalid-constraint", problem.at, problem.message, { rm: "3.7.1(8)" });
  return {
    kind: "discriminant",
    values: discriminants.map((each) => values.get(each) ?? unknownExpression(syntax, [], scope)),
  };
}
