// Adds to dist/ what runs in a browser: the web extension, its worker and the library in one file.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { browser } from "./browser-bundles.mjs";
import { framesAsData } from "./frames-as-data.mjs";

const bundles = [
  {
    name: "web-worker",
    entry: "server/src/web/worker.ts",
    // The parser's loader asks for these only when it finds itself in Node.
    external: ["fs", "fs/promises", "module", "path", "url"],
    plugins: [...browser.plugins, framesAsData],
  },
  { name: "web-extension", entry: "client/extension.ts", external: ["vscode"], format: "cjs" },
];

await Promise.all(
  bundles.map(({ name, entry, ...options }) =>
    build({ ...browser, entryPoints: [entry], outfile: `dist/${name}.js`, ...options }),
  ),
).catch(() => process.exit(1));

const library = ["runtime/ada", "runtime/ada/derived"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /\.ad[bs]$/.test(name))
    .map((name) => [`${folder}/${name}`, readFileSync(`${folder}/${name}`, "utf8")]),
);
writeFileSync("dist/library.json", JSON.stringify(Object.fromEntries(library)));
