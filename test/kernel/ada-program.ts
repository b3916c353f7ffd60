// Compiles the text of an Ada program for the kernel's and the explorer's tests.
import type { Program } from "../../runtime/src/kernel";
import { loadProgram } from "../../server/src/codegen";
import { generated } from "../codegen/running";

export async function compileText(text: string, { races }: { races: boolean }): Promise<Program> {
  return loadProgram(await generated("program.adb", text, races));
}
