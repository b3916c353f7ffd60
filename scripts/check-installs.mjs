// Installs the command outside the checkout, from `npm pack` and from a git URL, and runs a program with each.
// The packed command also runs under other releases of Node than the one that built it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
const OTHER_NODES = [process.version === "v20.18.0" ? "20.19.0" : "20.18.0", "22", "24"];
const scratch = mkdtempSync(path.join(tmpdir(), "ada-tasking-install-"));

function call(command, words, cwd) {
  return execFileSync(command, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function install(label, origin) {
  const project = path.join(scratch, label);
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), '{ "private": true }');
  call("npm", ["install", "--no-audit", "--no-fund", origin], project);
  return (program) => path.join(project, "node_modules", ".bin", program);
}

function tryCommand(label, command, ...first) {
  const answer = (...words) => call(command, [...first, ...words], scratch);
  assert.equal(answer("--version"), `${name} ${version}\n`);
  assert.equal(answer("run", "snippet.adb"), " 42\n");
  assert.equal(JSON.parse(answer("explore", "--format", "json", "snippet.adb")).exhaustive, true);
  assert.equal(JSON.parse(answer("check", "--format", "sarif", "snippet.adb")).version, "2.1.0");
  console.log(`${label}: the snippet prints 42.`);
}

try {
  call("npm", ["pack", "--silent", "--pack-destination", scratch], ".");
  copyFileSync("bench/programs/snippet.adb", path.join(scratch, "snippet.adb"));
  const packed = install("a tarball", path.join(scratch, `${name}-${version}.tgz`))(name);
  tryCommand("Installed from a tarball", packed);
  for (const release of OTHER_NODES) {
    const node = install(`node-${release}`, `node@${release}`)("node");
    tryCommand(`Under Node ${call(node, ["--version"]).trim()}`, node, packed);
  }
  tryCommand("Installed from a git URL", install("a git URL", `git+${pathToFileURL(".").href}`)(name));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
