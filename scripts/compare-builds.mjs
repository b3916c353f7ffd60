// Runs programs under each build of the code generator, and compares each result with that of `run`.
//
//   node scripts/compare-builds.mjs [--sample N] [--seed S] [--acats FOLDER] [NAME...]
//
// The programs are those of test/differential and of the `tasking` and `sequential` suites in FOLDER, by default
// ../shared/acats. NAME is part of a program's name. compare-builds/builds.ts says what has to be the same.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { bundleForStates } from "./bundle-for-states.mjs";

const [entry, outfile] = ["compare-builds/main.ts", "../.cache/compare-builds.js"].map((file) =>
  fileURLToPath(new URL(file, import.meta.url)),
);
await bundleForStates(entry, outfile);
createRequire(import.meta.url)(outfile);
