/** The check after an edit reads only part of the file and of the project, and must say what a fresh check would. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { generatedProject } from "../../bench/generated-project.mjs";
import { checkFile } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import { lineOf } from "../../server/src/syntax/source";
import { folderWith } from "../projects/support";
import { described, Editor } from "./editor";

const PATH = "untitled:edited";
const SEED = Number(process.env.EDITS_SEED ?? 1);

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

function editorWith(text: string): Editor {
  const editor = new Editor();
  editor.change(PATH, text);
  return editor;
}

/** Each text lacks one token or one line of the original. */
function damaged(original: string, numRuns: number): string[] {
  const pieces = [...original.matchAll(/--.*|"[^"\n]*"|\w+|\S/g), ...original.matchAll(/.+\n/g)];
  return fc
    .sample(fc.noBias(fc.constantFrom(...pieces)), { seed: SEED, numRuns })
    .map(({ index, 0: piece }) => original.slice(0, index) + original.slice(index + piece.length));
}

describe("a check after an edit", () => {
  before(loadParser);

  it("leaves out the other bodies, and keeps the mistakes that they have", () => {
    const editor = editorWith(PROGRAM);
    assert.deepEqual(editor.replace(PATH, "+ Step", "+ Stop"), ["undeclared-name"]);
    assert.deepEqual(editor.replace(PATH, ":= Second", ":=\n True"), ["undeclared-name", "type-mismatch"]);
    assert.deepEqual(editor.replace(PATH, "+ Stop", "+ Step"), ["type-mismatch"]);
    assert.equal(editor.partialChecks, 3);
  });

  it("reads the callers again when a profile or a declaration changes", () => {
    assert.equal(editorWith(PROGRAM).replace(PATH, "First is", "First (X : Integer) is").length, 2);
    assert.equal(editorWith(PROGRAM).replace(PATH, "Total : Integer := 0", "Sum : Integer := 0").length, 4);
  });

  it("follows calls into the bodies that the first stage left out", () => {
    const editor = editorWith(PROGRAM.replace("Total := Total + Step;", "delay 1.0;"));
    const guard = "protected P is procedure Go; end P; protected body P is procedure Go is begin First; end Go; end P;";
    assert.deepEqual(editor.replace(PATH, "Third is", `Third is ${guard}`), ["potentially-blocking"]);
    assert.deepEqual(editor.replace(PATH, "begin First;", "begin Firs; null;"), ["undeclared-name"]);
    assert.equal(editor.partialChecks, 1);
  });

  it("reads everything again after another file has changed", () => {
    const editor = editorWith(`with Limits;\n${PROGRAM.replace("+ Step", "+ Limits.Step")}`);
    editor.workspace.setBuffer("/nowhere/limits.ads", "package Limits is end Limits;");
    editor.replace(PATH, ":= Second", ":= Secnd");
    assert.equal(editor.partialChecks, 0);
  });

  const PROGRAMS = ["records", "subprograms", "dispatching"].map((name) => `test/codegen/programs/${name}.adb`);
  const TASKING = ["blocking", "hangs", "requeues", "ravenscar"].map((name) => `test/rules/fixtures/${name}.ada`);
  for (const file of [...PROGRAMS, ...TASKING]) {
    it(`agrees with a fresh check while pieces of ${path.basename(file)} are cut and put back`, () => {
      const original = readFileSync(file, "utf8");
      const editor = editorWith(original);
      for (const text of damaged(original, 25)) for (const each of [text, original]) editor.change(PATH, each);
    });
  }
});

describe("a check after an edit in a project", () => {
  before(loadParser);

  function opened(units: number, more = {}): { editor: Editor; at: (name: string) => string; top: string } {
    const { files, largest } = generatedProject(units, 5);
    const folder = folderWith({ ...files, ...more });
    const editor = new Editor([folder]);
    const top = path.join(folder, largest);
    editor.change(top, files[largest]);
    return { editor, at: (name) => path.join(folder, name), top };
  }

  const blocking = (codes: string[]): number => codes.filter((code) => code === "potentially-blocking").length;

  it("follows calls in slices at first, and later only into what has changed", () => {
    const { editor, top } = opened(40);
    assert.ok(editor.slices > 2);
    assert.equal(blocking(editor.replace(top, "Total := Sum;", "Core.Pause; Total := Sum;")), 1);
    assert.equal(editor.slices, 1);
  });

  it("keeps the earlier warnings in their places until the calls have been followed", () => {
    const { editor, top } = opened(40);
    editor.replace(top, "Total := Sum;", "Core.Pause; Total := Sum;");
    const text = editor.texts.get(top)!.replace("Lists.Vector;", "Lists.Vector;\n\n Wrong : Nothing;");
    editor.workspace.setBuffer(top, text);
    const { full } = editor.checkersOf(top);
    const lines = full.begin(text).map(({ code, at }) => `${code} ${at.source.lineText(lineOf(at)).trim()}`);
    assert.ok(!full.isComplete);
    assert.deepEqual(lines, ["undeclared-name Wrong : Nothing;", "potentially-blocking Core.Pause; Total := Sum;"]);
  });

  it("sees a change in a called body, a new callback, a new overrider and a body that comes back", () => {
    const { editor, at, top } = opened(14);
    const blocksAfter = (name: string, old: string, text: string): number => {
      editor.replace(at(name), old, text);
      return blocking(editor.check(top));
    };
    assert.ok(blocksAfter("unit_1.adb", "return Core", "Core.Pause; return Core") > 0);
    assert.equal(blocksAfter("unit_1.adb", "package body Unit_1", "package body Unit_One"), 0);
    assert.ok(blocksAfter("unit_1.adb", "package body Unit_One", "package body Unit_1") > 0);
    assert.equal(blocksAfter("unit_1.adb", "Core.Pause; ", ""), 0);
    assert.equal(blocksAfter("unit_4.adb", "Step_1 (Item, Total);", "Core.Pause;"), 0);
    assert.equal(blocksAfter("unit_4.adb", "end Unit_4;", "begin Core.Register (Observe'Access); end Unit_4;"), 1);
    assert.equal(blocksAfter("unit_4.adb", "Core.Pause;", "null;"), 0);
    const dispatch = "declare H : Core.Handler_Access; begin H.Handle (Item); end;";
    assert.equal(blocking(editor.replace(top, "Step_0 (Item, Sum);", dispatch)), 0);
    const slow = `type Slow is new Core.Handler with null record;
      procedure Handle (Self : in out Slow; Item : Core.Message);
      procedure Handle (Self : in out Slow; Item : Core.Message) is begin delay 1.0; end Handle;`;
    assert.equal(blocksAfter("unit_5.adb", "function Weight", `${slow} function Weight`), 1);
  });

  it("follows calls into the usual variant of a body, whichever was looked at last", () => {
    const { files } = generatedProject(14, 5);
    const slow = files["unit_1.adb"].replace("return Core", "Core.Pause; return Core");
    const { editor, at, top } = opened(14, { "unit_1__slow.adb": slow });
    editor.change(at("unit_1__slow.adb"), slow);
    assert.equal(blocking(editor.check(top)), 0);
  });

  it("gives each file of a folder the same, whatever was checked before it", () => {
    const { files } = generatedProject(14, 5);
    const folder = folderWith({
      ...files,
      "unit_0.adb": files["unit_0.adb"].replace("return Core", "delay 1.0; return Core"),
    });
    const workspace = new Workspace({ folders: [folder] });
    for (const file of workspace.inOrderOfChecking(workspace.filesUnder(folder).files)) {
      assert.deepEqual(
        described(checkFile(workspace, file)),
        described(checkFile(new Workspace({ folders: [folder] }), file)),
      );
      workspace.release(file);
    }
  });

  for (const name of [
    "unit_13.adb",
    "unit_13-worker.adb",
    "unit_13.ads",
    "unit_1.adb",
    "core.adb",
    "core-queues.adb",
  ]) {
    it(`agrees with a fresh check while pieces of ${name} are cut and put back`, () => {
      const { editor, at, top } = opened(14);
      editor.replace(at("unit_0.adb"), "return Core", "Core.Pause; return Core");
      const original = editor.workspace.source(at(name)).text;
      for (const text of damaged(original, 4).flatMap((each) => [each, original])) {
        editor.change(at(name), text);
        if (at(name) !== top) editor.check(top);
      }
    });
  }
});
