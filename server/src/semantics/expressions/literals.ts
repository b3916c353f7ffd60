/** Literals (RM 4.2), and those that a type defines for itself (RM 4.2.1). */
import type * as ast from "../../syntax/ast";
import { narrowPositionsOf } from "../../syntax/encodings";
import type { Span } from "../../syntax/source";
import { LimitExceeded } from "../limit-exceeded";
import type { Expression, Type } from "../model";
import { aspectOf, hasUnknownAncestor, isCharacter, isUnknown, shapeOf } from "../queries";
import type { Scope } from "../scope";
import { isStaticStringType, numericValue, type Scalar } from "../static";
import { implicitCall } from "./calls";
import { buildValue, unknownExpression } from "./choosing";
import { operationsNamedBy } from "./indexing";
import { typeFit } from "./matching";
import { Cost, mistake, NO_FIT, unknownMeaning, valueOfType, type Meaning, type Value } from "./meanings";
import { reportError, typeName } from "./messages";
import { vectorViewOf, viewOf } from "./views";

/** An unknown ancestor may define the literal. */
function userLiteralCost(aspect: string, type: Type): number {
  return aspectOf(type, aspect) ? Cost.Exact : hasUnknownAncestor(type) ? Cost.Unseen : NO_FIT;
}

function userLiteral(aspect: string, texts: string[], textType: Type, type: Type, at: Span, scope: Scope): Expression {
  if (!aspectOf(type, aspect)) return unknownExpression(at, [], scope);
  const given = texts.map((text) => stringOfType(text, textType, at, scope));
  const call = implicitCall(operationsNamedBy(aspect, type), given, at, scope);
  return call?.kind === "value" ? buildValue(call, { type }, scope) : unknownExpression(at, [], scope);
}

/** A number converts to any numeric type of its kind, and to a type that defines such literals. */
function numberValue(value: Scalar, texts: () => string[], at: Span, scope: Scope): Value {
  const real = typeof value !== "bigint";
  const universal = (real ? scope.standard.universalReal : scope.standard.universalInteger).type;
  const aspect = real ? "real_literal" : "integer_literal";
  const isNumber = (type: Type): boolean => typeFit(universal, type, scope) < NO_FIT;
  return {
    kind: "value",
    types: [universal],
    cost: 0,
    fit: (type) => (isNumber(type) ? Cost.Exact : userLiteralCost(aspect, type)),
    build: ({ type }) =>
      isNumber(type)
        ? { kind: "literal", at, type: isUnknown(type) ? universal : type, value }
        : userLiteral(aspect, texts(), scope.standard.string.type, type, at, scope),
  };
}

export function numberMeanings(at: ast.ExpressionOf<"number">, scope: Scope): Meaning[] {
  try {
    const value = numericValue(at.text);
    return [value === undefined ? unknownMeaning([]) : numberValue(value, () => [at.text], at, scope)];
  } catch (fault) {
    if (!(fault instanceof LimitExceeded)) throw fault;
    return [mistake(() => scope.report(fault.at(at)))];
  }
}

/** GNAT takes a named number wherever it takes a literal. A real one is passed as its numerator and denominator. */
export function namedNumberValue(value: Scalar, at: Span, scope: Scope): Value {
  const texts = (): string[] =>
    typeof value === "bigint" ? [`${value}`] : [`${value.numerator}`, `${value.denominator}`];
  return numberValue(value, texts, at, scope);
}

export function nullMeanings(at: Span, scope: Scope): Meaning[] {
  const { type } = scope.standard.universalAccess;
  return [valueOfType(type, () => ({ kind: "null", at, type }))];
}

function isCharacterView(type: Type, scope: Scope): boolean {
  return viewOf(type, scope).kind !== "private" && isCharacter(type);
}

function positionIn(type: Type, codePoint: number): number | undefined {
  const shape = shapeOf(type);
  if (shape.kind === "character") return codePoint <= shape.last ? codePoint : undefined;
  if (shape.kind !== "enumeration") return codePoint;
  const name = `'${String.fromCodePoint(codePoint)}'`;
  return shape.literals.find((literal) => literal.name === name)?.position;
}

function reportForeignCharacter(codePoint: number, type: Type, at: Span, scope: Scope): void {
  const message = `'${String.fromCodePoint(codePoint)}' is not a character of type ${typeName(type)}`;
  reportError(scope, "type-mismatch", at, message, { rm: "4.2(5)" });
}

export function characterMeanings(at: ast.ExpressionOf<"character">, scope: Scope): Meaning[] {
  // GNAT reads a byte of Windows-1252 as the Latin-1 character at that position.
  const isByte = at.source.encoding === "windows-1252" && at.end - at.start === 3;
  const codePoint = isByte ? narrowPositionsOf(String.fromCodePoint(at.codePoint), at.source)[0] : at.codePoint;
  const build = ({ type }: { type: Type }): Expression => {
    const position = positionIn(type, codePoint);
    if (position !== undefined) return { kind: "literal", at, type, value: BigInt(position) };
    reportForeignCharacter(at.codePoint, type, at, scope);
    return unknownExpression(at, [], scope);
  };
  const fit = (type: Type): number =>
    !isCharacterView(type, scope) ? NO_FIT : positionIn(type, codePoint) === undefined ? Cost.Illegal : Cost.Exact;
  const { character, wideWideCharacter } = scope.standard;
  return [{ kind: "value", types: [(codePoint > 255 ? wideWideCharacter : character).type], cost: 0, fit, build }];
}

/** The positions of the characters in the component type. */
export function positionsOf(text: string, component: Type, at: Span, scope: Scope): number[] {
  const positions: number[] = [];
  for (const character of text) {
    const codePoint = character.codePointAt(0) ?? 0;
    const position = positionIn(component, codePoint);
    const shape = shapeOf(component);
    if (shape.kind === "character" && (shape.last === 0xff || position === undefined))
      positions.push(...narrowPositionsOf(character, at.source));
    else if (position !== undefined) positions.push(position);
    else {
      reportForeignCharacter(codePoint, component, at, scope);
      break;
    }
  }
  return positions;
}

function stringOfType(text: string, type: Type, at: Span, scope: Scope): Expression {
  const shape = shapeOf(type);
  if (shape.kind !== "array") return unknownExpression(at, [], scope);
  const positions = positionsOf(text, shape.component.type, at, scope);
  if (type !== scope.standard.string.type && !isStaticStringType(type.baseSubtype))
    return { kind: "string", at, type, positions };
  const same =
    positions.length === text.length &&
    positions.every((each, index) => each === text.charCodeAt(index)) &&
    shapeOf(shape.component.type).kind === "character";
  return {
    kind: "string",
    at,
    type,
    positions,
    value: same ? text : positions.map((each) => String.fromCodePoint(each)).join(""),
  };
}

export function stringMeanings(at: ast.ExpressionOf<"string">, scope: Scope): Meaning[] {
  const isString = (type: Type): boolean => {
    const component = vectorViewOf(type, scope)?.component.type;
    return component !== undefined && (isCharacterView(component, scope) || isUnknown(component));
  };
  const costAs = (type: Type): number => {
    if (!isString(type)) return userLiteralCost("string_literal", type);
    return isUnknown(vectorViewOf(type, scope)!.component.type) ? Cost.LessPreferred : Cost.Exact;
  };
  return [
    {
      kind: "value",
      types: [scope.standard.string.type],
      cost: 0,
      fit: costAs,
      build: ({ type }) =>
        isString(type)
          ? stringOfType(at.value, type, at, scope)
          : userLiteral("string_literal", [at.value], scope.standard.wideWideString.type, type, at, scope),
    },
  ];
}
