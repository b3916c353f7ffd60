import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { command, example, scratch, write } from "../support";

const SERVER = `procedure Main is
   task Server is
      entry Ping;
   end Server;
   task body Server is
   begin
      accept Ping do
         delay 1.0;
      end Ping;
   end Server;
begin
   Server.Ping;
end Main;`;

describe("the command", () => {
  before(() => {
    write("server.adb", SERVER);
    write("wrong/wrong.adb", "procedure Wrong is\nbegin\n   Missing;\nend Wrong;\n");
    write("endless.adb", 'loop\n   Put_Line ("tick");\n   delay 1.0;\nend loop;');
  });

  it("gives help and its version", () => {
    assert.match(command(["--help"]).stdout, /check.*\n.*run.*\n.*explore/);
    assert.match(command(["run", "--help"]).stdout, /--seed N/);
    assert.match(command(["--version"]).stdout, /^ada-tasking \d+\.\d+\.\d+\n$/);
  });

  const misuses: [string[], RegExp][] = [
    [[], /name a command/],
    [["walk"], /no command "walk"/],
    [["run"], /needs a file/],
    [["run", "--sead", "1", "server.adb"], /no option --sead/],
    [["run", "--seed", "x", "server.adb"], /--seed takes a whole number/],
    [["run", "absent.adb"], /absent\.adb: there is no such file/],
    [["run", "wrong"], /is a folder/],
    [["run", "--main", "Other", "server.adb"], /Other/],
    [["run", "--replay", "nonsense", "server.adb"], /not a replay token/],
    [["run", "--trace-file", "absent/trace.json", "server.adb"], /cannot write the trace file/],
    [["run", "--trace-file", "endless.adb", "server.adb"], /would overwrite/],
    [["run", "wrong/wrong.adb"], /^wrong\/wrong\.adb:3:4: error: /],
    [["check", "-I", "absent", "server.adb"], /no such file or folder/],
    [["check", "--severity", "no-such-code=off", "server.adb"], /no diagnostic code/],
    [["check", "--format", "xml", "server.adb"], /one of text, json, sarif/],
  ];
  for (const [words, message] of misuses) {
    it(`refuses "${words.join(" ")}" in words`, () => {
      const { status, stdout, stderr } = command(words);
      assert.deepEqual([status, stdout], [2, ""]);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at /m);
    });
  }

  it("checks a folder, as JSON and as SARIF, and regrades a code", () => {
    const { status, stdout } = command(["check", "--format", "json", "wrong"]);
    const [{ file, line, column, endLine, endColumn, severity, code }] = JSON.parse(stdout).diagnostics;
    assert.deepEqual(
      [status, file, line, column, endLine, endColumn, severity],
      [1, "wrong/wrong.adb", 3, 4, 3, 11, "error"],
    );
    assert.equal(JSON.parse(command(["check", "--format", "sarif", "wrong"]).stdout).runs[0].results[0].ruleId, code);
    assert.equal(command(["check", "--severity", `${code}=warning`, "wrong"]).status, 0);
  });

  it("colours its output only on request or on a terminal", () => {
    assert.ok(!command(["check", "wrong"]).stdout.includes("\x1b["));
    assert.ok(command(["check", "wrong"], "", { FORCE_COLOR: "1" }).stdout.includes("\x1b[31merror:"));
  });

  it("gives a program its input and arguments", () => {
    write("echo.adb", "with Ada.Command_Line;\nPut_Line (Get_Line & Ada.Command_Line.Argument (1));");
    assert.deepEqual(command(["run", "echo.adb", "--", "b"], "a\n"), { status: 0, stdout: "ab\n", stderr: "" });
  });

  it("reports a deadlock with exit 1", () => {
    const { status, stderr } = command(["run", write("dining.adb", example("dining_philosophers"))]);
    assert.equal(status, 1);
    assert.match(stderr, /dining\.adb:\d+:\d+: deadlock: .*\n {2}\w+ is queued on Forks\(\d\)\.Take/);
  });

  const limits: [string, string, RegExp][] = [
    ["--until", "2.5", /2\.5 s of virtual time\n {2}main_task: delayed until 3/],
    ["--output-limit", "12", /output limit of 12[^]*--output-limit N/],
  ];
  for (const [option, value, message] of limits) {
    it(`stops at ${option} with exit 3`, () => {
      const { status, stdout, stderr } = command(["run", option, value, "endless.adb"]);
      assert.equal(status, 3);
      assert.match(stdout, /^tick\ntick\nti(ck\n)?$/);
      assert.match(stderr, message);
    });
  }

  it("stops an endless computation at the time limit", () => {
    write("busy.adb", "N : Long_Integer := 0;\nfor I in Long_Integer loop N := I; end loop;");
    const { status, stderr } = command(["run", "--time-limit", "0.2", "busy.adb"]);
    assert.equal(status, 3);
    assert.match(stderr, /time limit of 0\.2 s[^]*--time-limit/);
  });

  it("traces events in a column for each task", () => {
    const lines = command(["run", "--trace", "server.adb"]).stderr.split("\n");
    const columnOf = (text: string) => lines.find((line) => line.includes(text))?.indexOf(text) ?? assert.fail(text);
    assert.equal(columnOf("calls Server.Ping"), columnOf("main_task"));
    assert.equal(columnOf("accepts Server.Ping from main_task"), columnOf("Server"));
    assert.match(lines[0], /^ +seconds +main_task +Server$/);
    assert.doesNotMatch(lines[1], /seconds/);
  });

  it("writes a versioned trace file whose slices nest", () => {
    command(["run", "--trace-file", "trace.json", "server.adb"]);
    const { otherData, traceEvents } = JSON.parse(readFileSync(path.join(scratch, "trace.json"), "utf8"));
    assert.deepEqual(otherData, { format: "ada-tasking-trace", version: 1 });
    const { tid } = traceEvents.find(({ name, args }) => name === "thread_name" && args.name === "Server");
    const open = [];
    const lengths = new Map();
    for (const event of traceEvents.filter((each) => each.tid === tid)) {
      if (event.ph === "B") open.push(event);
      if (event.ph === "E") lengths.set(open.at(-1).name, event.ts - open.pop().ts);
    }
    assert.equal(open.length, 0);
    assert.equal(Math.round(lengths.get("accept Server.Ping") / 1000), 1000);
  });
});
