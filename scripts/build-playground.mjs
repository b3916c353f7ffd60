// Writes the playground's static files to out/playground, from what the other builds left in dist/.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { browser } from "./browser-bundles.mjs";

const site = "out/playground";
const library = Object.keys(JSON.parse(readFileSync("dist/library.json", "utf8")));
const shipped = ["dist/web-tree-sitter.wasm", "grammars/tree-sitter-ada/tree-sitter-ada.wasm", ...library];

rmSync(site, { recursive: true, force: true });
for (const file of [...shipped, "dist/library.json"]) cpSync(file, `${site}/${file}`);
cpSync("dist/web-worker.js", `${site}/worker.js`);
cpSync("playground/index.html", `${site}/index.html`);
cpSync("client/media/icon.png", `${site}/icon.png`);
await build({
  ...browser,
  entryPoints: ["playground/main.ts"],
  outfile: `${site}/playground.js`,
  define: { SHIPPED_FILES: JSON.stringify(shipped), EXAMPLES: readFileSync("dist/examples.json", "utf8") },
}).catch(() => process.exit(1));
console.log(`The playground is in ${site}. Any static web host can serve that folder.`);
