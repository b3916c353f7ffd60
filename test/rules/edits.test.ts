/** The check after an edit reads only part of the file, and must say what a check of the whole would. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { checkFile, EditChecker } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import type { Diagnostic } from "../../server/src/syntax/diagnostic";

const PATH = "untitled:edited";

function described(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ at: { source, start, end }, message, related = [] }) =>
    JSON.stringify([
      source.position(start),
      source.position(end),
      message,
      related.map(({ at }) => at.source.position(at.start)),
    ]),
  );
}

class Editor {
  readonly workspace = new Workspace();
  private readonly checker = new EditChecker(this.workspace);
  /** How many of the checks left a part of the file out. */
  partialChecks = 0;

  constructor(public text: string) {
    this.change(text);
  }

  change(text: string): string[] {
    this.workspace.setBuffer(PATH, (this.text = text));
    const found = this.checker.check(PATH, text);
    if (found.some(({ at }) => at.source.text !== text)) this.partialChecks++;
    const expected = described(checkFile(this.workspace, PATH));
    assert.deepEqual(described(found), expected, text);
    return found.map(({ code }) => code);
  }

  replace(old: string, text: string): string[] {
    assert.ok(this.text.includes(old), old);
    return this.change(this.text.replace(old, text));
  }
}

const PROGRAM = `procedure Main is
   Total : Integer := 0;
   procedure First is
      Step : constant Integer := 1;
   begin
      Total := Total + Step;
   end First;
   function Second return Integer is
   begin
      First;
      return Total;
   end Second;
   procedure Third is
   begin
      Total := Second;
      First;
   end Third;
begin
   Third;
end Main;
`;

describe("a check after an edit", () => {
  before(loadParser);

  it("leaves out the other bodies, and keeps the mistakes that they have", () => {
    const editor = new Editor(PROGRAM);
    assert.deepEqual(editor.replace("+ Step", "+ Stop"), ["undeclared-name"]);
    assert.deepEqual(editor.replace(":= Second", ":=\n True"), ["undeclared-name", "type-mismatch"]);
    assert.deepEqual(editor.replace("+ Stop", "+ Step"), ["type-mismatch"]);
    assert.equal(editor.partialChecks, 3);
  });

  it("reads the callers again when a profile or a declaration changes", () => {
    assert.equal(new Editor(PROGRAM).replace("First is", "First (X : Integer) is").length, 2);
    assert.equal(new Editor(PROGRAM).replace("Total : Integer := 0", "Sum : Integer := 0").length, 4);
  });

  it("follows calls into the other bodies once there is a protected body", () => {
    const editor = new Editor(PROGRAM.replace("Total := Total + Step;", "delay 1.0;"));
    const guard = "protected P is procedure Go; end P; protected body P is procedure Go is begin First; end Go; end P;";
    assert.deepEqual(editor.replace("Third is", `Third is ${guard}`), ["potentially-blocking"]);
  });

  it("reads everything again after another file has changed", () => {
    const editor = new Editor(`with Limits;\n${PROGRAM.replace("+ Step", "+ Limits.Step")}`);
    editor.workspace.setBuffer("/nowhere/limits.ads", "package Limits is end Limits;");
    const before = editor.partialChecks;
    editor.replace(":= Second", ":= Secnd");
    assert.equal(editor.partialChecks, before);
  });

  for (const file of ["records", "subprograms", "dispatching"]) {
    it(`agrees with a whole check while tokens of ${file}.adb are cut and put back`, () => {
      const original = readFileSync(`test/codegen/programs/${file}.adb`, "utf8");
      const tokens = [...original.matchAll(/--.*|"[^"\n]*"|\w+|\S/g)];
      const editor = new Editor(original);
      for (const { index, 0: token } of fc.sample(fc.noBias(fc.constantFrom(...tokens)), { seed: 1, numRuns: 40 })) {
        editor.change(original.slice(0, index) + original.slice(index + token.length));
        editor.change(original);
      }
    });
  }
});
