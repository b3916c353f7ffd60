/** Whether two expressions are fully conformant: the same constructs, naming the same things (RM 6.3.1(19-22)). */
import { textOf } from "../../syntax/source";
import { expressionsIn } from "../calls/walk";
import type { AttributePrefix, Callee, Expression, ObjectEntity } from "../model";
import { sameStaticValue } from "./static-matching";

type Correspondence = (left: ObjectEntity, right: ObjectEntity) => boolean;

/** `correspond` pairs up objects that differ but play the same part. What is unknown conforms. */
export function expressionsConform(
  left: Expression | undefined,
  right: Expression | undefined,
  correspond: Correspondence = () => false,
): boolean {
  if (!left || !right) return left === right;
  const [ones, others] = [writtenPartsOf(left), writtenPartsOf(right)];
  if ([...ones, ...others].some(({ kind }) => kind === "unknown")) return true;
  return ones.length === others.length && ones.every((one, index) => partsConform(one, others[index], correspond));
}

function writtenPartsOf(expression: Expression): Expression[] {
  return expressionsIn(expression).filter((part) => part.kind !== "conversion" || !part.implicit);
}

function partsConform(left: Expression, right: Expression, correspond: Correspondence): boolean {
  if (left.kind !== right.kind || !left.parenthesized !== !right.parenthesized) return false;
  if (left.value !== undefined && right.value !== undefined && !sameStaticValue(left.value, right.value)) return false;
  if (left.kind === "object" && right.kind === "object" && correspond(left.object, right.object)) return true;
  return meaningOf(left) === meaningOf(right);
}

/** What, apart from its operands and its value, tells an expression from others of its kind. */
function meaningOf(expression: Expression): object | string | boolean | undefined {
  switch (expression.kind) {
    case "literal":
      // A named number is not the literal that it stands for, nor another named number.
      return /[a-z]\w*(?=[\s)]*$)/.exec(
        textOf(expression.at)
          .toLowerCase()
          .replace(/^[\s(]*[\d'].*/s, ""),
      )?.[0];
    case "object": {
      const { role, name } = expression.object;
      return role === "loop" || role === "currentInstance" ? name.toLowerCase() : expression.object;
    }
    case "component":
      return expression.component;
    case "call":
      return calleeMeaningOf(expression.callee);
    case "operator":
    case "shortCircuit":
      return expression.operator;
    case "membership":
      return expression.negated;
    case "conversion":
    case "qualified":
      return expression.subtype.anonymous ? undefined : expression.subtype.name;
    case "attribute":
      return `${prefixNameOf(expression.prefix)}'${expression.name}`;
    case "string":
      return expression.positions.join();
    default:
      return undefined;
  }
}

function calleeMeaningOf(callee: Callee): object | string {
  return callee.kind === "subprogram" ? callee.subprogram : callee.kind;
}

function prefixNameOf(prefix: AttributePrefix): string {
  return prefix.kind === "subtype" ? prefix.subtype.name : prefix.kind;
}
