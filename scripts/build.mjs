// Bundles each entry point into dist/. The launcher loads the others only when a command needs them.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { browser } from "./browser-bundles.mjs";
import "./derive-library.mjs";
import { framesAsData } from "./frames-as-data.mjs";

const node = { platform: "node", format: "cjs", target: "node20", external: ["vscode"] };
const bundles = [
  { name: "ada-tasking", entry: "server/src/cli/launcher.ts", ...node, banner: { js: "#!/usr/bin/env node" } },
  { name: "worker", entry: "server/src/run/worker.ts", ...node },
  { name: "jobs", entry: "server/src/run/jobs.ts", ...node, minifyWhitespace: true, plugins: [framesAsData] },
  { name: "parser-thread", entry: "server/src/run/parser-thread.ts", ...node },
  { name: "language-server", entry: "server/src/lsp/main.ts", ...node },
  { name: "debug-adapter", entry: "server/src/debug/main.ts", ...node },
  { name: "extension", entry: "client/extension.ts", ...node },
  { name: "webview", entry: "client/webview/page/main.ts", ...browser },
];

mkdirSync("dist", { recursive: true });
for (const stale of ["dist/jobs.bytecode", "dist/worker.bytecode", "dist/trees"])
  rmSync(stale, { force: true, recursive: true });
copyFileSync(
  createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm"),
  "dist/web-tree-sitter.wasm",
);
await Promise.all(
  bundles.map(({ name, entry, ...options }) =>
    build({ entryPoints: [entry], outfile: `dist/${name}.js`, bundle: true, logLevel: "warning", ...options }),
  ),
).catch(() => process.exit(1));

// In one file, since an extension on the web cannot list its own folders.
const examples = readdirSync("examples")
  .filter((file) => file.endsWith(".adb"))
  .map((file) => [file.slice(0, -".adb".length), readFileSync(`examples/${file}`, "utf8")]);
writeFileSync("dist/examples.json", JSON.stringify(Object.fromEntries(examples)));

// esbuild leaves other characters in regular expressions, and plain ASCII is much quicker to load.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/jobs.js", readFileSync("dist/jobs.js", "utf8").replace(/[\x80-\uffff]/g, escaped));

const headStart = ".cache/head-start.js";
await build({ entryPoints: ["scripts/head-start.ts"], outfile: headStart, bundle: true, logLevel: "warning", ...node });
execFileSync(process.execPath, [headStart], { stdio: "inherit" });
