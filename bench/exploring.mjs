// Schedules tried in a second, on one core: the systematic search has one thread.
import { readFileSync } from "node:fs";
import path from "node:path";
import { median, ours, printHeader, printRow, repeat, root, scratchFile } from "./measure.mjs";

export function exploring(rounds) {
  const text = readFileSync(path.join(root, "bench", "programs", "philosophers.adb"), "utf8");
  const file = scratchFile("philosophers.adb", text.replace(/(Bug\s*:\s*constant Boolean := )True/, "$1False"));
  const reports = repeat(rounds, () => JSON.parse(ours("explore", "--format", "json", file).stdout));
  const rate = median(reports.map(({ schedules, seconds }) => schedules / seconds));
  printHeader("case", "schedules", "exhaustive", "schedules a second");
  printRow("philosophers.adb, mended", reports[0].schedules, reports[0].exhaustive, Math.round(rate));
}
