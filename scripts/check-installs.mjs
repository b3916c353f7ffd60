// Installs the command outside the checkout, from `npm pack` and from a git URL, and runs a program with each.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
const scratch = mkdtempSync(path.join(tmpdir(), "ada-tasking-install-"));

function call(command, words, cwd) {
  return execFileSync(command, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function installAndRun(label, origin) {
  const project = path.join(scratch, label);
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), '{ "private": true }');
  call("npm", ["install", "--no-audit", "--no-fund", origin], project);
  copyFileSync("bench/programs/snippet.adb", path.join(project, "snippet.adb"));
  const command = path.join(project, "node_modules", ".bin", name);
  assert.equal(call(command, ["--version"], project), `${name} ${version}\n`);
  assert.equal(call(command, ["run", "snippet.adb"], project), " 42\n");
  assert.equal(JSON.parse(call(command, ["explore", "--format", "json", "snippet.adb"], project)).exhaustive, true);
  console.log(`Installed from ${label}: the snippet prints 42.`);
}

try {
  call("npm", ["pack", "--silent", "--pack-destination", scratch], ".");
  installAndRun("a tarball", path.join(scratch, `${name}-${version}.tgz`));
  installAndRun("a git URL", `git+${pathToFileURL(".").href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
