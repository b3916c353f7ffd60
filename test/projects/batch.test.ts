/** A check that is short of room condenses bodies and works in slices, and must say what any other does. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { generatedProject } from "../../bench/generated-project.mjs";
import { checkFile } from "../../server/src/rules";
import { Batch } from "../../server/src/run/batch";
import { placed } from "../../server/src/run/placed-diagnostic";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import { folderWith } from "./support";

const NO_ROOM = { held: 0, slice: 3_000 };

function plainCheckOf(folder: string) {
  const workspace = new Workspace({ folders: [folder] });
  return workspace.filesUnder(folder).files.flatMap((file) => checkFile(workspace, file, {}, () => true).map(placed));
}

function crampedCheckOf(folder: string) {
  const workspace = new Workspace({ folders: [folder], keepsNames: false });
  const [condensed, misread] = [new Set<string>(), new Set<string>()];
  const [condense, forgetMisread] = [workspace.condense.bind(workspace), workspace.forgetMisread.bind(workspace)];
  workspace.condense = (file) => (condensed.add(path.basename(file)), condense(file));
  workspace.forgetMisread = () => forgetMisread().filter((file) => misread.add(path.basename(file)));
  const diagnostics = new Batch(workspace, workspace.filesUnder(folder).files, {}, () => {}, NO_ROOM).diagnostics();
  return { diagnostics, condensed, misread };
}

function withBlockingUnit(units: number) {
  const { files } = generatedProject(units, 5);
  return { ...files, "unit_0.adb": files["unit_0.adb"].replace("return Core", "delay 1.0; return Core") };
}

const RACE = {
  "counter.ads": "package Counter is procedure Bump; procedure Run (Hook : access procedure); end Counter;",
  "counter.adb": `package body Counter is
   Total : Integer := 0;
   procedure Bump is begin Total := Total + 1; end Bump;
   procedure Run (Hook : access procedure) is begin Hook.all; end Run;
end Counter;`,
  "a_lock.ads": "package A_Lock is protected Lock is procedure Take; end Lock; end A_Lock;",
  "a_lock.adb": `with Counter;
package body A_Lock is
   procedure Nap is begin delay 1.0; end Nap;
   procedure Relay is begin Counter.Run (Nap'Access); end Relay;
   protected body Lock is
      procedure Take is begin Relay; end Take;
   end Lock;
end A_Lock;`,
  "main.adb": `with Counter;
procedure Main is
   task type Worker;
   task body Worker is begin Counter.Bump; end Worker;
   One, Other : Worker;
begin
   null;
end Main;`,
};

describe("a check of many files", () => {
  before(loadParser);

  it("follows calls through bodies that it has condensed", () => {
    const folder = folderWith(withBlockingUnit(40));
    const { diagnostics, condensed } = crampedCheckOf(folder);
    assert.ok(condensed.has("unit_0.adb"));
    assert.ok(diagnostics.some(({ code }) => code === "potentially-blocking"));
    assert.deepEqual(diagnostics, plainCheckOf(folder));
  });

  it("analyses a condensed body again when a task's accesses are traced into it", () => {
    const folder = folderWith(RACE);
    const { diagnostics, misread } = crampedCheckOf(folder);
    assert.deepEqual([...misread], ["counter.adb"]);
    assert.ok(diagnostics.some(({ code }) => code === "unsynchronized-variable"));
    assert.deepEqual(diagnostics, plainCheckOf(folder));
  });

  it("says the same when a second thread parses ahead, with a file that it cannot parse", () => {
    const files = withBlockingUnit(70);
    const folder = folderWith({ ...files, "unit_68.adb": files["unit_68.adb"].replace("end loop;", "end loop") });
    const words = ["dist/ada-tasking.js", "check", "--format", "json", folder];
    const gist = (diagnostics: { line: number; message: string }[]) =>
      diagnostics.map(({ line, message }) => `${line} ${message}`);
    assert.throws(
      () => execFileSync(process.execPath, words, { encoding: "utf8" }),
      ({ stdout }: { stdout: string }) => {
        assert.deepEqual(gist(JSON.parse(stdout).diagnostics), gist(plainCheckOf(folder)));
        return true;
      },
    );
  });
});
