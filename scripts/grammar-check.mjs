// Fails if the committed grammar is stale, fails a corpus test, or parses any Ada file here unlike a native build.
// Folders given as arguments are compared too.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Language, Parser } from "web-tree-sitter";
import { buildFolder, buildWasm, committedWasm, root, run } from "./grammar.mjs";

// The native binding is not one of our dependencies: `npm ci` must need no compiler.
const NATIVE_PACKAGE = "tree-sitter@0.25.1";
const nativeFolder = path.join(root, ".cache", "native-grammar");
const nodeFolder = path.resolve(process.execPath, "../..");

/** Hands the language to the `tree-sitter` package, under the type tag that it looks for. */
const BINDING = `#include <node_api.h>
void *tree_sitter_ada(void);
NAPI_MODULE_INIT() {
  static const napi_type_tag tag = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};
  napi_value language;
  napi_create_external(env, tree_sitter_ada(), 0, 0, &language);
  napi_type_tag_object(env, language, &tag);
  napi_set_named_property(env, exports, "language", language);
  return exports;
}
`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function checkFresh() {
  const fresh = path.join(buildFolder, "fresh.wasm");
  buildWasm(fresh);
  if (!readFileSync(fresh).equals(readFileSync(committedWasm))) {
    fail(`${path.relative(root, committedWasm)} is not what grammar.js builds; run npm run grammar and commit it`);
  }
}

function nativeParser() {
  mkdirSync(nativeFolder, { recursive: true });
  if (!existsSync(path.join(nativeFolder, "node_modules", "tree-sitter"))) {
    writeFileSync(path.join(nativeFolder, "package.json"), '{ "private": true }\n');
    run("npm", ["install", "--no-audit", "--no-fund", `--nodedir=${nodeFolder}`, NATIVE_PACKAGE], nativeFolder);
  }
  writeFileSync(path.join(buildFolder, "binding.c"), BINDING);
  const headers = ["-Isrc", `-I${path.join(nodeFolder, "include", "node")}`];
  const addon = path.join(nativeFolder, "ada.node");
  run("clang", ["-shared", "-fPIC", ...headers, "binding.c", "src/parser.c", "-o", addon]);
  const require = createRequire(addon);
  const parser = new (require("tree-sitter"))();
  parser.setLanguage({ ...require(addon), nodeTypeInfo: [] });
  return parser;
}

async function wasmParser() {
  await Parser.init();
  return new Parser().setLanguage(await Language.load(committedWasm));
}

/** Every node's type and place, in preorder. */
function outline(parser, text) {
  const tree = parser.parse(text, null, { bufferSize: 2 * text.length + 2 });
  const cursor = tree.walk();
  const nodes = [];
  for (let depth = 0; depth >= 0;) {
    nodes.push(`${depth} ${cursor.nodeType} ${cursor.startIndex} ${cursor.endIndex}`);
    if (cursor.gotoFirstChild()) depth++;
    else while (!cursor.gotoNextSibling() && depth-- > 0) cursor.gotoParent();
  }
  // Error recovery differs between releases of tree-sitter, and we do not use it.
  const result = tree.rootNode.hasError ? "syntax error" : nodes.join("\n");
  cursor.delete?.();
  tree.delete?.();
  return result;
}

function adaFiles(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(a|ad[abs])$/.test(name));
  return names.map((name) => path.join(folder, name));
}

checkFresh();
run("tree-sitter", ["test", "--overview-only"]);
const [native, wasm] = [nativeParser(), await wasmParser()];
const ownFolders = ["runtime/ada", "examples", "bench", "test"].map((folder) => path.join(root, folder));
const files = [...ownFolders.filter(existsSync), ...process.argv.slice(2)].flatMap(adaFiles);
for (const file of files) {
  const text = readFileSync(file, "utf8");
  if (outline(native, text) !== outline(wasm, text)) fail(`${file}: the native and WebAssembly trees differ`);
}
console.log(`The grammar is up to date, and both builds give the same trees for ${files.length} files.`);
