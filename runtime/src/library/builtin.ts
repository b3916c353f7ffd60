// The shape of a built-in body: a subprogram of runtime/ada that is written in TypeScript.
import type { Kernel, Steps } from "../kernel";

/**
 * `run` takes the running kernel, then the Ada subprogram's parameters in order. It raises an Ada exception by
 * throwing it. One that may block or switch tasks is a generator, which its caller runs with `yield*`.
 */
export type Builtin =
  | { readonly generator: false; readonly run: (k: Kernel, ...parameters: never[]) => unknown }
  | { readonly generator: true; readonly run: (k: Kernel, ...parameters: never[]) => Steps<unknown> };

/** Built-in bodies by the last part of their External_Name. */
export type Bodies = Readonly<Record<string, Builtin>>;

/** Tells the race detector what a body is about to read and write. It takes the same operands. */
export type Effect = (k: Kernel, ...parameters: never[]) => unknown;

export function plain(run: (k: Kernel, ...parameters: never[]) => unknown): Builtin {
  return { generator: false, run };
}

export function generator(run: (k: Kernel, ...parameters: never[]) => Steps<unknown>): Builtin {
  return { generator: true, run };
}

/** A body that needs nothing from the kernel. */
export function pure(compute: (...parameters: never[]) => unknown): Builtin {
  return plain((_k, ...parameters) => compute(...parameters));
}

/** The same names, each with a body made from the old one. */
export function mapBodies<Source>(
  sources: Readonly<Record<string, Source>>,
  make: (source: Source) => Builtin,
): Bodies {
  return Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, make(source)]));
}

/** All but the named members. */
export function without<Value>(members: Readonly<Record<string, Value>>, ...names: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(members).filter(([name]) => !names.includes(name)));
}
