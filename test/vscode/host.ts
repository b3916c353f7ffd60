/** What VS Code calls in its extension host, on the desktop and in code-server alike. */
import path from "node:path";

export async function run(): Promise<void> {
  const { default: Mocha } = await import("mocha");
  const mocha = new Mocha({ timeout: 120_000, slow: Infinity, color: false, grep: process.env.TEST_PATTERN });
  mocha.addFile(path.join(__dirname, "suites.js"));
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed`);
}
