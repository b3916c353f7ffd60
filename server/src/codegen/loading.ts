// Turns generated code into a program. It needs nothing of the front end, so a worker can do it alone.
import type { Configuration, Program, ProgramFacts, SourcePosition } from "../../../runtime/src/kernel";
import { builtins } from "../../../runtime/src/library";
import { IN_LIBRARY } from "../../../runtime/src/kernel";
import { watchedBuiltin } from "../../../runtime/src/library/effects";
import { predefinedException } from "../../../runtime/src/library/predefined-exceptions";
import * as values from "../../../runtime/src/values";
import { limitMemory } from "../../../runtime/src/values/memory";
import { workers } from "../host";
import * as savedFrames from "../../../runtime/src/values/saved-frames";
import { closeWall, functionFrom } from "../host/wall";
import type { Diagnostic } from "../syntax/diagnostic";

export interface GeneratedProgram {
  /** The body of a function that returns the program's `main`. */
  readonly code: string;
  readonly sites: readonly SourcePosition[];
  readonly configuration: Configuration;
  readonly sourceHash: number;
  readonly facts?: ProgramFacts;
  /** What cannot be run. The program may be loaded only when there is none. */
  readonly refusals: readonly Diagnostic[];
}

/** A search may load a program again after its first run, when nothing more can be compiled. */
const linkers = new WeakMap<GeneratedProgram, (runtime: object) => unknown>();

/** A thread must load all its programs before it runs any of them. `watches` is for the debugger's build. */
export function loadProgram(generated: GeneratedProgram, { watches = false } = {}): Program {
  const { code, sites, configuration, sourceHash, facts } = generated;
  const runtime = { ...values, builtins, watchedBuiltin, predefinedException, savedFrames, IN_LIBRARY };
  const link =
    linkers.get(generated) ??
    functionFrom("runtime", `const { ${Object.keys(runtime).join(", ")} } = runtime;\n${code}`, watches);
  linkers.set(generated, link);
  limitMemory(workers.requireRoom);
  const linked = link(runtime) as Program["main"];
  const main: Program["main"] = (...given) => {
    closeWall();
    return linked(...given);
  };
  return { main, sites, configuration, sourceHash, facts, copy: () => loadProgram(generated, { watches }) };
}
