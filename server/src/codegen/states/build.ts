// The build of a program for a search of states.
import type { GeneratedProgram } from "../loading";
import { SUPPORT, withFramesAsData } from "./index";
import { Unsupported } from "./trees";

/** Undefined if the program has code that cannot be rewritten. It is then searched by schedules alone. */
export function withSavedFrames(generated: GeneratedProgram): GeneratedProgram | undefined {
  const support = SUPPORT.map((name) => `${name}: $${name}`).join(", ");
  try {
    return { ...generated, code: `const { ${support} } = savedFrames;\n${withFramesAsData(generated.code, "script")}` };
  } catch (error) {
    if (error instanceof Unsupported || error instanceof RangeError) return undefined;
    throw error;
  }
}
