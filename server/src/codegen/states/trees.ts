// Walking and printing the syntax trees of JavaScript.
import type { AnyNode, Expression, Function as FunctionNode, Identifier, Statement } from "acorn";
import { generate } from "astring";

/** The JavaScript uses a form that the rewriting does not know. */
export class Unsupported extends Error {}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  const { type } = node;
  return type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression";
}

export function isLoop({ type }: AnyNode): boolean {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(type);
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value;
}

/** Whether the identifier in that field is a label or the name of a property, and so no variable. */
function isMereName(node: AnyNode, field: string): boolean {
  return field === "label" || ((field === "key" || field === "property") && "computed" in node && !node.computed);
}

/** In the order of the text. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const [field, value] of Object.entries(node)) {
    if (Array.isArray(value)) children.push(...value.filter(isNode));
    else if (isNode(value) && !isMereName(node, field)) children.push(value);
  }
  return children;
}

/** A copy of `node` with other children. */
export function mapChildren<Kind extends AnyNode>(node: Kind, map: (child: AnyNode) => AnyNode): Kind {
  const fields = Object.entries(node).map(([field, value]) => {
    if (Array.isArray(value)) return [field, value.map((each) => (isNode(each) ? map(each) : each))];
    return [field, isNode(value) && !isMereName(node, field) ? map(value) : value];
  });
  return Object.fromEntries(fields) as Kind;
}

/** Turns `node` into `other`, wherever the tree holds it. */
export function become(node: AnyNode, other: AnyNode): void {
  const fields = { ...other };
  for (const field of Object.keys(node)) Reflect.deleteProperty(node, field);
  Object.assign(node, fields);
}

const NOWHERE = { start: 0, end: 0 };

/** A variable, or any text that is to be printed as it stands. */
export function verbatim(name: string): Identifier {
  return { type: "Identifier", name, ...NOWHERE };
}

export function assignmentOf(left: AnyNode, right: Expression): Expression {
  return { type: "AssignmentExpression", operator: "=", left: left as Identifier, right, ...NOWHERE };
}

export function callOf(callee: string, ...operands: Expression[]): Expression {
  return { type: "CallExpression", callee: verbatim(callee), arguments: operands, optional: false, ...NOWHERE };
}

export function sequenceOf(expressions: Expression[]): Expression {
  return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions, ...NOWHERE };
}

export function statementOf(expression: Expression): Statement {
  return { type: "ExpressionStatement", expression, ...NOWHERE };
}

export function leavingWith<Type extends "ReturnStatement" | "ThrowStatement">(
  type: Type,
  argument: Expression,
): Extract<Statement, { type: Type }> {
  return { type, argument, ...NOWHERE } as Extract<Statement, { type: Type }>;
}

export function blockOf(body: Statement[]): Statement & { type: "BlockStatement" } {
  return { type: "BlockStatement", body, ...NOWHERE };
}

export function print(node: AnyNode): string {
  return generate(node, { indent: "" });
}
