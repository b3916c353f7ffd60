// The table of built-in bodies, keyed by the External_Name that declares each one in runtime/ada.
import type { Builtin } from "./builtin";

export type { Builtin };

/** The bodies of each package, under the prefix of their keys: `text_io` holds "text_io.put_line" as `put_line`. */
const packages: Record<string, Record<string, Builtin>> = {};

export const builtins: ReadonlyMap<string, Builtin> = new Map(
  Object.entries(packages).flatMap(([prefix, bodies]) =>
    Object.entries(bodies).map(([name, body]) => [`${prefix}.${name}`, body] as const),
  ),
);
