// Every program in examples/ does what its opening comment says.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { explore } from "../../runtime/src/explore";
import { compile } from "../../server/src/run/compile";
import { run, runText } from "./run";

const FOLDER = path.join(__dirname, "../../examples");

/** The last line that each prints, and the kinds of its findings. */
const EXPECTED: Record<string, [lastLine: string, ...findings: string[]]> = {
  "blocking_in_protected.adb": ["lines in the journal: 2", "bounded-error"],
  "dining_philosophers.adb": ["philosopher 4 takes fork 4", "deadlock"],
  "finalized_requeue.adb": ["Program_Error: the waiting room was finalized while we sat in it"],
  "lost_update.adb": ["balance: 30"],
  "periodic_task.adb": ["drifting starts a cycle at 640 ms"],
  "producer_consumer.adb": ["total: 21"],
  "rendezvous.adb": ["withdrew 42"],
  "resource.adb": ["author 3 is done, with 0 waiting"],
  "shared_array.adb": [" 6 squared is 36"],
  "signal_object.adb": ["a conditional call passes"],
};

/** The change that each faulty example's comment proposes. */
const MENDS: Record<string, [wrong: string | RegExp, right: string]> = {
  "dining_philosophers.adb": ["constant Boolean := False", "constant Boolean := True"],
  "lost_update.adb": [/Before := .*\n.*/, "Account.Deposit (Amount);"],
  "blocking_in_protected.adb": [/Send \(Lines\);([^]*Journal\.Add;)/, "$1 Send (Journal.Count);"],
};

/** Those that never end, with the verdict of a search and the kinds of its warnings. */
const ENDLESS: Record<string, [verdict: string, ...warnings: string[]]> = {
  "endless_traffic.adb": ["proved"],
  "starving_writer.adb": ["proved", "starvation"],
};

function verdictOn(file: string): string[] {
  const command = [
    path.join(__dirname, "../../dist/ada-tasking.js"),
    "explore",
    "--time",
    "100",
    "--format",
    "json",
    file,
  ];
  const { verdict, warnings } = JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
  return [verdict, ...warnings.map(({ kind }: { kind: string }) => kind)];
}

describe("the examples", () => {
  it("are all listed here", () => {
    assert.deepEqual(readdirSync(FOLDER).sort(), Object.keys({ ...EXPECTED, ...ENDLESS }).sort());
  });

  for (const [name, expected] of Object.entries(ENDLESS)) {
    it(`${name} is judged as it says`, () => assert.deepEqual(verdictOn(path.join(FOLDER, name)), expected));
  }

  for (const [name, expected] of Object.entries(EXPECTED)) {
    it(`${name} runs as it says`, () => {
      const { output, findings } = run({ files: [path.join(FOLDER, name)] });
      assert.deepEqual([output.trimEnd().split("\n").at(-1), ...findings.map(({ kind }) => kind)], expected);
    });
  }

  for (const [name, [wrong, right]] of Object.entries(MENDS)) {
    it(`${name} can be mended as it says`, () => {
      const { findings, outcome } = runText(readFileSync(path.join(FOLDER, name), "utf8").replace(wrong, right));
      assert.deepEqual({ findings, outcome }, { findings: [], outcome: "completed" });
    });
  }

  it("lost_update.adb fails under some schedule", () => {
    const { program } = compile({ files: [path.join(FOLDER, "lost_update.adb")] }, { races: true });
    const { findings } = explore(program, { schedules: 1000, now: () => 0 });
    assert.match(findings[0].finding.message, /a payment was lost/);
  });
});
