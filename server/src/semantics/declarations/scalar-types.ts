/** Enumeration and numeric type definitions (RM 3.5). Base ranges are those that GNAT picks on a 64-bit target. */
import type * as ast from "../../syntax/ast";
import { resolveExpression } from "../expressions";
import type * as model from "../model";
import { rational, type Bounds } from "../static";
import type { Place } from "../visibility/place";
import { constrainFirstSubtype, naming } from "./build";
import { checkStatic, reject } from "./legality";

type NumericSyntax = ast.TypeDefinitionOf<"signed" | "modular" | "float" | "fixed">;

const MACHINE_SIZES = [8n, 16n, 32n, 64n, 128n];
const MAX_DIGITS = 18n;

export function defineEnumeration(type: model.Type, syntax: ast.TypeDefinitionOf<"enumeration">, place: Place): void {
  const literals = syntax.literals.map((name, position): model.EnumerationLiteral => ({
    kind: "literal",
    ...naming(name, place),
    type,
    position,
  }));
  type.shape = { kind: "enumeration", literals, boolean: false };
  constrainFirstSubtype(type, 0n, BigInt(literals.length - 1));
  literals.forEach((literal, i) => place.declare(syntax.literals[i].key, literal));
}

/** The smallest machine integer that holds the range. */
function machineRangeFor(low: bigint, high: bigint): { first: bigint; last: bigint } {
  const size =
    MACHINE_SIZES.find((bits) => [low, high].every((bound) => BigInt.asIntN(Number(bits), bound) === bound)) ?? 128n;
  return { first: -(1n << (size - 1n)), last: (1n << (size - 1n)) - 1n };
}

function staticInteger(syntax: ast.Expression, place: Place): bigint | undefined {
  const { value } = resolveStatic(syntax, "integer", place);
  return typeof value === "bigint" ? value : undefined;
}

function staticReal(syntax: ast.Expression, place: Place): model.Rational | undefined {
  const { value } = resolveStatic(syntax, "real", place);
  return typeof value === "object" ? value : undefined;
}

function resolveStatic(syntax: ast.Expression, expected: "integer" | "real", place: Place): model.Expression {
  const expression = resolveExpression(syntax, expected, place);
  checkStatic(expression, "each value in the definition of a numeric type", "3.5.4(6)", place);
  return expression;
}

function staticBounds<Value extends bigint | model.Rational>(
  range: ast.Expression,
  read: (bound: ast.Expression, place: Place) => Value | undefined,
  place: Place,
): Bounds<Value> | undefined {
  if (range.kind !== "range") return undefined;
  const [low, high] = [read(range.low, place), read(range.high, place)];
  return low === undefined || high === undefined ? undefined : { low, high };
}

/** A type whose values cannot be worked out keeps its class, and has no static subtype, like a formal type. */
function defineByClassOnly(type: model.Type, syntax: NumericSyntax): void {
  const one = { numerator: 1n, denominator: 1n };
  const widest = machineRangeFor(0n, 1n << 64n);
  type.formal = true;
  if (syntax.kind === "signed") type.shape = { kind: "signed", ...widest };
  else if (syntax.kind === "modular") type.shape = { kind: "modular", modulus: 1n << 128n };
  else if (syntax.kind === "float") type.shape = { kind: "float", digits: Number(MAX_DIGITS) };
  else type.shape = { kind: "fixed", small: one, delta: one, digits: syntax.digits && Number(MAX_DIGITS), ...widest };
}

export function defineNumeric(type: model.Type, syntax: NumericSyntax, place: Place): void {
  if (type.formal || !defineByValues(type, syntax, place)) defineByClassOnly(type, syntax);
}

function defineByValues(type: model.Type, syntax: NumericSyntax, place: Place): boolean {
  switch (syntax.kind) {
    case "signed": {
      const bounds = staticBounds(syntax.range, staticInteger, place);
      if (!bounds) return false;
      type.shape = { kind: "signed", ...machineRangeFor(bounds.low, bounds.high) };
      constrainFirstSubtype(type, bounds.low, bounds.high, syntax.range);
      return true;
    }
    case "modular": {
      const modulus = staticInteger(syntax.modulus, place);
      if (modulus === undefined) return false;
      if (modulus <= 0n) reject(syntax.modulus, "a modulus must be positive", "3.5.4(7)", place);
      type.shape = { kind: "modular", modulus };
      constrainFirstSubtype(type, 0n, modulus - 1n, syntax.modulus);
      return modulus > 0n;
    }
    case "float": {
      const digits = staticInteger(syntax.digits, place);
      const bounds = syntax.range && staticBounds(syntax.range, staticReal, place);
      if (digits === undefined) return false;
      type.shape = { kind: "float", digits: Number(digits) };
      if (bounds) constrainFirstSubtype(type, bounds.low, bounds.high, syntax.range);
      return true;
    }
    case "fixed":
      return defineFixed(type, syntax, place);
  }
}

/** The largest power of two that does not exceed `delta` (RM 3.5.9(8)). */
function binarySmallFor(delta: model.Rational): model.Rational {
  let [numerator, denominator] = [1n, 1n];
  while (numerator * delta.denominator > delta.numerator * denominator) denominator *= 2n;
  while (denominator === 1n && numerator * 2n * delta.denominator <= delta.numerator) numerator *= 2n;
  return { numerator, denominator };
}

/** The number of smalls nearest to `value`. */
function inSmalls(value: model.Rational, small: model.Rational): bigint {
  return rational.round(rational.divide(value, small));
}

/** The bounds as they were written, which a later Small clause needs. */
const writtenBounds = new WeakMap<model.Shape, Bounds<model.Rational>>();

function defineFixed(type: model.Type, syntax: ast.TypeDefinitionOf<"fixed">, place: Place): boolean {
  const delta = staticReal(syntax.delta, place);
  const digits = syntax.digits && staticInteger(syntax.digits, place);
  const bounds = syntax.range && staticBounds(syntax.range, staticReal, place);
  if (!delta || delta.numerator <= 0n) return false;
  if (digits !== undefined && digits > 0n && digits <= 38n) {
    const last = 10n ** digits - 1n;
    type.shape = { kind: "fixed", small: delta, delta, digits: Number(digits), ...machineRangeFor(-last, last) };
    const [low, high] = bounds ? [inSmalls(bounds.low, delta), inSmalls(bounds.high, delta)] : [-last, last];
    constrainFirstSubtype(type, rational.times(low, delta), rational.times(high, delta), syntax);
    return true;
  }
  if (!bounds || syntax.digits) return false;
  type.shape = { kind: "fixed", small: delta, delta, first: 0n, last: 0n };
  writtenBounds.set(type.shape, bounds);
  setSmall(type, binarySmallFor(delta));
  return true;
}

/** A bound that would need a larger machine integer is left out of the range (RM 3.5.9(13)). */
export function setSmall(type: model.Type, small: model.Rational): void {
  const { shape } = type;
  const bounds = writtenBounds.get(shape);
  if (shape.kind !== "fixed" || !bounds || small.numerator <= 0n) return;
  const [low, high] = [inSmalls(bounds.low, small), inSmalls(bounds.high, small)];
  const { first, last } = machineRangeFor(low + 1n, high - 1n);
  Object.assign(shape, { small, first, last });
  constrainFirstSubtype(
    type,
    rational.times(low < first ? first : low, small),
    rational.times(high > last ? last : high, small),
  );
}
