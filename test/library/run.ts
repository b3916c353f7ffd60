// Compiles and runs an Ada program in this process.
import { type Finding, Run, type RunOptions } from "../../runtime/src/kernel";
import { compile, Refusal } from "../../server/src/run/compile";
import type { Sources } from "../../server/src/run/protocol";
import { loadParser } from "../../server/src/syntax";

before(() => loadParser());

export interface Result {
  readonly output: string;
  readonly findings: readonly Finding[];
  readonly outcome: string;
}

function compiled(sources: Sources): ReturnType<typeof compile> {
  try {
    return compile(sources, { races: false });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lines = error.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
    throw new Error(lines.join("\n"), { cause: error });
  }
}

export function run(sources: Sources, input = "", options: RunOptions = {}): Result {
  let output = "";
  const unread = [input];
  const host = { write: (text: string) => void (output += text), read: () => unread.pop() ?? null };
  const running = new Run(compiled(sources).program, host, { limits: { until: 3600, output: 100_000 }, ...options });
  for (;;) {
    const progress = running.advance();
    if (progress.kind !== "finished") continue;
    if (progress.outcome.kind === "failed") throw progress.outcome.error;
    return { output, findings: running.findings, outcome: progress.outcome.kind };
  }
}

/** Runs a unit or a fragment that has no file. */
export function runText(text: string, input = "", options: RunOptions = {}): Result {
  const path = "untitled:snippet.adb";
  return run({ files: [path], buffers: [{ path, text }] }, input, options);
}
