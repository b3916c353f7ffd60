// Bundles each entry point into dist/. The launcher loads the others only when a command needs them.
import { once } from "node:events";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import "./derive-library.mjs";

const node = { platform: "node", format: "cjs", target: "node20", external: ["vscode"] };
const browser = { platform: "browser", format: "iife", target: "es2022" };
const bundles = [
  { name: "ada-tasking", entry: "server/src/cli/launcher.ts", ...node, banner: { js: "#!/usr/bin/env node" } },
  { name: "worker", entry: "server/src/run/worker.ts", ...node },
  { name: "jobs", entry: "server/src/run/jobs.ts", ...node },
  { name: "language-server", entry: "server/src/lsp/main.ts", ...node },
  { name: "debug-adapter", entry: "server/src/debug/main.ts", ...node },
  { name: "extension", entry: "client/extension.ts", ...node },
  { name: "webview", entry: "client/webview/page/main.ts", ...browser },
];

/** See server/src/run/worker.ts. */
async function saveBytecode() {
  const job = { kind: "run", sources: { files: [path.resolve("examples/producer_consumer.adb")] } };
  const workerData = { job, signals: new SharedArrayBuffer(8), savesBytecode: true };
  await once(new Worker("./dist/worker.js", { workerData }), "exit");
}

mkdirSync("dist", { recursive: true });
rmSync("dist/jobs.bytecode", { force: true });
copyFileSync(
  createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm"),
  "dist/web-tree-sitter.wasm",
);
await Promise.all(
  bundles.map(({ name, entry, ...options }) =>
    build({ entryPoints: [entry], outfile: `dist/${name}.js`, bundle: true, logLevel: "warning", ...options }),
  ),
).catch(() => process.exit(1));
await saveBytecode();
