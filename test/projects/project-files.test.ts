/** With GPRBUILD set to that program, it judges the cases too. */
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { checkFile } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import { COMMAND } from "../support";
import { CASES, choice, type Files, MAIN, OS, project, variant, VARIANTS } from "./cases";
import { codesOf, folderWith } from "./support";

function textOfProgram(workspace: Workspace, main: string): string {
  const { files, problems } = workspace.partition([main]);
  assert.deepEqual(
    problems.map(({ message }) => message),
    [],
  );
  return files.map(({ syntax }) => syntax.source.text).join();
}

function codesIn(files: Files, file = "src/m.adb"): string[] {
  const folder = folderWith(files);
  return codesOf(new Workspace({ folders: [folder] }), folder, file);
}

describe("a project file", () => {
  before(loadParser);

  for (const [name, files] of Object.entries(CASES)) {
    it(`chooses by ${name}`, function () {
      const folder = folderWith(files);
      const main = path.join(folder, "src/m.bdy" in files ? "src/m.bdy" : "src/m.adb");
      for (const options of [{ files: [main] }, { folders: [folder] }]) {
        assert.deepEqual(textOfProgram(new Workspace(options), main).match(/right|wrong/g), ["right"]);
      }
      if (!process.env.GPRBUILD) return;
      this.timeout(60_000);
      execFileSync(process.env.GPRBUILD, ["-q", "top.gpr" in files ? "top.gpr" : "p.gpr"], { cwd: folder });
      assert.equal(execFileSync(path.join(folder, "m"), { encoding: "utf8" }), "right\n");
    });
  }

  it("takes an external from the environment", () => {
    const folder = folderWith({ ...VARIANTS, ...project(`Os := external ("THE_OS", "windows"); ${choice("Os")}`) });
    const options = { cwd: folder, env: { ...process.env, THE_OS: "linux" }, encoding: "utf8" } as const;
    assert.equal(spawnSync(process.execPath, [COMMAND, "run", "src/m.adb"], options).stdout, "right\n");
  });

  it("makes the files of its suffixes Ada files", () => {
    const folder = folderWith(CASES.Spec_Suffix);
    const { files } = new Workspace().filesUnder(path.join(folder, "src"));
    assert.deepEqual(
      files.map((file) => path.basename(file)),
      ["b.ads", "b.spc", "m.adb"],
    );
  });

  it("keeps the predefined unit when a copy of it is not among its sources", () => {
    const main = "with Interfaces; procedure M is X : Interfaces.Unsigned_8 := 0; begin null; end M;";
    const files = { "src/m.adb": main, "shadow/interfaces.ads": "package Interfaces is end Interfaces;" };
    assert.deepEqual(codesIn({ ...files, ...project('for Source_Dirs use ("src");') }), []);
    assert.deepEqual(codesIn({ ...files, ...project('for Source_Dirs use ("src", "shadow");') }), ["undeclared-name"]);
  });

  it("is survived when it is damaged or huge", () => {
    const whole = CASES["a list that grows in nested cases"]["p.gpr"];
    const cut = Array.from({ length: 40 }, (_, index) => whole.slice(0, index * 11));
    const doubling = `project P is A := ("src"); ${"A := A & A; ".repeat(60)} for Source_Dirs use A; end P;`;
    const cyclic = 'with "p"; project P extends "p" is end P;';
    for (const text of [...cut, doubling, cyclic, `project P is A := ${"(".repeat(200_000)}`]) {
      assert.deepEqual(codesIn({ "p.gpr": text, "src/m.adb": MAIN, "src/b.ads": variant("only") }), []);
    }
  });
});

