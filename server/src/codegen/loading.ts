// Turns generated code into a program. It needs nothing of the front end, so a worker can do it alone.
import type { Configuration, Program, SourcePosition } from "../../../runtime/src/kernel";
import { builtins } from "../../../runtime/src/library";
import { predefinedException } from "../../../runtime/src/library/predefined-exceptions";
import * as values from "../../../runtime/src/values";
import type { Diagnostic } from "../syntax/diagnostic";

export interface GeneratedProgram {
  /** The body of a function that returns the program's `main`. */
  readonly code: string;
  readonly sites: readonly SourcePosition[];
  readonly configuration: Configuration;
  readonly sourceHash: number;
  /** What cannot be run. The program may be loaded only when there is none. */
  readonly refusals: readonly Diagnostic[];
}

export function loadProgram({ code, sites, configuration, sourceHash }: GeneratedProgram): Program {
  const runtime = { ...values, builtins, predefinedException };
  const link = new Function(
    "runtime",
    `"use strict";\nconst { ${Object.keys(runtime).join(", ")} } = runtime;\n${code}`,
  );
  return { main: link(runtime), sites, configuration, sourceHash };
}
