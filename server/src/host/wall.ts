/**
 * The second wall (docs/security.md). A thread that runs programs gives up the host's globals when it loads one, and
 * its last way to make code when the first begins to run. The runtime stays in the same realm, at full speed.
 */

/** What ECMAScript defines, less `eval`, and the few things of the host's that our own code goes on using. */
const KEPT_GLOBALS = new Set(
  `globalThis undefined NaN Infinity Object Function Array Number Boolean String Symbol BigInt Math Date RegExp JSON
  Promise Map Set WeakMap WeakSet WeakRef FinalizationRegistry Reflect Proxy Intl Iterator Atomics WebAssembly
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array
  parseInt parseFloat isFinite isNaN encodeURI encodeURIComponent decodeURI decodeURIComponent
  performance setTimeout clearTimeout queueMicrotask structuredClone TextDecoder TextEncoder`.split(/\s+/),
);

let isGuarded = false;
let isStripped = false;
let makeFunction: FunctionConstructor | undefined = Function;
const directEval = globalThis.eval;
let pendingWatch: string | undefined;

function refuse(): never {
  throw new EvalError("no code can be made from a string where a program runs");
}

/** Each kind of function leads to a compiler, through the `constructor` of its prototype. */
function removeCompilers(): void {
  const kinds = [function () {}, function* () {}, async function () {}, async function* () {}];
  for (const kind of kinds) Object.defineProperty(Object.getPrototypeOf(kind), "constructor", { value: refuse });
  // `instanceof Function` still works.
  Object.assign(globalThis, { Function: Object.assign(refuse, { prototype: Function.prototype }) });
  // A browser's timer compiles a string that it is given.
  const startTimer = setTimeout;
  const setFunctionTimeout = (action: unknown, milliseconds?: number, ...values: unknown[]): unknown =>
    typeof action === "function" ? startTimer(action, milliseconds, ...values) : refuse();
  Object.assign(globalThis, { setTimeout: setFunctionTimeout });
}

/** A browser keeps `fetch` and `importScripts` on the global object's prototypes. */
function removeGlobals(): void {
  for (let holder = globalThis; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (!KEPT_GLOBALS.has(name)) Reflect.deleteProperty(holder, name);
    }
  }
}

/** The escape means the same in a name or a string, and makes the keyword a syntax error. */
function withoutImports(code: string): string {
  return code.replaceAll("import", "impor\\u0074");
}

/** For the entry point of a thread that does nothing else but one job, or one debug session. */
export function guardThisThread(): void {
  isGuarded = true;
}

/** The first program of this thread begins to run. */
export function closeWall(): void {
  if (isGuarded) makeFunction = undefined;
}

/**
 * The only way from generated text to a function. With `watches`, the text may use `WATCH_EVALUATOR`; the sloppy outer
 * function is the only kind that can bind the name `eval`.
 */
export function functionFrom(parameter: string, body: string, watches: boolean): (argument: object) => unknown {
  if (isGuarded && !isStripped) {
    removeCompilers();
    removeGlobals();
    isStripped = true;
  }
  const text = `return function (${parameter}) { "use strict";\n${withoutImports(body)}\n};`;
  const make = makeFunction ?? refuse();
  return watches ? make("eval", "$takeWatch", text)(directEval, takeWatch) : make(text)();
}

/** Code for a function that takes no text from its caller, so a program that got hold of it could compile nothing. */
export const WATCH_EVALUATOR = "() => eval($takeWatch())";

function takeWatch(): string | undefined {
  const code = pendingWatch;
  pendingWatch = undefined;
  return code;
}

/** Evaluates the debugger's own code among the variables of the place where `evaluator` was made. */
export function evaluateWatch(evaluator: () => unknown, code: string): unknown {
  pendingWatch = withoutImports(code);
  return evaluator();
}
