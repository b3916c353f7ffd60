// Schedules tried in a second, on one core: the systematic search has one thread.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { median, ours, printHeader, printRow, repeat, root, scratchFile, timed } from "./measure.mjs";

export function exploring(rounds) {
  const text = readFileSync(path.join(root, "test", "explore", "programs", "philosophers.adb"), "utf8");
  const file = scratchFile("philosophers.adb", text.replace(/(Bug\s*:\s*constant Boolean := )True/, "$1False"));
  const reports = repeat(rounds, () => JSON.parse(ours("explore", "--format", "json", file).stdout));
  const outfile = path.join(root, ".cache", "repeated-search.js");
  const entryPoints = [path.join(root, "bench", "repeated-search.ts")];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", packages: "external", logLevel: "error" });
  const rates = {
    "one search, in a new process": reports.map(({ schedules, seconds }) => schedules / seconds),
    "the search repeated, in its third second": repeat(rounds, () =>
      Number(timed(process.execPath, [outfile, file]).stdout),
    ),
  };
  printHeader(`philosophers.adb, mended: ${reports[0].schedules} schedules`, "schedules a second");
  for (const [name, values] of Object.entries(rates)) printRow(name, Math.round(median(values)).toLocaleString("en"));
}