describe("a unit whose variant cannot be known", () => {
  before(loadParser);

  const UNLIKE = { ...VARIANTS, "src/aaa/b.ads": "package B is end B;" };
  const UNDECIDED: Record<string, Files> = {
    "no project": {},
    "an external with no default": project(`${OS} Os : Os_Type := external ("NO_SUCH"); ${choice("Os")}`),
    "a missing imported project": project(choice("C.Os"), 'with "config/c";'),
    "a folder named by the target": project(`for Source_Dirs use ("src", "src/" & Project'Target);`),
    "one name twice under a **": project('for Source_Dirs use ("src/**");'),
  };
  for (const [name, files] of Object.entries(UNDECIDED)) {
    it(`is unknown with ${name}`, () => assert.deepEqual(codesIn({ ...UNLIKE, ...files }), ["missing-unit"]));
  }

  it("is unknown to a body that goes with another variant than its declaration does", () => {
    const files = {
      "g.ads": "package G is type T is null record; end G;",
      "g__unix.ads": "package G is type T is record Fd : Integer; end record; end G;",
      "g-c.ads": "package G.C is function F (X : T) return Integer; end G.C;",
      "g-c__unix.adb": "package body G.C is function F (X : T) return Integer is (X.Fd); end G.C;",
      "e.ads": "with G; package E is procedure P; end E;",
      "e__unix.adb": "package body E is procedure P is Y : G.T := (Fd => 1); begin null; end; end E;",
      "e-f__unix.ads": "package E.F is Y : G.T := (Fd => 1); end E.F;",
      "d.ads": "with G; package D is procedure P (X : G.T); end D;",
      "d__unix.adb": "with G; package body D is procedure P (X : G.T) is Y : G.T := (Fd => 1); begin null; end; end D;",
    };
    for (const body of ["g-c__unix.adb", "d__unix.adb", "e__unix.adb", "e-f__unix.ads"])
      assert.deepEqual(codesIn(files, body), ["missing-unit"]);
  });

  it("is said to have variants", () => {
    const main = path.join(folderWith(UNLIKE), "src/m.adb");
    const [{ message }] = checkFile(new Workspace({ folders: [path.dirname(main)] }), main);
    assert.match(message, /^B has variants \(aaa.b\.ads, right.b\.ads\)/);
  });

  it("is known to a file of one variant, by the order of the folders, and where all scenarios agree", () => {
    const undecided = { ...UNLIKE, ...UNDECIDED["an external with no default"] };
    assert.deepEqual(codesIn({ ...undecided, "src/right/m2.adb": MAIN }, "src/right/m2.adb"), []);
    const folder = folderWith(UNLIKE);
    const inOrder = (...names: string[]) => new Workspace({ folders: names.map((name) => `${folder}/src/${name}`) });
    assert.deepEqual(codesOf(inOrder("right", "aaa"), folder, "src/m.adb"), []);
    assert.deepEqual(codesOf(inOrder("aaa", "right"), folder, "src/m.adb"), ["undeclared-name"]);
    const agreed = `Os := external ("NO_SUCH"); ${choice("Os").replace('"src/aaa"', '"src/right", "src/aaa"')}`;
    assert.deepEqual(codesIn({ ...UNLIKE, ...project(agreed) }), []);
  });
});

describe("configuration pragmas", () => {
  before(loadParser);

  const RAVENSCAR = "pragma Profile (Ravenscar);";
  const DELAYING = "procedure M is begin delay 1.0; end M;";
  const IN_SRC = 'for Source_Dirs use ("src");';
  const GLOBAL = 'package Builder is for Global_Configuration_Pragmas use "main.adc"; end Builder;';
  const FILES = { "src/m.adb": DELAYING, "main.adc": RAVENSCAR };
  const VIOLATED = ["restriction-violated"];

  it("come from the files that the project names, and then not from gnat.adc", () => {
    const local = 'package Compiler is for Local_Configuration_Pragmas use "main.adc"; end Compiler;';
    const switches = 'package Compiler is for Default_Switches ("Ada") use ("-g", "-gnatec=main.adc"); end Compiler;';
    for (const each of [GLOBAL, local, switches])
      assert.deepEqual(codesIn({ ...FILES, ...project(IN_SRC + each) }), VIOLATED);
    assert.deepEqual(codesIn({ ...FILES, "gnat.adc": RAVENSCAR, ...project(IN_SRC) }), []);
  });

  it("lie beside the project whose package is renamed", () => {
    const shared = { "c/c.gpr": `abstract project C is ${GLOBAL} end C;`, "c/main.adc": RAVENSCAR };
    const renaming = project(`${IN_SRC} package Builder renames C.Builder;`, 'with "c/c";');
    assert.deepEqual(codesIn({ "src/m.adb": DELAYING, ...shared, ...renaming }), VIOLATED);
  });

  it("reach an imported project, unless another importer lacks them", () => {
    const files = { ...FILES, "src/lib.gpr": "project Lib is end Lib;", ...project(GLOBAL, 'with "src/lib";') };
    assert.deepEqual(codesIn(files), VIOLATED);
    assert.deepEqual(codesIn({ ...files, "q/q.gpr": 'with "../src/lib"; project Q is end Q;' }), []);
  });

  it("come from the gnat.adc of the current folder", function () {
    this.timeout(20_000);
    const cwd = folderWith({ "src/m.adb": DELAYING, "gnat.adc": RAVENSCAR });
    for (const words of [
      ["check", "src"],
      ["run", "src/m.adb"],
    ]) {
      const { stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], { cwd, encoding: "utf8" });
      assert.match(stdout + stderr, /No_Relative_Delay/);
    }
  });

  it("are read again when their file changes or goes", () => {
    const folder = folderWith({ ...FILES, ...project(IN_SRC + GLOBAL) });
    const workspace = new Workspace({ folders: [folder] });
    const pragmas = path.join(folder, "main.adc");
    for (const text of [RAVENSCAR, "", RAVENSCAR, undefined]) {
      if (text === undefined) rmSync(pragmas);
      else writeFileSync(pragmas, text);
      workspace.fileChanged(pragmas);
      assert.deepEqual(codesOf(workspace, folder, "src/m.adb"), text ? VIOLATED : []);
    }
  });
});
