// `check` of whole projects, beside what it takes to parse them.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { adaFilesUnder, linesIn } from "./folders.mjs";
import { generatedProject } from "./generated-project.mjs";
import * as measure from "./measure.mjs";

const { root, timed } = measure;

/** About 500,000 lines. */
const GENERATED_UNITS = 1400;

export function generatedFolder(units) {
  const folder = measure.scratchFolder("generated");
  for (const [name, text] of Object.entries(generatedProject(units).files))
    writeFileSync(path.join(folder, name), text);
  return folder;
}

export function checking(rounds, { folders }) {
  const grammar = path.join(root, "grammars", "tree-sitter-ada", "tree-sitter-ada.wasm");
  const runTime = () => timed("gcc", ["-print-file-name=adainclude"]).stdout.trim();
  measure.printComparisonHeader("peak memory");
  for (const folder of folders.length > 0 ? folders : [generatedFolder(GENERATED_UNITS), runTime()]) {
    const megabytes = [];
    const own = () => {
      const result = measure.oursWithMemory("check", folder);
      megabytes.push(result.megabytes);
      return result;
    };
    const peer = () => timed(process.execPath, [path.join(root, "bench", "parse-and-walk.mjs"), grammar, folder]);
    const times = measure.race(rounds, own, peer);
    const name = `${path.basename(folder)}, ${linesIn(adaFilesUnder(folder))}`;
    measure.printComparison(name, times, "parse and walk", `${measure.median(megabytes).toFixed(0)} MB`);
  }
}
