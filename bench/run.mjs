// Runs each case beside its peer, and prints medians and ratios.
// `npm run bench -- GROUP... FOLDER... FILE...` runs some groups, checks those folders, and edits those files in them.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { cpus } from "node:os";
import path from "node:path";
import { checking } from "./checking.mjs";
import { editing } from "./editing.mjs";
import { exploring } from "./exploring.mjs";
import { programs } from "./programs.mjs";
import { scaling } from "./scaling.mjs";
import { spin } from "./spin.mjs";
import { taskAttributes } from "./task-attributes.mjs";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const groups = { programs, checking, editing, exploring, spin, scaling, attributes: taskAttributes };

function fail(message) {
  console.error(message);
  process.exit(2);
}

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(groups, word));
// npm runs a script in the package's folder, and tells where it was started.
const paths = words
  .filter((word) => !named.includes(word))
  .map((word) => path.resolve(process.env.INIT_CWD ?? "", word));
const unknown = paths.find((each) => !existsSync(each));
if (unknown) fail(`"${unknown}" is neither a group nor a path. The groups are ${Object.keys(groups).join(", ")}.`);
const folders = paths.filter((each) => statSync(each).isDirectory());
const files = paths.filter((each) => !folders.includes(each));
const stray = files.find((file) => !folders.some((folder) => file.startsWith(folder + path.sep)));
if (stray) fail(`${stray} is in none of the folders. Name its project's folder too.`);
const chosen = named.length > 0 ? named : folders.length > 0 ? ["checking", "editing"] : Object.keys(groups);
const gnat = spawnSync("gnatmake", ["--version"], { encoding: "utf8" }).stdout?.split("\n")[0];
if (!gnat) fail("The benchmark compares with GNAT, and gnatmake is not on the path. On Debian: apt-get install gnat");

console.log(`${cpus().length} cores, ${cpus()[0].model}; Node ${process.version}; ${gnat}; medians of ${ROUNDS} runs`);
for (const name of chosen) await groups[name](ROUNDS, { folders, files });
