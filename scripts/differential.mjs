// Compiles test/differential/programs with the installed GNAT, and compares each output with that of `ada-tasking run`.
//
//   node scripts/differential.mjs [--record] [NAME...]
//
// With --record it stores GNAT's output beside each program instead, for `npm test`. NAME is part of a file's name.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = path.join(root, "test/differential/programs");
const recording = process.argv.includes("--record");
const wanted = process.argv.slice(2).filter((argument) => argument !== "--record");

function execute(command, parameters, options) {
  const { error, status, stdout, stderr } = spawnSync(command, parameters, {
    encoding: "utf8",
    timeout: 120_000,
    ...options,
  });
  if (error?.code === "ENOENT") throw new Error(`${command} is not installed`);
  if (error !== undefined || status !== 0) throw new Error(`${path.basename(command)}: ${error?.message ?? stderr}`);
  return stdout;
}

function withGnat(source, name, input) {
  const cwd = mkdtempSync(path.join(tmpdir(), "ada-differential-"));
  try {
    execute("gnatchop", ["-q", "-gnat2022", source], { cwd });
    execute("gnatmake", ["-q", "-gnat2022", "-gnata", "-gnatws", name], { cwd });
    return execute(path.join(cwd, name), [], { cwd, input });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function firstDifference(expected, actual) {
  const [theirs, ours] = [expected.split("\n"), actual.split("\n")];
  const index = [...theirs, undefined].findIndex((line, at) => line !== ours[at]);
  return `line ${index + 1}\n  GNAT: ${theirs[index] ?? "(nothing)"}\n  ours: ${ours[index] ?? "(nothing)"}`;
}

function compare(file) {
  const { name } = path.parse(file);
  const [source, inputFile, outputFile] = [file, `${name}.in`, `${name}.out`].map((part) => path.join(folder, part));
  const input = existsSync(inputFile) ? readFileSync(inputFile, "utf8") : "";
  const expected = withGnat(source, name, input);
  if (recording) return writeFileSync(outputFile, expected);
  const actual = execute(process.execPath, [path.join(root, "dist/ada-tasking.js"), "run", source], { input });
  if (actual !== expected) throw new Error(firstDifference(expected, actual));
}

const files = readdirSync(folder)
  .filter((file) => /\.ad[ab]$/.test(file))
  .filter((file) => wanted.length === 0 || wanted.some((part) => file.includes(part)));
let failures = 0;
for (const file of files) {
  try {
    compare(file);
  } catch (error) {
    failures++;
    console.log(`${file}: ${error.message}`);
  }
}
console.log(`${files.length - failures} of ${files.length} ${recording ? "recorded" : "equal to GNAT's"}`);
process.exitCode = failures === 0 && files.length > 0 ? 0 : 1;
