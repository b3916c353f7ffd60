/**
 * The entry point of a worker thread. It loads the jobs' bundle with the bytecode that the build left beside it, which
 * shortens the start of every command. Another version of V8 ignores that file, and compiles the bundle as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";

const filename = path.join(__dirname, "jobs.js");
const bytecode = path.join(__dirname, "jobs.bytecode");
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
const script = new Script(`(function (require, __dirname) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData,
});
script.runInThisContext()(require, __dirname);

// V8 compiles a function at its first call, so the build asks for the bytecode after a typical job.
if (workerData.savesBytecode) process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
