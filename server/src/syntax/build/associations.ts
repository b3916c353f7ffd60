/** Builds what stands in parentheses or brackets: arguments, aggregates and conditional expressions (RM 4.3, 4.5). */
import type { Association, Expression, ExpressionOf, Iteration } from "../ast";
import { textOf, type Span } from "../source";
import { declarations } from "./declarations";
import { choices, expression, expressionAfter } from "./expressions";
import { identifier } from "./literals";
import type { Builder, Reader } from "./reader";
import { subtypeName } from "./types";

/** The expressions that must have parentheses to themselves. */
const ENCLOSED: Partial<Record<string, Builder<Expression>>> = {
  if_expression: ifExpression,
  case_expression: caseExpression,
  quantified_expression: quantified,
  declare_expression: declareExpression,
};

function positional(value: Expression): Association {
  return { kind: "association", source: value.source, start: value.start, end: value.end, choices: [], value };
}

export function argumentList(r: Reader, at: Span): Association[] {
  const associations = pragmaArguments(r, at);
  checkOrder(r, associations);
  return associations;
}

/** GNAT's pragmas put positional arguments after named ones. */
export function pragmaArguments(r: Reader, at: Span): Association[] {
  r.skip();
  const enclosed = ENCLOSED[r.type];
  if (enclosed) return [positional(r.read(enclosed))];
  const isAggregate = r.following === "with" || r.following === "record";
  if (!isAggregate) return r.list(association);
  r.report(at, "an aggregate needs parentheses of its own here, or an apostrophe after the name of its type");
  return [positional({ kind: "error", ...at })];
}

/** An aggregate, or one expression in parentheses. */
export function aggregate(r: Reader, { source, start, end }: Span): Expression {
  const brackets = r.skip() === "[";
  const enclosed = ENCLOSED[r.type];
  if (enclosed) return { kind: "parenthesized", source, start, end, inner: r.read(enclosed) };
  r.accept("parallel_prefix");
  const base = r.following === "with" ? expression(r) : undefined;
  r.accept("with");
  const delta = r.accept("delta");
  const associations = r.at("]") || r.following === "record" ? [] : r.list(association);
  const [first] = associations;
  if (!brackets && !base && associations.length === 1 && first.choices.length === 0 && !first.iteration) {
    return { kind: "parenthesized", source, start, end, inner: first.value };
  }
  checkOrder(r, associations);
  return { kind: "aggregate", source, start, end, brackets, base, delta, associations };
}

function checkOrder(r: Reader, associations: Association[]): void {
  let named = false;
  for (const association of associations) {
    if (association.choices.length > 0) named = true;
    else if (named && !association.iteration && association.value.kind !== "error") {
      r.report(association, "a value without a name cannot follow one given with =>", { rm: "6.4(7)" });
      Object.assign(association, { value: { ...association.value, kind: "error" } });
      return;
    }
  }
}

function association(r: Reader): Association {
  if (r.at("named_association")) return r.read(namedAssociation);
  return r.at("iterated_association") ? r.read(iteratedAssociation) : positional(expression(r));
}

function namedAssociation(r: Reader, { source, start, end }: Span): Association {
  const names = choices(r);
  r.skip();
  const value: Expression = r.at("<") ? { kind: "box", ...r.here } : expression(r);
  const named = { kind: "association", source, start, end, choices: names, value } as const;
  if (!r.at("is") && !r.at("<")) return named;
  const word = r.take();
  if (r.inCaseChoices) return { ...named, binding: identifier(r) };
  r.report(word, `"${textOf(word)}" does not belong here`);
  return named;
}

function iteratedAssociation(r: Reader, at: Span): Association {
  r.skip();
  const first = r.read(iteration);
  while (r.accept("|") || r.accept("!")) first.over.push(expression(r));
  const whole = { ...first, end: r.lastEnd };
  const key = expressionAfter(r, "use");
  r.skip();
  return { kind: "association", ...at, choices: [], iteration: whole, key, value: expression(r) };
}

export function iteration(r: Reader, { source, start, end }: Span): Iteration {
  if (!r.at("identifier")) r.report(r.here, "only a loop statement can have its parameters in parentheses");
  const parameter = identifier(r);
  const subtype = r.accept(":") ? subtypeName(r) : undefined;
  const form = r.skip() as Iteration["form"];
  const reverse = r.accept("reverse");
  const over = [expression(r)];
  const filter = expressionAfter(r, "when");
  return { kind: "iteration", source, start, end, parameter, subtype, form, reverse, over, filter };
}

function ifExpression(r: Reader, at: Span): Expression {
  const branches: ExpressionOf<"ifExpression">["branches"] = [];
  while (r.accept("if") || r.accept("elsif")) {
    const condition = expression(r);
    r.skip();
    branches.push({ condition, result: expression(r) });
  }
  return { kind: "ifExpression", ...at, branches, otherwise: expressionAfter(r, "else") };
}

function caseExpression(r: Reader, at: Span): Expression {
  r.skip();
  const selector = expression(r);
  r.skip();
  return { kind: "caseExpression", ...at, selector, alternatives: r.list(() => r.read(caseAlternative)) };
}

function caseAlternative(r: Reader): { choices: Expression[]; result: Expression } {
  return { choices: whenChoices(r), result: expression(r) };
}

/** Reads `when A | B =>`. */
export function whenChoices(r: Reader): Expression[] {
  r.skip();
  const list = choices(r);
  r.skip();
  return list;
}

function quantified(r: Reader, at: Span): Expression {
  r.skip();
  const quantifier = r.skip() as "all" | "some";
  const over = r.read(iteration);
  r.skip();
  return { kind: "quantified", ...at, quantifier, iteration: over, predicate: expression(r) };
}

function declareExpression(r: Reader, at: Span): Expression {
  r.skip();
  const declared = declarations(r, "declare expression");
  r.skip();
  return { kind: "declareExpression", ...at, declarations: declared, result: expression(r) };
}

/** The index of an entry, whose parentheses may also be those of a conditional expression (RM 4.5.7(7)). */
export function parenthesizedIndex(r: Reader): Expression {
  r.skip();
  const enclosed = ENCLOSED[r.type];
  return enclosed ? r.read(enclosed) : expression(r);
}
