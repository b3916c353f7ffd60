import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { catalog } from "../../server/src/rules";
import { diagnose, pathOf, workspaceOf } from "./check";

const page = fs.readFileSync(path.join(__dirname, "../../docs/diagnostics.md"), "utf8");
const examples = [...page.matchAll(/^### (\S+)\n[^#]*?```diff\n(.*?)```/gms)].map(([, code, diff]) => ({ code, diff }));

/** The codes that the program gives, without the lines that start with `dropped`. */
function codesOf(diff: string, dropped: "+" | "-", code: string): string[] {
  const lines = diff.split("\n").filter((line) => !line.startsWith(dropped));
  const text = lines.map((line) => line.slice(1)).join("\n");
  const diagnostics =
    code === "elaboration-cycle"
      ? workspaceOf({ "test.ada": text }).partition([pathOf("test.ada")]).problems
      : diagnose(text);
  return [...new Set(diagnostics.map((each) => each.code))];
}

describe("docs/diagnostics.md", () => {
  it("lists every code of the catalog once", () => {
    const tabulated = [...page.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code);
    assert.deepEqual([...examples.map(({ code }) => code), ...tabulated].sort(), [...catalog.keys()].sort());
  });

  for (const { code, diff } of examples) {
    it(`shows ${code}`, () => {
      assert.deepEqual(
        { wrong: codesOf(diff, "+", code), right: codesOf(diff, "-", code) },
        { wrong: [code], right: [] },
      );
    });
  }
});
