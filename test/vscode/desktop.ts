/** Runs the suites in desktop VS Code, which @vscode/test-electron downloads. */
import { execFileSync } from "node:child_process";
import path from "node:path";
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath, runTests } from "@vscode/test-electron";
import type { Setup } from "./setup";

/** Its executable; undefined where it cannot be downloaded, or has no display. */
export async function desktopVSCode(): Promise<string | undefined> {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return undefined;
  return downloadAndUnzipVSCode().catch((error: Error) => {
    console.log(`VS Code cannot be downloaded (${error.message}), so code-server stands in.`);
    return undefined;
  });
}

export async function runOnDesktop(executable: string, setup: Setup): Promise<void> {
  const installing = [...setup.profileFlags, "--install-extension", setup.vsix];
  execFileSync(resolveCliPathFromVSCodeExecutablePath(executable), installing, { shell: process.platform === "win32" });
  await runTests({
    vscodeExecutablePath: executable,
    extensionDevelopmentPath: setup.testExtension,
    extensionTestsPath: path.join(setup.testExtension, "host.js"),
    extensionTestsEnv: setup.env,
    launchArgs: [setup.workspace, ...setup.profileFlags, `--remote-debugging-port=${setup.debuggingPort}`],
  });
}
