// Ada.Numerics.Generic_Elementary_Functions (RM A.5.1). An absent Base or Cycle selects the natural form.
import type { Kernel } from "../kernel";
import { type Bodies, plain, pure } from "./builtin";
import { argumentError, constraintError } from "./predefined-exceptions";

function checkDomain(k: Kernel, name: string, inDomain: boolean): void {
  if (!inDomain) argumentError(k, `the argument of ${name} is outside its domain`);
}

function checkPole(k: Kernel, name: string, atPole: boolean): void {
  if (atPole) constraintError(k, `${name} is infinite at this argument`);
}

function log(k: Kernel, x: number, base?: number): number {
  checkDomain(k, "Log", x >= 0 && (base === undefined || (base > 0 && base !== 1)));
  checkPole(k, "Log", x === 0);
  return base === undefined ? Math.log(x) : Math.log(x) / Math.log(base);
}

function power(k: Kernel, left: number, right: number): number {
  checkDomain(k, '"**"', left > 0 || (left === 0 && right !== 0));
  checkPole(k, '"**"', left === 0 && right < 0);
  return left ** right;
}

/** Exact at every quarter of a cycle (RM A.5.1(41)). */
function sineAndCosine(k: Kernel, name: string, x: number, cycle?: number): [sine: number, cosine: number] {
  if (cycle === undefined) return [Math.sin(x), Math.cos(x)];
  checkDomain(k, name, cycle > 0);
  const turn = (x % cycle) / cycle;
  const angle = 2 * Math.PI * turn;
  const exact = (value: number): number => (Number.isInteger(4 * turn) ? Math.round(value) + 0 : value);
  return [exact(Math.sin(angle)), exact(Math.cos(angle))];
}

function tangent(k: Kernel, x: number, cycle?: number): number {
  if (cycle === undefined) return Math.tan(x);
  const [sine, cosine] = sineAndCosine(k, "Tan", x, cycle);
  checkPole(k, "Tan", cosine === 0);
  return sine / cosine;
}

function cotangent(k: Kernel, x: number, cycle?: number): number {
  const [sine, cosine] = sineAndCosine(k, "Cot", x, cycle);
  checkPole(k, "Cot", sine === 0);
  return cosine / sine;
}

function inCycle(k: Kernel, name: string, inDomain: boolean, radians: number, cycle?: number): number {
  checkDomain(k, name, inDomain && (cycle === undefined || cycle > 0));
  return cycle === undefined ? radians : (radians / (2 * Math.PI)) * cycle;
}

function inverseTangent(k: Kernel, y: number, x: number, cycle?: number): number {
  return inCycle(k, "Arctan", x !== 0 || y !== 0, Math.atan2(y, x), cycle);
}

function inverseHyperbolicTangent(k: Kernel, name: string, x: number): number {
  checkDomain(k, name, Math.abs(x) <= 1);
  checkPole(k, name, Math.abs(x) === 1);
  return Math.atanh(x);
}

export const elementary: Bodies = {
  sqrt: plain((k, x: number) => {
    checkDomain(k, "Sqrt", !(x < 0));
    return Math.sqrt(x);
  }),
  log: plain(log),
  exp: pure(Math.exp),
  hypotenuse: pure(Math.hypot),
  power: plain(power),
  sin: plain((k, x: number, cycle?: number) =>
    cycle === undefined ? Math.sin(x) : sineAndCosine(k, "Sin", x, cycle)[0],
  ),
  cos: plain((k, x: number, cycle?: number) =>
    cycle === undefined ? Math.cos(x) : sineAndCosine(k, "Cos", x, cycle)[1],
  ),
  tan: plain(tangent),
  cot: plain(cotangent),
  arcsin: plain((k, x: number, cycle?: number) => inCycle(k, "Arcsin", Math.abs(x) <= 1, Math.asin(x), cycle)),
  arccos: plain((k, x: number, cycle?: number) => inCycle(k, "Arccos", Math.abs(x) <= 1, Math.acos(x), cycle)),
  arctan: plain(inverseTangent),
  arccot: plain((k, x: number, y: number, cycle?: number) => inverseTangent(k, y, x, cycle)),
  sinh: pure(Math.sinh),
  cosh: pure(Math.cosh),
  tanh: pure(Math.tanh),
  coth: plain((k, x: number) => {
    checkPole(k, "Coth", x === 0);
    return 1 / Math.tanh(x);
  }),
  arcsinh: pure(Math.asinh),
  arccosh: plain((k, x: number) => {
    checkDomain(k, "Arccosh", x >= 1);
    return Math.acosh(x);
  }),
  arctanh: plain((k, x: number) => inverseHyperbolicTangent(k, "Arctanh", x)),
  arccoth: plain((k, x: number) => inverseHyperbolicTangent(k, "Arccoth", 1 / x)),
};
