// The shape of a built-in body: a subprogram of runtime/ada that is written in TypeScript.
import type { Kernel } from "../kernel";

/**
 * `run` takes the running kernel, then the Ada subprogram's parameters in order. It raises an Ada exception by
 * throwing it. One that may block or switch tasks is a generator, which its caller runs with `yield*`.
 */
export type Builtin =
  | { readonly generator: false; readonly run: (kernel: Kernel, ...parameters: never[]) => unknown }
  | { readonly generator: true; readonly run: (kernel: Kernel, ...parameters: never[]) => Generator<unknown, unknown> };

export function plain(run: (kernel: Kernel, ...parameters: never[]) => unknown): Builtin {
  return { generator: false, run };
}

export function generator(run: (kernel: Kernel, ...parameters: never[]) => Generator<unknown, unknown>): Builtin {
  return { generator: true, run };
}
