// Arrays of scalars count towards a run's memory limit, for as long as the program can reach them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The arrays are never written, so they cost address space only. */
function allocate(statements: string) {
  const folder = mkdtempSync(join(tmpdir(), "memory-"));
  const declarations = "type Block is array (1 .. 100_000_000) of Integer; Kept : array (1 .. 8) of access Block;";
  writeFileSync(join(folder, "main.adb"), `procedure Main is ${declarations} begin ${statements} end Main;`);
  const result = spawnSync(process.execPath, ["dist/ada-tasking.js", "run", join(folder, "main.adb")], {
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  return result;
}

describe("the memory limit", () => {
  it("stops a program that keeps 3 GB of arrays", () => {
    const { status, stderr } = allocate("for Each of Kept loop Each := new Block; end loop;");
    assert.match(stderr, /stopped at the memory limit of 2048 MB/);
    assert.equal(status, 3);
  });

  it("does not count those that it has dropped", () => {
    const { status, stderr } = allocate("for Turn in 1 .. 12 loop Kept (1 + Turn mod 4) := new Block; end loop;");
    assert.deepEqual([status, stderr], [0, ""]);
  });
});
