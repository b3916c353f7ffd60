import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";
import kernelRooms from "./eslint-kernel.mjs";

const frontDoors = ["cli", "lsp", "debug"];

/** The core runs in a browser too, so it gets what it needs of Node through server/src/host. */
const NODE_PACKAGES = ["node:.*", "vscode-language(server|client)/node"];
const NODE_GLOBALS = ["process", "Buffer", "require", "__dirname", "__filename", "setImmediate", "global"];

/** Imports point one way (docs/architecture.md): `files` may import nothing under the `above` folders. */
function layer(files, above, packages = ["vscode"]) {
  const patterns = [{ regex: `^(\\.\\./)+(server/src/)?(${above.join("|")})(/|$)`, message: "Imports point down." }];
  patterns.push({ regex: `^(${packages.join("|")})$`, message: "This layer may not use that package." });
  return { files: [`${files}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function core(files, above) {
  const { rules, ...rest } = layer(files, [...above, "host/node", "host/browser"], ["vscode", ...NODE_PACKAGES]);
  return { ...rest, rules: { ...rules, "no-restricted-globals": ["error", ...NODE_GLOBALS] } };
}

export default tseslint.config(
  { ignores: ["dist", "out", ".cache", ".vscode-test"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["client/**/*.ts", "server/**/*.ts", "runtime/**/*.ts", "playground/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layer("runtime/src", ["server", "client"], ["vscode", "node:.*"]),
  kernelRooms,
  layer("server/src", ["client"]),
  layer("server/src/run", ["client", ...frontDoors]),
  core("server/src/codegen", ["client", ...frontDoors, "run", "rules"]),
  core("server/src/rules", ["client", ...frontDoors, "run", "codegen"]),
  core("server/src/semantics", ["client", ...frontDoors, "run", "codegen", "rules"]),
  core("server/src/syntax", ["client", ...frontDoors, "run", "codegen", "rules", "semantics"]),
  {
    files: ["server/src/{run,lsp,debug,web}/**/*.ts", "client/**/*.ts", "playground/**/*.ts"],
    ignores: ["**/node/**", "server/src/run/{jobs,jobs-bundle}.ts", "server/src/*/{main,node-thread}.ts"],
    rules: { "no-restricted-globals": ["error", ...NODE_GLOBALS] },
  },
  layer("server/src/host", ["client", ...frontDoors, "run", "codegen", "rules", "semantics", "syntax"]),
);
