// The last step of the build: saves the predefined library's trees, and the bytecode of a typical job.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { MessagePort } from "node:worker_threads";
import { loadJobs, saveBytecode } from "../server/src/run/jobs-bundle";
import { Signals } from "../server/src/run/signals";
import { packagePath } from "../server/src/syntax/package-root";
import { loadParser, parseTree } from "../server/src/syntax/tree/parser";
import { saveTree, useSavedTrees } from "../server/src/syntax/tree/saved-trees";

async function saveLibraryTrees(): Promise<void> {
  await loadParser();
  useSavedTrees();
  const library = packagePath("runtime", "ada");
  for (const name of readdirSync(library)) {
    if (!/\.ad[bs]$/.test(name)) continue;
    const file = path.join(library, name);
    const text = readFileSync(file, "utf8");
    const tree = parseTree(file, text);
    if (!tree) throw new Error(`${file} has a syntax error`);
    saveTree(file, text, tree);
  }
}

async function runTypicalJobs(): Promise<void> {
  const { carryOut } = loadJobs();
  for (const example of ["producer_consumer.adb", "rendezvous.adb"]) {
    const job = { kind: "run", sources: { files: [packagePath("examples", example)] } } as const;
    const signals = new Signals();
    await carryOut({ job }, { postMessage: () => signals.noteHandled() } as unknown as MessagePort, signals.buffer);
  }
}

void saveLibraryTrees().then(runTypicalJobs).then(saveBytecode);
