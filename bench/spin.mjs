// Explore beside SPIN on the same problems, and the states that explore sees in a second on larger ones.
// SPIN's models have no entry queues and no check for races, and its time includes the compilation of its verifier.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import {
  median,
  oursWithMemory,
  printHeader,
  printRow,
  repeat,
  root,
  scratchFile,
  scratchFolder,
  secondsText,
  timed,
} from "./measure.mjs";

const shared = path.join(root, "..", "shared");
const SECONDS = 10;
const SPIN_MEGABYTES = 2000;

/** `size` matches the places of N in the Ada program. */
const PROBLEMS = [
  {
    name: "philosophers",
    model: "phil",
    ada: "phil_endless_5_ok",
    size: /(?<=N : constant := )5/g,
    sizes: [3, 5, 8, 10],
  },
  {
    name: "readers and two writers",
    model: "rw",
    ada: "rw_endless_3_ok",
    size: /3(?=\) of Reader)/g,
    sizes: [4, 8, 12, 16],
  },
  {
    name: "buffer",
    model: "buffer",
    ada: "buffer_endless_2_ok",
    size: /2(?=\) of (Producer|Consumer))/g,
    sizes: [2, 3, 5, 8],
  },
  {
    name: "filter lock",
    model: "peterson",
    ada: "peterson_endless_2_ok",
    size: /(?<=N : constant := )2/g,
    sizes: [2, 3],
  },
];

const LARGER_CASES = [
  ...["phil_endless_8_ok", "phil_once_10_ok"].map((name) => `reach/${name}`),
  ...["peterson_once_4_ok", "phil_endless_12_ok", "phil_thrice_5_ok", "santa_ok"].map((name) => `far/${name}`),
];

const count = (number) => Math.round(number).toLocaleString("en");

function explored(file) {
  const { seconds, megabytes, stdout } = oursWithMemory("explore", "--time", `${SECONDS}`, "--format", "json", file);
  const report = JSON.parse(stdout);
  return { seconds, megabytes, states: report.states, isProved: report.exhaustive, searchSeconds: report.seconds };
}

function verified(model, size) {
  const folder = scratchFolder("spin");
  const steps = [
    timed("spin", [`-DN=${size}`, "-a", path.join(shared, "bench", "spin", `${model}.pml`)], folder),
    timed("gcc", ["-O2", "-DSAFETY", `-DMEMLIM=${SPIN_MEGABYTES}`, "-o", "pan", "pan.c"], folder),
    timed(path.join(folder, "pan"), ["-n", "-m10000000"], folder),
  ];
  const { stdout } = steps.at(-1);
  const figure = (pattern) => Number(pattern.exec(stdout)[1]);
  return {
    seconds: steps.reduce((sum, { seconds }) => sum + seconds, 0),
    megabytes: figure(/([\d.]+)\s+total actual memory usage/),
    stackMegabytes: figure(/([\d.]+)\s+memory used for DFS stack/),
    states: figure(/([\d.e+]+) states, stored/),
    isProved: figure(/errors: (\d+)/) === 0 && !/Search not completed|max search depth too small/.test(stdout),
  };
}

function medianOf(runs, field) {
  return median(runs.map((run) => run[field]));
}

function cellsOf(runs) {
  const time = runs.every(({ isProved }) => isProved) ? secondsText(medianOf(runs, "seconds")) : "no proof";
  return [time, count(medianOf(runs, "states")), `${count(medianOf(runs, "megabytes"))} MB`];
}

function compareWithSpin(rounds) {
  printHeader("problem", "N", "ours", "states", "peak memory", "SPIN", "states", "memory", "of that, its stack");
  for (const { name, model, ada, size, sizes } of PROBLEMS) {
    const text = readFileSync(path.join(shared, "cases", "reach", `${ada}.adb`), "utf8");
    if (!text.match(size)) throw new Error(`${ada}.adb has no ${size} to set N by`);
    for (const n of sizes) {
      const file = scratchFile(`${ada}.adb`, text.replace(size, `${n}`));
      const pairs = repeat(rounds, () => [explored(file), verified(model, n)]);
      const [own, peer] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      printRow(name, n, ...cellsOf(own), ...cellsOf(peer), `${count(medianOf(peer, "stackMegabytes"))} MB`);
    }
  }
}

function printRates(rounds) {
  printHeader("case", "time to the proof", "states", "peak memory", "states a second");
  for (const name of LARGER_CASES) {
    const runs = repeat(rounds, () => explored(path.join(shared, "cases", `${name}.adb`)));
    printRow(name, ...cellsOf(runs), count(median(runs.map(({ states, searchSeconds }) => states / searchSeconds))));
  }
}

export function spin(rounds) {
  if (!existsSync(path.join(shared, "bench", "spin"))) return console.log("\nspin: skipped, as ../shared is absent");
  if (["spin", "gcc"].some((tool) => spawnSync(tool, ["-V"]).error))
    console.log("\nThe comparison with SPIN is skipped: it needs spin and gcc. On Debian: apt-get install spin gcc");
  else compareWithSpin(rounds);
  printRates(rounds);
}
