/**
 * `npm run test:vscode [-- PATTERN]`: installs the .vsix in a new profile of real VS Code, and runs each *.suite.ts of
 * this folder in its extension host. PATTERN picks tests by title.
 */
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { name, version } from "../../package.json";
import { runInCodeServer, runSuites } from "./code-server";
import { desktopVSCode, runOnDesktop } from "./desktop";
import { QUIET_SETTINGS } from "./quiet-settings";
import type { Setup } from "./setup";
import { writeJson } from "./write-json";

const root = path.resolve(__dirname, "../..");

/** The suites need an extension to live in. It lies under the checkout, so that they find node_modules. */
function buildTestExtension(): string {
  const folder = path.join(root, ".cache", "vscode-tests");
  const suites = readdirSync(__dirname).filter((file) => file.endsWith(".suite.ts"));
  const common = { bundle: true, platform: "node", packages: "external", sourcemap: "inline" } as const;
  const contents = suites.map((file) => `import "./${file}";`).join("\n");
  writeJson(path.join(folder, "package.json"), {
    ...{ name: "suites", publisher: "test", version, engines: { vscode: "^1.100.0" }, main: "host.js" },
    capabilities: { untrustedWorkspaces: { supported: true } },
  });
  buildSync({ ...common, entryPoints: [path.join(__dirname, "host.ts")], outfile: path.join(folder, "host.js") });
  buildSync({ ...common, stdin: { contents, resolveDir: __dirname }, outfile: path.join(folder, "suites.js") });
  return folder;
}

async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function prepare(home: string): Promise<Setup> {
  const folders = ["first", "second é"].map((folder) => path.join(home, folder));
  const workspace = path.join(home, "tasking.code-workspace");
  const debuggingPort = await freePort();
  folders.forEach((folder) => mkdirSync(folder));
  writeJson(workspace, { folders: folders.map((folder) => ({ path: folder })) });
  writeJson(path.join(home, "data", "User", "settings.json"), QUIET_SETTINGS);
  return {
    home,
    workspace,
    debuggingPort,
    vsix: path.join(root, `${name}-${version}.vsix`),
    testExtension: buildTestExtension(),
    profileFlags: ["--user-data-dir", path.join(home, "data"), "--extensions-dir", path.join(home, "extensions")],
    env: {
      WORKBENCH_PORT: String(debuggingPort),
      SCREENSHOTS: path.join(root, ".cache", "screenshots"),
      TEST_PATTERN: process.argv[2] ?? "",
    },
  };
}

async function main(): Promise<void> {
  const home = mkdtempSync(path.join(tmpdir(), "ada-tasking-vscode-"));
  try {
    const setup = await prepare(home);
    const codeServer = process.env.CODE_SERVER_DIR;
    const desktop = codeServer || process.env.CI ? undefined : await desktopVSCode();
    if (desktop) await runOnDesktop(desktop, setup);
    else await runInCodeServer(codeServer ?? path.join(root, ".cache", "code-server"), setup, runSuites);
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
