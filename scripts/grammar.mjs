// Builds grammars/tree-sitter-ada/tree-sitter-ada.wasm. Needs tree-sitter 0.25, clang, lld and wasi-libc.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const grammarFolder = path.join(root, "grammars", "tree-sitter-ada");
export const committedWasm = path.join(grammarFolder, "tree-sitter-ada.wasm");
/** Generated files stay out of the source tree. */
export const buildFolder = path.join(root, ".cache", "grammar");

export function run(tool, args, cwd = buildFolder) {
  try {
    execFileSync(tool, args, { cwd, stdio: "inherit" });
  } catch (error) {
    const missing = error.code === "ENOENT";
    console.error(missing ? `${tool} is not installed; see docs/input-files.md` : `${tool} ${args[0]} failed`);
    process.exit(1);
  }
}

export function buildWasm(output) {
  mkdirSync(buildFolder, { recursive: true });
  cpSync(grammarFolder, buildFolder, { recursive: true });
  run("tree-sitter", ["generate", "--abi", "15"]);
  const target = ["--target=wasm32-unknown-emscripten", "-isystem", "/usr/include/wasm32-wasi"];
  run("clang", [...target, "-O2", "-fPIC", "-fvisibility=hidden", "-Isrc", "-c", "src/parser.c", "-o", "parser.o"]);
  const sideModule = ["--experimental-pic", "-shared", "--allow-undefined", "--no-entry", "--strip-debug"];
  run("wasm-ld", [...sideModule, "--export=tree_sitter_ada", "parser.o", "-o", output]);
  chmodSync(output, 0o644);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) buildWasm(committedWasm);
