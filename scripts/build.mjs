// Bundles each entry point into dist/. The launcher loads the others only when a command needs them.
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const node = { platform: "node", format: "cjs", target: "node20", external: ["vscode"] };
const browser = { platform: "browser", format: "iife", target: "es2022" };
const bundles = [
  { name: "ada-tasking", entry: "server/src/cli/launcher.ts", ...node, banner: { js: "#!/usr/bin/env node" } },
  { name: "worker", entry: "server/src/run/worker.ts", ...node },
  { name: "language-server", entry: "server/src/lsp/main.ts", ...node },
  { name: "debug-adapter", entry: "server/src/debug/main.ts", ...node },
  { name: "extension", entry: "client/extension.ts", ...node },
  { name: "webview", entry: "client/webview/page/main.ts", ...browser },
];

const absentAsEmpty = {
  name: "absent",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\.?\// }, ({ path, resolveDir }) =>
      ["", ".ts", ".js"].some((end) => existsSync(`${resolveDir}/${path}${end}`) && (end || /\.\w+$/.test(path))) ||
      resolveDir.includes("node_modules") ||
      existsSync(`${resolveDir}/${path}/index.ts`)
        ? undefined
        : { path, namespace: "absent" },
    );
    plugin.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "module.exports = {};" }));
  },
};

if (existsSync("scripts/derive-library.mjs")) await import("./derive-library.mjs");
mkdirSync("dist", { recursive: true });
copyFileSync(
  createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm"),
  "dist/web-tree-sitter.wasm",
);
await Promise.all(
  bundles
    .filter(({ entry }) => existsSync(entry))
    .map(({ name, entry, ...options }) =>
      build({
        entryPoints: [entry],
        outfile: `dist/${name}.js`,
        bundle: true,
        plugins: [absentAsEmpty],
        logLevel: "warning",
        ...options,
      }),
    ),
).catch(() => process.exit(1));
