// The programs of bench/programs, against GNAT.
import assert from "node:assert/strict";
import path from "node:path";
import { ours, printComparison, printComparisonHeader, race, root, scratchFolder, timed } from "./measure.mjs";

const PROGRAMS = ["rendezvous", "many_tasks", "bounded_buffer", "compute"];

function sourceOf(name) {
  return path.join(root, "bench", "programs", `${name}.adb`);
}

function buildWithGnat(name, flags) {
  const folder = scratchFolder(name);
  const { seconds } = timed("gnatmake", ["-q", ...flags, sourceOf(name)], folder);
  return { seconds, program: path.join(folder, name) };
}

function compare(name, rounds, peer, peerName, remark = "") {
  const outputs = new Set();
  const noting = (run) => () => {
    const result = run();
    outputs.add(result.stdout);
    return result;
  };
  const times = race(
    rounds,
    noting(() => ours("run", sourceOf(name))),
    noting(peer),
  );
  assert.equal(outputs.size, 1, `${name}: our output differs from GNAT's: ${[...outputs]}`);
  printComparison(`${name}.adb${remark}`, times, peerName);
}

export function programs(rounds) {
  printComparisonHeader();
  for (const name of PROGRAMS) {
    const { program } = buildWithGnat(name, ["-O2"]);
    compare(name, rounds, () => timed(program, []), "GNAT -O2, run only");
  }
  const buildAndRun = () => {
    const build = buildWithGnat("snippet", []);
    const run = timed(build.program, []);
    return { ...run, seconds: build.seconds + run.seconds };
  };
  const compareSnippet = (remark) => compare("snippet", 3 * rounds, buildAndRun, "gnatmake, then the run", remark);
  compareSnippet();

  // Node reads these certificates as it starts, before any code of ours.
  const certificates = process.env.NODE_EXTRA_CA_CERTS;
  if (certificates === undefined) return;
  delete process.env.NODE_EXTRA_CA_CERTS;
  compareSnippet(", without `NODE_EXTRA_CA_CERTS`");
  process.env.NODE_EXTRA_CA_CERTS = certificates;
}
