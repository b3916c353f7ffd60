// An esbuild plug-in for each bundle that explores: it gives the runtime frames that can be saved.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync, transform } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const support = path.join(root, "runtime/src/values/saved-frames.ts");
const entryPoints = [path.join(root, "server/src/codegen/states/index.ts")];
const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
const { withFramesAsData, SUPPORT } = await import(
  `data:text/javascript;base64,${Buffer.from(text).toString("base64")}`
);

/** Below zero, where the functions of a program are not. */
function firstNumberIn(file) {
  const name = path.relative(root, file).replaceAll(path.sep, "/");
  return -1024 * (createHash("sha256").update(name).digest().readUInt32BE() % 2 ** 20) - 1024;
}

export const framesAsData = {
  name: "frames-as-data",
  setup(build) {
    const taken = new Map();
    build.onLoad({ filter: /runtime[\\/]src[\\/](kernel|values|library)[\\/].*\.ts$/ }, async ({ path: file }) => {
      if (file === support) return undefined;
      const first = firstNumberIn(file);
      if ((taken.get(first) ?? file) !== file) throw new Error(`${taken.get(first)} has the same numbers; rename one`);
      taken.set(first, file);
      const { code } = await transform(readFileSync(file, "utf8"), { loader: "ts", target: "es2022" });
      const names = SUPPORT.map((name) => `${name} as $${name}`).join(", ");
      const contents = `import { ${names} } from ${JSON.stringify(support)};\n${withFramesAsData(code, "module", first)}`;
      return { contents, loader: "js" };
    });
  },
};
