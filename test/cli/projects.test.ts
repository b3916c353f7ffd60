/** How units are found in a folder that has no project file, or several variants of a unit. */
import assert from "node:assert/strict";
import { command, write } from "../support";

let count = 0;

function project(files: Record<string, string>): string {
  const folder = `project-${++count}`;
  for (const [name, text] of Object.entries(files)) write(`${folder}/${name}`, text);
  return folder;
}

function codesIn(folder: string): string[] {
  const { diagnostics } = JSON.parse(command(["check", "--format", "json", folder]).stdout);
  return diagnostics.map(({ file, code }) => `${file.slice(folder.length + 1)} ${code}`);
}

function outputOf(folder: string, main: string): string {
  const { stdout, stderr } = command(["run", "-I", folder, `${folder}/${main}`]);
  return stdout + stderr;
}

const MAIN = "with Ada.Text_IO, Board; procedure Main is begin Ada.Text_IO.Put (Board.Name); end Main;";

/** Each variant's body needs a constant that only its own declaration has. */
function board(name: string, stem: string): Record<string, string> {
  return {
    [`${stem}.ads`]: `package Board is On_${name} : constant String := "${name}"; function Name return String; end Board;`,
    [`${stem}.adb`]: `package body Board is function Name return String is (On_${name}); end Board;`,
  };
}

describe("finding units", () => {
  it("goes by what a file holds, whatever its name", () => {
    const folder = project({ "main.adb": MAIN, ...board("pico", "deep/down/anything") });
    assert.deepEqual(codesIn(folder), []);
    assert.equal(outputOf(folder, "main.adb"), "pico\n");
  });

  it("takes the nearest variant, and keeps each body with its own declaration", () => {
    const folder = project({
      "pico/src/main.adb": MAIN,
      ...board("nano", "nano/board"),
      ...board("pico", "pico/board"),
    });
    assert.deepEqual(codesIn(folder), []);
    assert.equal(outputOf(folder, "pico/src/main.adb"), "pico\n");
  });

  it("follows the Source_Dirs of a project and of those that it imports, before nearness", () => {
    const folder = project({
      "app/src/main.adb": MAIN,
      "app/app.gpr": 'with "../boards/nano.gpr"; project App is for Source_Dirs use ("src"); end App;',
      "boards/nano.gpr": 'project Nano is Root := "nano"; for Source_Dirs use (Root & "/**"); end Nano;',
      ...board("pico", "app/old/board"),
      ...board("nano", "boards/nano/lib/board"),
    });
    assert.deepEqual(codesIn(folder), []);
    assert.equal(outputOf(folder, "app/src/main.adb"), "nano\n");
  });

  it("keeps apart the variants that share a folder", () => {
    const variants = { ...board("plain", "board"), ...board("unix", "board__unix"), ...board("win", "board__win") };
    const folder = project({ "main.adb": MAIN, "main__win.adb": MAIN, ...variants });
    assert.deepEqual(codesIn(folder), []);
    assert.deepEqual([outputOf(folder, "main.adb"), outputOf(folder, "main__win.adb")], ["plain\n", "win\n"]);
  });

  it("prefers the workspace's own unit to the predefined one", () => {
    const folder = project({
      "main.adb": `with Ada.Text_IO, Ada.Interrupts.Names;
        procedure Main is N : Integer := Ada.Interrupts.Names.Timer_7; begin Ada.Text_IO.Put (N'Image); end;`,
      "a-intnam.ads": "package Ada.Interrupts.Names is Timer_7 : constant := 7; end Ada.Interrupts.Names;",
    });
    assert.deepEqual(codesIn(folder), []);
    assert.equal(outputOf(folder, "main.adb"), " 7\n");
  });

  it("gives one hint for a missing unit, and one note for a file for gnatprep", () => {
    const folder = project({
      "main.adb": MAIN,
      "sizes.ads": "package Sizes is\n#if Small then\nN : Integer := $Count;\n#else\nN : Float;\n#end if;\nend Sizes;",
    });
    assert.deepEqual(codesIn(folder), ["main.adb missing-unit", "sizes.ads preprocessor-line"]);
  });
});
