// The verdict that closes a report of `explore`, with its exit status.
import assert from "node:assert/strict";
import { command, example, write } from "../support";
import { bundledSearches } from "./bundled-searches";

function withTask(name: string, task: string, main: string): string {
  return write(
    `${name}.adb`,
    `procedure ${name} is
        Ready : Boolean := False with Atomic;
        task T;
        task body T is begin ${task} end T;
     begin ${main} end ${name};`,
  );
}

/** No state comes twice. */
const COUNTING = `procedure Counting is
   Count : Long_Long_Integer := 0 with Atomic;
   task T;
   task body T is begin while Count >= 0 loop Count := Count + 1; end loop; end T;
begin null; end Counting;`;

function explored(...words: string[]) {
  const { status, stdout, stderr } = command(["explore", ...words]);
  return { status, text: stdout + stderr };
}

interface Json {
  findings: unknown[];
  warnings: { kind: string; replay: string }[];
}

describe("the verdict of explore", () => {
  it("is a fault, with status 1", () => {
    const { status, text } = explored(withTask("Hasty", "Ready := True;", "pragma Assert (Ready);"));
    assert.match(text, /Fault: 1 finding\./);
    assert.equal(status, 1);
  });

  it("is a proof for any timing, of a program that never ends", () => {
    const { status, text } = explored(withTask("Blink", "loop Ready := not Ready; delay 1.0; end loop;", "null;"));
    assert.match(text, /Proved for any timing/);
    assert.equal(status, 0);
  });

  it("is a proof for exact timing if a delay stands in for synchronization, and a fault under --any-timing", () => {
    const file = withTask("Sleepy", "Ready := True;", "delay 0.000_001; pragma Assert (Ready);");
    const { status, text } = explored(file);
    assert.match(text, /It takes a late task[^]*Proved only if delays are kept exactly/);
    assert.deepEqual([status, explored("--any-timing", file).status], [0, 1]);
  });

  it("is undecided when the time runs out, and says what to try", () => {
    const { status, text } = explored("--time", "0.5", write("counting.adb", COUNTING));
    assert.match(text, /Undecided: no fault was found, but the time ran out[^]*--time/);
    assert.equal(status, 0);
  });

  it("is undecided when the states fill their memory", async () => {
    const { buildsOf, explore } = await bundledSearches();
    const { program, stateProgram } = buildsOf(COUNTING);
    const report = explore(program, { now: () => 0, stateProgram, runsSchedules: false, memory: 2 * 2 ** 20 });
    assert.equal(report.verdict, "undecided");
    assert.deepEqual(report.limitation, { kind: "program", text: "its states fill the 2 MB that the search may use" });
  });

  it("leaves the status at 0 for starvation, whose token replays in run", () => {
    const file = write("starving_writer.adb", example("starving_writer"));
    const { status, stdout } = command(["explore", "--format", "json", file]);
    const { findings, warnings } = JSON.parse(stdout) as Json;
    assert.deepEqual([status, findings, warnings[0]?.kind], [0, [], "starvation"]);
    assert.match(command(["run", "--replay", warnings[0].replay, file]).stderr, /: starvation: /);
  });
});
