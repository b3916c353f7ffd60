import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { JobMessage } from "../../server/src/run/protocol";

/** Gives a real worker JavaScript that the code generator would never write, as if the first wall had a hole. */
function valueInProgram(expression: string): Promise<string> {
  const code = `return function* main(k) {
    let told;
    try { told = String(${expression}); } catch (error) { told = error.name; }
    k.host.write(told, "output");
  };`;
  const generated = { code, sites: [], configuration: {}, sourceHash: 0, refusals: [], stubs: [] };
  const job = { kind: "run", sources: { files: [] } };
  const worker = new Worker(path.resolve(__dirname, "../../dist/worker.js"), { execArgv: [] });
  worker.postMessage({ job, translation: { generated, main: "Main" }, signals: new SharedArrayBuffer(8) });
  return new Promise<string>((resolve, reject) => {
    worker.on("error", reject).on("message", (message: JobMessage) => {
      if (message.kind === "output") resolve(message.text);
      if (message.kind === "failed") resolve(message.message);
    });
  }).finally(() => worker.terminate());
}

describe("where a program runs", () => {
  const expectations: [string, RegExp][] = [
    ["Math.max(6 * 7, 1)", /^42$/],
    ['"import this"', /^import this$/],
    ['eval("6 * 7")', /^ReferenceError$/],
    ['Function("return 6 * 7")()', /^EvalError$/],
    ['[].constructor.constructor("return 6 * 7")()', /^EvalError$/],
    ['k.constructor.constructor("return 6 * 7")()', /^EvalError$/],
    ['(function* () {}).constructor("yield 42")', /^EvalError$/],
    ['(async function () {}).constructor("return 42")', /^EvalError$/],
    ['(async function* () {}).constructor("yield 42")', /^EvalError$/],
    ['setTimeout("6 * 7")', /^EvalError$/],
    ["[typeof process, typeof require, typeof fetch, typeof Buffer, typeof global]", /^(undefined,?){5}$/],
    ['import("node:path")', /Keyword must not contain escaped characters/],
  ];
  for (const [expression, expected] of expectations) {
    it(`${expression} gives ${expected.source}`, async () => assert.match(await valueInProgram(expression), expected));
  }
});

describe("where a program is debugged", () => {
  it("evaluates the debugger's watch once, takes no code from a caller, and compiles no other program", () => {
    const wall = JSON.stringify(path.resolve(__dirname, "../../server/src/host/wall"));
    const script = `
      const { closeWall, evaluateWatch, functionFrom, guardThisThread, WATCH_EVALUATOR } = require(${wall});
      const { stdout } = process;
      guardThisThread();
      const evaluator = functionFrom("given", "const local = 42; return " + WATCH_EVALUATOR, true)({});
      closeWall();
      const told = [evaluateWatch(evaluator, "local"), evaluator("local"), typeof globalThis.eval];
      try { functionFrom("given", "", false); } catch (error) { told.push(error.name); }
      stdout.write(told.map(String).join());`;
    const { stdout } = spawnSync(process.execPath, ["--require", "tsx/cjs", "--eval", script], { encoding: "utf8" });
    assert.equal(stdout, "42,undefined,undefined,EvalError");
  });
});
