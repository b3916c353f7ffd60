/** What a workspace makes of changes on the disk, whether it is told of them or not. */
import assert from "node:assert/strict";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { disk } from "../../server/src/host";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import { CASES, MAIN, variant } from "./cases";
import { codesOf, folderWith } from "./support";

const EMPTY = "package B is end B;";

describe("a change on the disk", () => {
  before(loadParser);

  it("that a build makes is of no matter, and has no folder read again", () => {
    const folder = folderWith({ "m.adb": MAIN, "b.ads": variant("one"), "obj/old.o": "" });
    const workspace = new Workspace({ folders: [folder] });
    const analyzed = workspace.analyze(path.join(folder, "m.adb"));
    const products = ["m.o", "m.ali", "obj/b.o", "obj/b__m.adb", "m"].map((name) => path.join(folder, name));
    for (const file of products) writeFileSync(file, "");
    const { list } = disk;
    disk.list = () => assert.fail("a folder was read");
    try {
      assert.deepEqual(
        products.filter((file) => workspace.fileChanged(file)),
        [],
      );
    } finally {
      disk.list = list;
    }
    assert.equal(workspace.fileChanged(folder), false);
    folderWith({ "elsewhere.ads": EMPTY });
    assert.equal(workspace.refresh(), false);
    rmSync(path.join(folder, "obj"), { recursive: true });
    assert.equal(workspace.fileChanged(path.join(folder, "obj")), false);
    assert.equal(workspace.analyze(path.join(folder, "m.adb")), analyzed);
  });

  it("is noticed when it makes a source folder that a project names", () => {
    const gpr = 'project P is for Source_Dirs use (".", "../made/later"); end P;';
    const folder = folderWith({ "app/m.adb": MAIN, "app/p.gpr": gpr });
    const workspace = new Workspace({ folders: [path.join(folder, "app")] });
    assert.deepEqual(codesOf(workspace, folder, "app/m.adb"), ["missing-unit"]);
    mkdirSync(path.join(folder, "made/later"), { recursive: true });
    writeFileSync(path.join(folder, "made/later/b.ads"), variant("one"));
    assert.ok(workspace.refresh());
    assert.deepEqual(codesOf(workspace, folder, "app/m.adb"), []);
  });

  for (const isTold of [true, false]) {
    it(`is noticed when it is ${isTold ? "told" : "looked for"}`, () => {
      const folder = folderWith({ "src/m.adb": MAIN });
      const workspace = new Workspace({ folders: [folder] });
      const at = (name: string): string => path.join(folder, name);
      const after = (names: string[], change: () => void): string[] => {
        change();
        assert.ok(isTold ? names.map((name) => workspace.fileChanged(at(name))).includes(true) : workspace.refresh());
        return codesOf(workspace, folder, "src/m.adb");
      };
      const written = (name: string, text: string): string[] => after([name], () => writeFileSync(at(name), text));
      assert.deepEqual(codesOf(workspace, folder, "src/m.adb"), ["missing-unit"]);
      assert.equal(workspace.refresh(), false);
      assert.deepEqual(written("src/any.ads", EMPTY), ["undeclared-name"]);
      assert.deepEqual(written("src/any.ads", variant("one")), []);
      assert.deepEqual(
        after(["src/any.ads"], () => rmSync(at("src/any.ads"))),
        ["missing-unit"],
      );
      const addFolder = (): void => {
        mkdirSync(at("lib/deep"), { recursive: true });
        writeFileSync(at("lib/deep/b.ads"), EMPTY);
      };
      assert.deepEqual(after(["lib"], addFolder), ["undeclared-name"]);
      assert.deepEqual(
        after(["lib", ".lib"], () => renameSync(at("lib"), at(".lib"))),
        ["missing-unit"],
      );
      assert.deepEqual(written("p.gpr", CASES.Spec_Suffix["p.gpr"]), ["missing-unit"]);
      assert.deepEqual(written("src/b.spc", variant("one")), []);
      assert.deepEqual(written("src/b.spc", EMPTY), ["undeclared-name"]);
      assert.equal(workspace.refresh(), false);
    });
  }
});
