/** The little that a trace knows of a value: enough to tell elements, objects and tasks apart. */
import type { Operator, Subprogram, Type } from "../model";
import { shapeOf } from "../queries";
import type { Place, Variable } from "./model";

/** Where a value came from. It is decisive once a condition, an index or another task depends on it. */
export class Flow {
  isDecisive = false;
  readonly inputs = new Set<Flow>();

  /** `source` is the atomic variable of which it is a reading. */
  constructor(readonly source?: Place) {}

  take({ flows = [] }: Value): void {
    for (const flow of flows) {
      if (this.isDecisive) flow.decide();
      else this.inputs.add(flow);
    }
  }

  decide(): void {
    const pending: Flow[] = [this];
    for (const flow of pending) {
      if (flow.isDecisive) continue;
      flow.isDecisive = true;
      pending.push(...flow.inputs);
    }
  }
}

/** The values that a loop parameter takes, every one of them while the trace stays in `context`. */
export interface Sweep {
  readonly bounds?: { readonly low: bigint; readonly high: bigint };
  /** The array whose range it is. */
  readonly array?: Place;
  readonly context: object;
}

export interface Value {
  readonly known?: bigint;
  readonly sweep?: Sweep;
  /** It is the value of this constant. */
  readonly constant?: Variable;
  /** What an access value designates. */
  readonly target?: Place;
  /** The target is named through a variable, so it is a different object once that variable changes. */
  readonly isFleeting?: boolean;
  readonly operation?: { readonly subprogram: Subprogram; readonly object?: Place };
  readonly flows?: readonly Flow[];
  /** It may differ from task to task: a discriminant, or the answer of another task or of a protected object. */
  readonly isPersonal?: boolean;
}

export const UNKNOWN: Value = {};
export const PERSONAL: Value = { isPersonal: true };

/** An unknown value that depends on all of these. */
export function blend(values: readonly Value[]): Value {
  const flows = values.flatMap((value) => value.flows ?? []);
  const isPersonal = values.some((value) => value.isPersonal);
  return flows.length > 0 || isPersonal ? { flows, isPersonal } : UNKNOWN;
}

export function decide({ flows = [] }: Value): void {
  for (const flow of flows) flow.decide();
}

/** The atomic variables from whose values it was computed. */
export function sourcesOf({ flows = [] }: Value): Place[] {
  const all = new Set(flows);
  for (const { inputs } of all) for (const input of inputs) all.add(input);
  return [...all].flatMap(({ source }) => source ?? []);
}

/** The value as it can be kept for later. */
export function lasting(value: Value): Value {
  return value.isFleeting ? blend([value]) : value;
}

export function operate(operator: Operator, operands: readonly Value[], type: Type): Value {
  const [left, right] = operands;
  const shape = shapeOf(type);
  const bounds = left.sweep?.bounds;
  if (left.sweep && bounds && right?.known !== undefined && shape.kind === "signed" && /^[-+]$/.test(operator)) {
    const shift = operator === "+" ? right.known : -right.known;
    return { sweep: { bounds: { low: bounds.low + shift, high: bounds.high + shift }, context: left.sweep.context } };
  }
  if (shape.kind === "enumeration" && right) {
    const deciding = operator === "and" ? 0n : operator === "or" ? 1n : undefined;
    if (deciding !== undefined && operands.some(({ known }) => known === deciding)) return { known: deciding };
  }
  if (left.known === undefined || (right && right.known === undefined)) return blend(operands);
  const known =
    right?.known === undefined
      ? unary(operator, left.known, shape.kind === "enumeration")
      : binary(operator, left.known, right.known);
  if (known === undefined || shape.kind === "float" || shape.kind === "fixed") return UNKNOWN;
  return { ...blend(operands), known: shape.kind === "modular" ? modulo(known, shape.modulus) : known };
}

function modulo(left: bigint, right: bigint): bigint {
  return ((left % right) + right) % right;
}

function unary(operator: Operator, operand: bigint, isBoolean: boolean): bigint | undefined {
  if (operator === "not") return isBoolean ? 1n - operand : undefined;
  return operator === "-" || (operator === "abs" && operand < 0n) ? -operand : operand;
}

const BINARY: Partial<Record<Operator, (left: bigint, right: bigint) => bigint | boolean | undefined>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => (BigInt.asIntN(128, left * right) === left * right ? left * right : undefined),
  "/": (left, right) => (right === 0n ? undefined : left / right),
  rem: (left, right) => (right === 0n ? undefined : left % right),
  mod: (left, right) => (right === 0n ? undefined : modulo(left, right)),
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  xor: (left, right) => left ^ right,
  "=": (left, right) => left === right,
  "/=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

function binary(operator: Operator, left: bigint, right: bigint): bigint | undefined {
  const result = BINARY[operator]?.(left, right);
  return result === undefined ? undefined : BigInt(result);
}
