import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { write } from "../support";

/** Preloaded into each thread: tells what V8 made of the saved bytecode. */
const SPY = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(text, options) {
    super(text, options);
    if (options?.cachedData) require("node:fs").writeSync(2, this.cachedDataRejected ? "rejected\\n" : "taken\\n");
  }
};`;

describe("the bytecode that the build saves for a worker", () => {
  it("is taken by V8, which it would not be if the build had left a flag changed", () => {
    const words = ["--require", write("spy.cjs", SPY), "dist/ada-tasking.js", "check", "examples/rendezvous.adb"];
    assert.equal(spawnSync(process.execPath, words, { encoding: "utf8" }).stderr, "taken\n");
  });
});
