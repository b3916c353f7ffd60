import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { savedBytecode } from "../../server/src/run/jobs-bundle";
import { COMMAND, command, scratch, write } from "../support";

describe("the command's own messages", () => {
  it("show a program's control characters escaped, and leave its output alone", () => {
    write(
      "forged.adb",
      `Put (ASCII.ESC & "[1m");
       raise Program_Error with ASCII.ESC & "[31mRED" & ASCII.LF & "x.adb:1:1: deadlock: forged";`,
    );
    for (const words of [["run"], ["run", "--trace"], ["explore"]]) {
      const { stdout, stderr } = command([...words, "forged.adb"]);
      const ours = words[0] === "run" ? stderr : stdout;
      assert.ok(ours.includes("\\x1b[31mRED\\nx.adb:1:1: deadlock: forged"), ours);
      assert.doesNotMatch(ours, /^x\.adb|[^\P{Cc}\n]/mu);
      if (words[0] === "run") assert.ok(stdout.startsWith("\x1b[1m"));
    }
  });

  it("show a file name's control characters escaped, while JSON keeps the name", function () {
    if (process.platform === "win32") this.skip();
    const name = "odd\x1b[2J\nx.adb";
    write(name, "procedure Odd is\nbegin\n   Missing;\nend Odd;\n");
    assert.match(command(["check", name]).stdout, /^odd\\x1b\[2J\\nx\.adb:3:4: error: /);
    assert.match(command(["run", `absent-${name}`]).stderr, /^[^\p{Cc}]*absent-odd\\x1b\[2J\\nx\.adb[^\p{Cc}]*\n$/u);
    assert.equal(JSON.parse(command(["check", "--format", "json", name]).stdout).diagnostics[0].file, name);
    write(name, "task T is entry E; end T;\ntask body T is begin delay 1.0; raise Program_Error; end T;\nT.E;");
    for (const verb of ["run", "explore"]) {
      const { stdout, stderr } = command([verb, name]);
      assert.match(stdout + stderr, /odd\\x1b/);
      assert.doesNotMatch(stdout + stderr, /^x\.adb|[^\P{Cc}\n]/mu);
    }
  });
});

describe("the command's guards", () => {
  it("counts compiling against --time-limit", () => {
    const statements = Array.from({ length: 40_000 }, (_, index) => `N := N mod 7 + ${index};`);
    write("long.adb", `procedure Long is\nN : Integer := 0;\nbegin\n${statements.join("\n")}\nend Long;`);
    const { status, stderr } = command(["run", "--time-limit", "0.05", "long.adb"]);
    assert.equal(status, 3);
    assert.match(stderr, /time limit of 0\.05 s, while compiling/);
  });

  it("uses saved bytecode only with the Node that made it", () => {
    const own = path.resolve(COMMAND, "../jobs.bytecode");
    assert.ok(savedBytecode(own));
    const foreign = readFileSync(own, "latin1").replace(process.version, "v20.0.0");
    assert.equal(savedBytecode(write("foreign.bytecode", Buffer.from(foreign, "latin1"))), undefined);
  });

  it("gives each SARIF rule the texts that GitHub requires", () => {
    write("missing.adb", "procedure Missing_Name is\nbegin\n   Missing;\nend Missing_Name;\n");
    const [rule] = JSON.parse(command(["check", "--format", "sarif", "missing.adb"]).stdout).runs[0].tool.driver.rules;
    assert.ok(rule.fullDescription.text.startsWith(rule.shortDescription.text));
    assert.match(rule.help.markdown, /```diff/);
    assert.doesNotMatch(rule.help.text, /```/);
  });

  for (const ending of ["SIGINT", "SIGTERM", "a closed pipe"] as const) {
    it(`leaves a trace file that parses after ${ending}`, async function () {
      if (process.platform === "win32") this.skip();
      write("ticking.adb", 'loop\n   Put_Line ("tick");\n   delay 0.01;\nend loop;');
      const trace = path.join(scratch, `${ending}.json`);
      const words = [COMMAND, "run", "--real-time", "--trace-file", trace, "ticking.adb"];
      const child = spawn(process.execPath, words, { cwd: scratch });
      for (let lines = 0; lines < 3; lines++) await once(child.stdout, "data");
      if (ending === "a closed pipe") child.stdout.destroy();
      else child.kill(ending);
      const [, signal] = await once(child, "exit");
      assert.equal(signal ?? "a closed pipe", ending);
      assert.ok(JSON.parse(readFileSync(trace, "utf8")).traceEvents.length > 2);
    });
  }
});
