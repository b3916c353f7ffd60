/** Which predefined operators a type has, and the types of their operands (RM 4.5). They have no entities. */
import type { Operator, Type } from "../model";
import type { Scope } from "../scope";
import * as views from "./views";

/** The types of the operands. */
export type Signature = readonly Type[];

const NONE: readonly Signature[] = [];

const RELATIONAL: ReadonlySet<string> = new Set(["=", "/=", "<", "<=", ">", ">="]);
const BINARY: ReadonlySet<string> = new Set([...RELATIONAL, ..."and or xor + - & * / mod rem **".split(" ")]);
const UNARY: ReadonlySet<string> = new Set(["+", "-", "abs", "not"]);

export function isOperator(symbol: string, operands: number): symbol is Operator {
  return operands === 1 ? UNARY.has(symbol) : operands === 2 && BINARY.has(symbol);
}

export function isRelational(operator: Operator): boolean {
  return RELATIONAL.has(operator);
}

function hasLogicalOperators(type: Type, scope: Scope): boolean {
  const component = views.vectorViewOf(type, scope)?.component.type;
  return views.isBooleanView(component ?? type, scope) || views.viewOf(type, scope).kind === "modular";
}

function hasOrdering(type: Type, scope: Scope): boolean {
  const component = views.vectorViewOf(type, scope)?.component.type;
  return component ? views.isDiscreteView(component, scope) : views.isScalarView(type, scope);
}

function multiplying(operator: "*" | "/", type: Type, scope: Scope): readonly Signature[] {
  const { universalReal, universalInteger, integer } = scope.standard;
  const scaled = (factor: Type): Signature[] => [[type, factor], ...(operator === "*" ? [[factor, type]] : [])];
  if (type === universalReal.type) return [[type, type], ...scaled(universalInteger.type)];
  if (views.viewOf(type, scope).kind === "fixed") return scaled(integer.type);
  return views.isNumericView(type, scope) ? [[type, type]] : NONE;
}

function concatenating(type: Type, scope: Scope): readonly Signature[] {
  const component = views.vectorViewOf(type, scope)?.component.type;
  if (!component || views.isLimitedHere(component, scope)) return NONE;
  return [
    [type, type],
    [type, component],
    [component, type],
    [component, component],
  ];
}

/** The forms of the operator that belong to `type`, which is also their result unless they are relational. */
export function signaturesOf(operator: Operator, operands: number, type: Type, scope: Scope): readonly Signature[] {
  if (type === scope.standard.universalFixed.type) return NONE;
  const when = (defined: boolean): readonly Signature[] =>
    !defined ? NONE : operands === 1 ? [[type]] : [[type, type]];
  switch (operator) {
    case "=":
    case "/=":
      return when(!views.isLimitedHere(type, scope));
    case "<":
    case "<=":
    case ">":
    case ">=":
      return when(hasOrdering(type, scope));
    case "and":
    case "or":
    case "xor":
    case "not":
      return when(hasLogicalOperators(type, scope));
    case "+":
    case "-":
    case "abs":
      return when(views.isNumericView(type, scope));
    case "mod":
    case "rem":
      return when(views.isIntegerView(type, scope));
    case "*":
    case "/":
      return multiplying(operator, type, scope);
    case "**": {
      const defined = views.isNumericView(type, scope) && views.viewOf(type, scope).kind !== "fixed";
      return defined ? [[type, scope.standard.integer.type]] : NONE;
    }
    case "&":
      return concatenating(type, scope);
  }
}
