/**
 * Loads the jobs' bundle with the bytecode that the build left beside it, which shortens the start of every command.
 * Another version of V8 ignores that file, and compiles the bundle as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { packagePath } from "../host";
import type * as Jobs from "./jobs";

let script: Script | undefined;

const bytecodeFile = (): string => packagePath("dist", "jobs.bytecode");

export function loadJobs(): typeof Jobs {
  const filename = packagePath("dist", "jobs.js");
  const cachedData = existsSync(bytecodeFile()) ? readFileSync(bytecodeFile()) : undefined;
  const text = `(function (module, require, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  script = new Script(text, { filename, cachedData });
  const loaded = { exports: {} as typeof Jobs };
  script.runInThisContext()(loaded, require, path.dirname(filename));
  return loaded.exports;
}

/** V8 compiles a function at its first call, so this is for after a typical job. */
export function saveBytecode(): void {
  writeFileSync(bytecodeFile(), script!.createCachedData());
}
