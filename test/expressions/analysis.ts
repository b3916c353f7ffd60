/** Analyses Ada text that is not on the disk. */
import path from "node:path";
import { Workspace } from "../../server/src/semantics";
import type { AnalyzedFile } from "../../server/src/semantics/model";
import { loadParser } from "../../server/src/syntax";
import { scratch } from "../support";

let workspace: Workspace | undefined;

export async function analyze(text: string): Promise<AnalyzedFile> {
  await loadParser();
  workspace ??= new Workspace({});
  const file = path.join(scratch, "expressions", "main.adb");
  workspace.setBuffer(file, text);
  return workspace.analyze(file);
}

export function errorsOf({ diagnostics }: AnalyzedFile) {
  return diagnostics.filter(({ severity, code }) => severity === "error" || code === "analysis-failed");
}

/** The declarations and statements of a procedure, which must be legal. */
export async function resolved(declarations: string, statements = "null;") {
  const file = await analyze(`procedure Main is\n${declarations}\nbegin\n${statements}\nend Main;`);
  const [error] = errorsOf(file);
  if (error) throw new Error(error.message);
  const body = file.units[0].declaration;
  if (body.kind !== "subprogramBody") throw new Error("Not a subprogram body");
  return body;
}
