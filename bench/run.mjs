// Runs each case beside its peer, and prints medians and ratios. `npm run bench -- NAME...` runs some of the groups.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { exploring } from "./exploring.mjs";
import { checking, editing } from "./front-end.mjs";
import { programs } from "./programs.mjs";
import { scaling } from "./scaling.mjs";
import { taskAttributes } from "./task-attributes.mjs";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const groups = { programs, checking, editing, exploring, scaling, attributes: taskAttributes };

function fail(message) {
  console.error(message);
  process.exit(2);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
const unknown = chosen.find((name) => !Object.hasOwn(groups, name));
if (unknown) fail(`There is no group "${unknown}". The groups are ${Object.keys(groups).join(", ")}.`);
const gnat = spawnSync("gnatmake", ["--version"], { encoding: "utf8" }).stdout?.split("\n")[0];
if (!gnat) fail("The benchmark compares with GNAT, and gnatmake is not on the path. On Debian: apt-get install gnat");

console.log(`${cpus().length} cores, ${cpus()[0].model}; Node ${process.version}; ${gnat}; medians of ${ROUNDS} runs`);
for (const name of chosen) await groups[name](ROUNDS);
