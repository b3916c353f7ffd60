// How esbuild makes a bundle for a browser: each folder named `node` of ours gives way to the `browser` beside it.
import path from "node:path";

const browserHost = {
  name: "browser-host",
  setup(build) {
    build.onResolve({ filter: /^\.\/node$/ }, ({ resolveDir }) => ({
      path: path.join(resolveDir, "browser", "index.ts"),
    }));
  },
};

export const browser = {
  bundle: true,
  minify: true,
  logLevel: "warning",
  platform: "browser",
  format: "iife",
  target: "es2022",
  plugins: [browserHost],
};
