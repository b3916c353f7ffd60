/** Loads the jobs' bundle with the bytecode that the build left beside it, which shortens the start of every command. */
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { packagePath } from "../host";
import type * as Jobs from "./jobs";

let script: Script | undefined;

/** A worker's holds what a check needs too. The starting thread only compiles, and would be slower to load that. */
function bytecodeFile(thread: "starter" | "worker"): string {
  return packagePath("dist", thread === "starter" ? "jobs.bytecode" : "worker.bytecode");
}

/**
 * The first line of the file, which names the very executable. V8's own check lets through the bytecode of another
 * build of Node with the same V8, and then crashes on it.
 */
function stamp(): Buffer {
  const { size, mtimeMs } = statSync(process.execPath);
  return Buffer.from(`${JSON.stringify([process.version, process.versions.v8, process.arch, size, mtimeMs])}\n`);
}

export function savedBytecode(file: string): Buffer | undefined {
  if (!existsSync(file)) return undefined;
  const [saved, own] = [readFileSync(file), stamp()];
  return own.equals(saved.subarray(0, own.length)) ? saved.subarray(own.length) : undefined;
}

export function loadJobs(): typeof Jobs {
  const filename = packagePath("dist", "jobs.js");
  const text = `(function (module, require, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  script = new Script(text, { filename, cachedData: savedBytecode(bytecodeFile(isMainThread ? "starter" : "worker")) });
  const loaded = { exports: {} as typeof Jobs };
  script.runInThisContext()(loaded, require, path.dirname(filename));
  return loaded.exports;
}

/** V8 compiles a function at its first call, so this is for after a typical job. */
export function saveBytecode(thread: "starter" | "worker"): void {
  writeFileSync(bytecodeFile(thread), Buffer.concat([stamp(), script!.createCachedData()]));
}
