/** Runs the suites in code-server and Chromium, on loopback only. */
import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type Page } from "playwright-core";
import type { Setup } from "./setup";

const LONGEST_RUN_MILLISECONDS = 45 * 60_000;
const SERVER_FLAGS = [
  ...["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-update-check", "--disable-proxy"],
  ...["--disable-workspace-trust", "--disable-getting-started-override"],
];
const BROWSER_FLAGS = [
  ...["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function installed(folder: string): string {
  const lastBuilt = path.join(folder, "node_modules/argon2/lib/binding");
  if (!existsSync(lastBuilt))
    execFileSync("bash", [path.join(__dirname, "install-code-server.sh"), folder], { stdio: "inherit" });
  return path.join(folder, "node_modules/code-server/out/node/entry.js");
}

function addressOf(server: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    server.stderr.resume();
    server.stdout.on("data", (data: Buffer) => {
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(String(data))?.[1];
      if (address) resolve(address);
    });
    server.on("exit", (code) => reject(new Error(`code-server exited with status ${code}`)));
  });
}

/** The workbench runs the tests that the page's payload names, and reports through these two functions. */
export async function runSuites(page: Page, address: string, { testExtension, workspace }: Setup): Promise<void> {
  const remote = (file: string): string => `vscode-remote://${address}${file}`;
  const payload = [
    ["extensionDevelopmentPath", remote(testExtension)],
    ["extensionTestsPath", remote(path.join(testExtension, "host.js"))],
  ];
  const query = new URLSearchParams({ workspace, payload: JSON.stringify(payload) });
  const status = await new Promise<number>((resolve, reject) => {
    setTimeout(() => reject(new Error("the suites did not end")), LONGEST_RUN_MILLISECONDS).unref();
    Promise.all([
      page.exposeFunction("codeAutomationLog", (_: string, words: unknown[]) => console.log(...words)),
      page.exposeFunction("codeAutomationExit", resolve),
    ])
      .then(() => page.goto(`http://${address}/?${query}`, { timeout: 0 }))
      .catch(reject);
  });
  if (status !== 0) throw new Error("the tests in VS Code failed");
}

/** `drive` gets a blank page and the server's address. */
export async function runInCodeServer<Given extends Omit<Setup, "workspace" | "testExtension">>(
  folder: string,
  setup: Given,
  drive: (page: Page, address: string, setup: Given) => Promise<void>,
): Promise<void> {
  const words = [installed(folder), ...setup.profileFlags, "--disable-telemetry"];
  const env = { ...process.env, ...setup.env, HOME: setup.home, EXTENSIONS_GALLERY: "{}", NODE_OPTIONS: "" };
  execFileSync(process.execPath, [...words, "--install-extension", setup.vsix], { env });
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: [...BROWSER_FLAGS, `--remote-debugging-port=${setup.debuggingPort}`],
  });
  const server = spawn(process.execPath, [...words, ...SERVER_FLAGS], { env, detached: true });
  const stopServer = (): void => void (server.pid && server.exitCode === null && process.kill(-server.pid, "SIGKILL"));
  process.once("exit", stopServer);
  try {
    const address = await addressOf(server);
    await drive(await browser.newPage({ viewport: { width: 1400, height: 850 } }), address, setup);
  } finally {
    process.off("exit", stopServer);
    stopServer();
    await browser.close();
  }
}
