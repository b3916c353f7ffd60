// The last step of the build: saves the predefined library's trees, and the bytecode of a typical job.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { packagePath } from "../server/src/host";
import { loadJobs, saveBytecode } from "../server/src/run/jobs-bundle";
import type { Job } from "../server/src/run/protocol";
import { Signals } from "../server/src/run/signals";
import { loadParser, parseTree } from "../server/src/syntax/tree/parser";
import { treeFileContents, treeFileFor, useSavedTrees } from "../server/src/syntax/tree/saved-trees";

async function saveLibraryTrees(): Promise<void> {
  await loadParser();
  useSavedTrees();
  mkdirSync(packagePath("dist", "trees"), { recursive: true });
  const library = packagePath("runtime", "ada");
  // Of the derived units, those that short programs often name. The rest would only make the package larger.
  const common = /^ada-(text_io|strings-unbounded|numerics-\w+_random|containers-\w+_queues)\./;
  const derived = readdirSync(path.join(library, "derived")).filter((name) => common.test(name));
  for (const name of [...readdirSync(library), ...derived.map((each) => path.join("derived", each))]) {
    if (!/\.ad[bs]$/.test(name)) continue;
    const file = path.join(library, name);
    const text = readFileSync(file, "utf8");
    const tree = parseTree(file, text);
    if (!tree) throw new Error(`${file} has a syntax error`);
    writeFileSync(treeFileFor(file)!, Buffer.concat(treeFileContents(text, tree)));
  }
}

async function saveBytecodeOfTypicalJobs(): Promise<void> {
  const { serveOrder } = loadJobs();
  const perform = async (job: Job): Promise<void> => {
    const signals = new Signals();
    let carryOut!: (order: never) => unknown;
    serveOrder({ post: () => signals.noteHandled(), listen: (listener) => (carryOut = listener) });
    await carryOut({ job, signals: signals.buffer } as never);
  };
  for (const example of ["producer_consumer.adb", "rendezvous.adb"])
    await perform({ kind: "run", sources: { files: [packagePath("examples", example)] } });
  saveBytecode("starter");
  await perform({ kind: "check", paths: [packagePath("examples")], include: [], severities: [] });
  // The check has set this, and V8 takes bytecode only under the flags that it was saved with.
  setFlagsFromString("--heap-growing-percent=0");
  saveBytecode("worker");
}

void saveLibraryTrees().then(saveBytecodeOfTypicalJobs);
