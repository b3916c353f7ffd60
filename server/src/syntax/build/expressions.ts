/** Builds names and expressions (RM 4). */
import type { BinaryOperator, Expression, ExpressionOf, Identifier } from "../ast";
import { MAX_CHAIN } from "../limits";
import { textOf, type Span } from "../source";
import { aggregate, argumentList } from "./associations";
import { characterLiteral, identifier, numericLiteral, stringLiteral } from "./literals";
import { TooDeep, type Reader } from "./reader";
import { subtypeIndication } from "./types";

/** Also reads a range, a subtype indication, a box or `others`, where the grammar has put one. */
export function expression(r: Reader): Expression {
  switch (r.type) {
    case "identifier":
      return r.invented ? { kind: "error", ...r.take() } : identifier(r);
    case "selected_component":
    case "application":
    case "attribute_reference":
    case "qualified_expression":
    case "binary_operation":
      return chain(r);
    case "numeric_literal":
      return numericLiteral(r);
    case "string_literal":
      return stringLiteral(r);
    case "character_literal":
      return characterLiteral(r);
    case "association_list":
    case "bracket_list":
      return r.readNested(aggregate);
    case "unary_operation":
      return r.readNested(unary);
    case "range":
      return r.read(range);
    case "membership":
      return r.read(membership);
    case "allocator":
      return r.read(allocator);
    case "raise_expression":
      return r.read(raiseExpression);
    case "subtype_indication":
    case "discrete_subtype":
      return r.read(subtypeIndication);
    case "target_name":
      return { kind: "targetName", ...r.take() };
    default: {
      const { source, start, end } = r;
      return { kind: r.skip() as "null" | "box" | "others", source, start, end };
    }
  }
}

/** Reads the expression after `word`, if that word is next. */
export function expressionAfter(r: Reader, word: string): Expression | undefined {
  return r.accept(word) ? expression(r) : undefined;
}

export function choices(r: Reader): Expression[] {
  const list = [expression(r)];
  while (r.accept("|") || r.accept("!")) list.push(expression(r));
  return list;
}

type Link = (r: Reader, left: Expression) => Expression;

function linkFor(type: string): Link | undefined {
  switch (type) {
    case "selected_component":
      return selected;
    case "application":
      return application;
    case "attribute_reference":
      return attribute;
    case "qualified_expression":
      return qualified;
    case "binary_operation":
      return binary;
    default:
      return undefined;
  }
}

/** `A.B (C) & D & E` leans to the left, as far as it is long, so it is read in a loop. */
function chain(r: Reader): Expression {
  const links: Link[] = [];
  const outers: number[] = [];
  for (let link = linkFor(r.type); link; link = linkFor(r.type)) {
    if (links.push(link) > MAX_CHAIN) throw new TooDeep(r.here, "chain");
    outers.push(r.enter());
  }
  let result = expression(r);
  for (let level = links.length - 1; level >= 0; level--) {
    result = links[level](r, result);
    r.leave(outers[level]);
  }
  return result;
}

function selected(r: Reader, prefix: Expression): Expression {
  const { source, start } = prefix;
  r.skip();
  if (r.at("all")) return { kind: "dereference", source, start, end: r.end, prefix };
  const selector = identifier(r);
  return { kind: "selected", source, start, end: selector.end, prefix, selector };
}

function attribute(r: Reader, prefix: Expression): Expression {
  r.skip();
  const designator = identifier(r);
  return { kind: "attribute", source: r.source, start: prefix.start, end: designator.end, prefix, designator };
}

function application(r: Reader, prefix: Expression): Expression {
  const { source, end } = r;
  return { kind: "apply", source, start: prefix.start, end, prefix, associations: r.readNested(argumentList) };
}

function qualified(r: Reader, mark: Expression): Expression {
  r.skip();
  const operand = expression(r);
  return { kind: "qualified", source: r.source, start: mark.start, end: operand.end, mark, operand };
}

function binary(r: Reader, left: Expression): Expression {
  const { source, start } = r;
  let operator = r.skip() as BinaryOperator;
  if (r.accept("then")) operator = "and then";
  else if (r.accept("else")) operator = "or else";
  const operatorAt = r.since(start);
  const right = expression(r);
  const node = {
    kind: "binary",
    source,
    start: left.start,
    end: right.end,
    operator,
    operatorAt,
    left,
    right,
  } as const;
  checkParentheses(r, node);
  return node;
}

const LOGICAL = new Set(["and", "or", "xor", "and then", "or else"]);
const RELATIONAL = new Set(["=", "/=", "<", "<=", ">", ">="]);

/** RM 4.4: where Ada gives operators no order, it asks for parentheses. */
function checkParentheses(r: Reader, { operator, operatorAt, left, right }: ExpressionOf<"binary">): void {
  const rm = "4.4(2)";
  if (right.kind === "unary" && /[+-]/.test(right.operator) && !LOGICAL.has(operator) && !RELATIONAL.has(operator)) {
    const fixes = [{ title: "Add parentheses", edits: [{ at: right, text: `(${textOf(right)})` }] }];
    r.report(right, `an operand with a sign needs parentheses after "${operator}"`, { rm, fixes });
  }
  if (left.kind !== "binary") return;
  if (operator !== left.operator && LOGICAL.has(operator) && LOGICAL.has(left.operator)) {
    r.report(operatorAt, `"${left.operator}" and "${operator}" need parentheses to show which comes first`, { rm });
  } else if (RELATIONAL.has(operator) && RELATIONAL.has(left.operator)) {
    r.report(operatorAt, `comparisons cannot be chained; join them with "and"`, { rm });
  } else if (operator === "**" && left.operator === "**") {
    r.report(operatorAt, `two "**" need parentheses to show which comes first`, { rm });
  }
}

function unary(r: Reader, { source, start, end }: Span): Expression {
  const operator = r.skip() as ExpressionOf<"unary">["operator"];
  return { kind: "unary", source, start, end, operator, operand: expression(r) };
}

function range(r: Reader, { source, start, end }: Span): Expression {
  const low = expression(r);
  r.skip();
  const high = expression(r);
  if (high.kind === "box") r.noteExtension(high, "a fixed lower bound", "Give both bounds, or neither.");
  return { kind: "range", source, start, end, low, high };
}

function membership(r: Reader, { source, start, end }: Span): Expression {
  const tested = expression(r);
  const negated = r.accept("not");
  r.skip();
  return { kind: "membership", source, start, end, negated, tested, choices: choices(r) };
}

function allocator(r: Reader, { source, start, end }: Span): Expression {
  r.skip();
  const subpool = expressionAfter(r, "(");
  r.accept(")");
  const subject = subtypeIndication(r, { source, start: r.start, end });
  return { kind: "allocator", source, start, end, subpool, subject };
}

function raiseExpression(r: Reader, at: Span): Expression {
  r.skip();
  return { kind: "raiseExpression", ...at, exception: expression(r), message: expressionAfter(r, "with") };
}

/** The name that a declaration gives: `C` or `A.B.C`, or an operator symbol. */
export function designator(r: Reader): { name: Identifier; parent?: Expression } {
  if (!r.at("selected_component")) return { name: identifier(r), parent: undefined };
  const { prefix, selector } = expression(r) as ExpressionOf<"selected">;
  return { name: selector, parent: prefix };
}
