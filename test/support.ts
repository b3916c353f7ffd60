/** Scratch files, and the built command, for the tests of the front doors. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const COMMAND = path.resolve(__dirname, "../dist/ada-tasking.js");

export const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "ada-tasking test é-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function write(name: string, content: string | Buffer): string {
  const file = path.join(scratch, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

export function example(name: string): string {
  return readFileSync(path.resolve(__dirname, "../examples", `${name}.adb`), "utf8");
}

/** Runs in the scratch folder. */
export function command(words: string[], input = "", env = {}) {
  const options = { cwd: scratch, input, encoding: "utf8" as const, env: { ...process.env, FORCE_COLOR: "", ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], options);
  return { status, stdout, stderr };
}
