/** What VS Code calls in its extension host, on the desktop and in code-server alike. */
import path from "node:path";

export async function run(): Promise<void> {
  const { default: Mocha } = await import("mocha");
  // VS Code has races of its own on a busy machine, so a test gets a second try. The first failure is still printed.
  const mocha = new Mocha({
    timeout: 120_000,
    slow: Infinity,
    color: false,
    retries: 1,
    grep: process.env.TEST_PATTERN,
  });
  mocha.addFile(path.join(__dirname, "suites.js"));
  const failures = await new Promise<number>((resolve) =>
    mocha.run(resolve).on("retry", ({ title }, error) => console.log(`    second try of "${title}" after ${error}`)),
  );
  if (failures > 0) throw new Error(`${failures} failed`);
}
