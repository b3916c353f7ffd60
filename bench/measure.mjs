// Timing of whole processes, and the tables that the benchmark prints.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const command = path.join(root, "dist", "ada-tasking.js");

const scratch = mkdtempSync(path.join(tmpdir(), "ada-tasking-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function scratchFolder(name) {
  const folder = path.join(scratch, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  return folder;
}

export function scratchFile(name, text) {
  const file = path.join(scratchFolder(path.parse(name).name), name);
  writeFileSync(file, text);
  return file;
}

/** Runs a process, which must succeed, and gives its wall time in seconds and its output. */
export function timed(program, words, cwd, statuses = [0]) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status))
    throw new Error(`${program} ${words.join(" ")} failed: ${error?.message ?? (stderr || stdout)}`);
  return { seconds, stdout, stderr };
}

export function ours(...words) {
  return timed(process.execPath, [command, ...words]);
}

/** The same, with the process's peak resident memory. */
export function oursWithMemory(...words) {
  const preloaded = ["--require", path.join(root, "bench", "peak-memory.cjs")];
  // A real project may have errors, and is checked to its end all the same.
  const result = timed(
    process.execPath,
    [...preloaded, command, ...words],
    undefined,
    words[0] === "check" ? [0, 1] : [0],
  );
  return { ...result, megabytes: Math.max(...result.stderr.match(/(?<=peak kilobytes )\d+/g)) / 1024 };
}

export function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];
}

export function median(values) {
  return percentile(values, 0.5);
}

export function repeat(rounds, measure) {
  return Array.from({ length: rounds }, measure);
}

/** Median seconds of ours and of the peer. They take turns, so that a busy moment costs both. */
export function race(rounds, own, peer) {
  const pairs = repeat(rounds, () => [own(), peer()]);
  return [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
}

export function secondsText(seconds) {
  return seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;
}

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}

export function printComparisonHeader(...more) {
  printHeader("case", "ours", "peer", "peer's time", "ratio", ...more);
}

export function printComparison(name, [own, peer], peerName, ...more) {
  printRow(name, secondsText(own), peerName, secondsText(peer), `${(own / peer).toFixed(2)}x`, ...more);
}
