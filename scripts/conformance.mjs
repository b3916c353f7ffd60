// `npm run conformance -- FOLDER [SUITE...] [--only TEXT]`: counts the listed ACATS tests that the built command passes.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Checkout, linesOf } from "./conformance/checkout.mjs";
import { faultsAgainstMarkers } from "./conformance/markers.mjs";

const USAGE = "usage: npm run conformance -- FOLDER [SUITE...] [--only TEXT], where FOLDER is a checkout of ACATS 4.2";
/** In place of the command's own limit, so that a busy machine gives the same counts. */
const LONGEST_TEST_MILLISECONDS = 180_000;
const MOST_FAULTS_TOLD = 4;

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = mkdtempSync(path.join(tmpdir(), "ada-tasking-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

function call(words) {
  const limits = { timeout: LONGEST_TEST_MILLISECONDS, killSignal: "SIGKILL", maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    const end = (error, stdout, stderr) => resolve({ status: error ? (error.code ?? "timeout") : 0, stdout, stderr });
    execFile(process.execPath, [beside("../dist/ada-tasking.js"), ...words], limits, end).stdin.end();
  });
}

/** The command sees a copy without comments, since those hold the answers. */
async function faultsInChecking(name, files) {
  const folder = mkdtempSync(path.join(scratch, name));
  const copies = files.map((file) => {
    const copy = path.join(folder, path.basename(file));
    writeFileSync(
      copy,
      linesOf(file)
        .map(({ code }) => code)
        .join("\n"),
      "latin1",
    );
    return copy;
  });
  const { status, stdout, stderr } = await call(["check", "--format", "json", ...copies]);
  if (status !== 0 && status !== 1) return [`exit ${status}: ${stderr.trim()}`];
  return faultsAgainstMarkers(
    files,
    JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === "error"),
  );
}

/** It runs a copy in a folder of its own, so that the checkout's other tests and its own Report are not searched. */
async function faultsInRunning(name, files, checkout) {
  const folder = mkdtempSync(path.join(scratch, name));
  const copies = [...checkout.foundationsOf(files), ...files].map((file) => {
    const copy = path.join(folder, path.basename(file).toLowerCase());
    writeFileSync(copy, readFileSync(file));
    return copy;
  });
  const { status, stdout, stderr } = await call([
    "run",
    "--time-limit",
    "0",
    "--main",
    name,
    "-I",
    beside("conformance/support"),
    ...copies,
  ]);
  const failures = stdout.split("\n").filter((line) => line.startsWith("FAILED"));
  if (failures.length > 0 || /^RESULT: PASSED/m.test(stdout)) return failures;
  return [`no pass (exit ${status}): ${(stderr || stdout).replaceAll(folder + path.sep, "").split("\n")[0]}`];
}

const SUITES = {
  legality: faultsInChecking,
  tasking: faultsInRunning,
  realtime: faultsInRunning,
  sequential: faultsInRunning,
  "sequential-more": faultsInRunning,
};

function namesIn(suite, only) {
  const names = readFileSync(beside(`conformance/lists/${suite}.txt`), "utf8").match(/\w+/g);
  return names.filter((name) => name.includes(only.toLowerCase()));
}

/** Says whether all passed. A test that the checkout lacks has not. */
async function grade(suite, names, checkout) {
  const absent = names.filter((name) => checkout.filesOf(name).length === 0);
  const waiting = names.filter((name) => !absent.includes(name));
  let [passed, failed] = [0, 0];
  const work = async () => {
    for (let name; (name = waiting.shift());) {
      const faults = await SUITES[suite](name, checkout.filesOf(name), checkout);
      if (faults.length === 0) passed++;
      else failed++;
      if (faults.length > 0) console.log(`${name}: ${faults.slice(0, MOST_FAULTS_TOLD).join("; ")}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (absent.length > 0) console.log(`Not in this checkout: ${absent.join(" ")}`);
  console.log(`${suite}: ${passed} passed, ${failed} failed${absent.length > 0 ? `, ${absent.length} skipped` : ""}`);
  return passed === names.length;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string", default: "" } },
  });
  const [folder, ...chosen] = positionals;
  if (folder === undefined) throw new Error(USAGE);
  const unknown = chosen.find((suite) => !Object.hasOwn(SUITES, suite));
  if (unknown) throw new Error(`there is no suite "${unknown}"; the suites are ${Object.keys(SUITES).join(", ")}`);
  // npm runs a script in the project's root, wherever it was typed.
  const checkout = new Checkout(path.resolve(process.env.INIT_CWD ?? ".", folder));
  const suites = (chosen.length > 0 ? chosen : Object.keys(SUITES))
    .map((suite) => [suite, namesIn(suite, values.only)])
    .filter(([, names]) => names.length > 0);
  if (suites.length === 0) throw new Error(`no listed test has "${values.only}" in its name`);
  if (suites.every(([, names]) => names.every((name) => checkout.filesOf(name).length === 0))) {
    throw new Error(`${folder} holds none of the listed tests, such as ${suites[0][1][0]}\n${USAGE}`);
  }
  for (const [suite, names] of suites) if (!(await grade(suite, names, checkout))) process.exitCode = 1;
}

await main().catch(({ code, path: file, message }) => {
  console.error(file ? `cannot read ${file} (${code})` : message);
  process.exitCode = 2;
});
