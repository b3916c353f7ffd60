// Compiles an Ada program and runs it in this process.
import assert from "node:assert/strict";
import { Run } from "../../runtime/src/kernel";
import { generate, type GeneratedProgram, loadProgram } from "../../server/src/codegen";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";

export async function generated(path: string, text: string, races = false): Promise<GeneratedProgram> {
  await loadParser();
  const workspace = new Workspace({ files: [path] });
  workspace.setBuffer(path, text);
  const errors = workspace.analyze(path).diagnostics.filter(({ severity }) => severity === "error");
  assert.deepEqual(
    errors.map(({ message }) => message),
    [],
  );
  return generate(workspace.partition([path]), { races });
}

/** The program's output, followed by a line for each finding. */
export function outputOf(program: GeneratedProgram): string {
  assert.deepEqual(
    program.refusals.map(({ message }) => message),
    [],
  );
  let output = "";
  const run = new Run(loadProgram(program), { write: (text) => (output += text), read: () => null });
  while (run.advance().kind !== "finished");
  if (run.outcome?.kind === "failed") throw run.outcome.error;
  return output + run.findings.map(({ kind, message }) => `${kind}: ${message}\n`).join("");
}
