/** GPRbuild refuses each of the wrong project files here, and accepts the right one. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import * as lsp from "vscode-languageserver/node";
import { Workspace } from "../../server/src/semantics";
import { lineOf } from "../../server/src/syntax/source";
import { inSession, Session } from "../lsp/session";
import type { Files } from "./cases";
import { folderWith } from "./support";

const SOURCES = {
  "src/main.adb": "with Tool; procedure Main is begin Tool; end Main;",
  "lib/tool.adb": "procedure Tool is begin null; end Tool;",
};

const RIGHT = `with "base";
project App is
   type Mode_Type is ("debug", "fast");
   Mode : Mode_Type := external ("MODE", "debug");
   Dirs := ("src") & "lib";
   for Source_Dirs use Dirs & ();
   for Main use ("main.adb"); -- "
   Home := project'Project_Dir & Base.Word & Mode;
   package Naming is
      for Body ("Tool") use "tool.adb";
      for Dot_Replacement use %-%;
   end Naming;
   package Compiler extends Base.Compiler is
      case Mode is
         when "debug" | "fast" => for Switches (others) use Base.Compiler.Flags & Base.Compiler'Default_Switches ("Ada");
         when others => null;
      end case;
   end Compiler;
   package Binder renames Base.Binder;
end App;
`;

const BASE = `abstract project Base is
   Word := "a""b";
   package Compiler is Flags := ("-g"); for Default_Switches ("Ada") use Flags; end Compiler;
   package Binder is end Binder;
end Base;
`;

const WRONG: readonly [declarations: string, message: string][] = [
  ['for Source_Dirs use ("src")', 'expected ";" after ")", but found "end"'],
  ['for Source_Dirs ("src");', 'expected "use" after ")", but found ";"'],
  ['Source_Dirs use ("src");', 'expected "for" before "Source_Dirs"'],
  ['for Source_Dirs use ("src" "lib");', 'expected "," or ")" after "src", but found "lib"'],
  ['for Source_Dirs use ("src",);', 'expected a string, a list or a name, but found ")"'],
  ['for Source_Dirs use ("src);', "this string has no closing quote on its line"],
  ["for Source_Dirs use ('src');", "a string needs double quotes"],
  ["for Source_Dirs use (“src”);", "a string needs plain double quotes, not “"],
  ["for Source_Dirs use (src);", "there is no variable src before this point"],
  ['for Source_Dirs use "src";', "Source_Dirs takes a list, and this is a string"],
  ['for Object_Dir use ("src");', "Object_Dir takes one string, and this is a list"],
  ['for Source_Dir use ("src");', "a project has no attribute Source_Dir"],
  ['for Source_Dirs use ("src", "sorce/**");', 'the source folder "sorce/**" does not exist'],
  ['X := "a" & ("b");', "a list cannot be joined to a string"],
  ["X := Base.Word;", "there is no variable Base.Word before this point"],
  ['X = "a";', 'expected ":=" after "X", but found "="'],
  ['X : T := "a";', "there is no type T before this point"],
  ['type T is ("a"); X : T := "b";', '"b" is not a value of type T'],
  ['type T is ("a"); X : T := "a"; case X is when "A" => null; end case;', '"A" is not a value of type T'],
  ['type T is ("a"); X : T := "a"; case X is when "a" => null;', 'a case construction must end with "end case;"'],
  ["package Compiler is end Binder;", 'package Compiler must end with "end Compiler;"'],
  ["package Binder is end Binder; package Binder is end Binder;", "package Binder is declared twice"],
  ['with "base";', 'a with clause must come before "project"'],
];

const projectWith = (declarations: string): string => `project App is\n   ${declarations}\nend App;\n`;

function mistakesOf(files: Files, file = "app.gpr"): string[] {
  const folder = folderWith({ ...SOURCES, ...files });
  const found = new Workspace({ folders: [folder] }).mistakesInProjectsOf([path.join(folder, file)]);
  return found.map(({ at, message }) => `${path.basename(at.source.path)}:${lineOf(at)} ${message}`);
}

function command(folder: string, ...words: string[]) {
  return spawnSync(process.execPath, [path.resolve("dist/ada-tasking.js"), ...words], {
    cwd: folder,
    encoding: "utf8",
  });
}

describe("a mistake in a project file", () => {
  for (const [declarations, message] of WRONG) {
    it(`is told in ${declarations}`, () => {
      const messages = mistakesOf({ "app.gpr": projectWith(declarations) }).map((each) => each.replace(/^\S+ /, ""));
      assert.deepEqual(messages, [message]);
    });
  }

  it("is not seen where there is none, or only under some scenario", () => {
    assert.deepEqual(mistakesOf({ "app.gpr": RIGHT, "base.gpr": BASE }, "src/main.adb"), []);
    const sometimes = `type T is ("a", "b"); X : T := external ("X", "none");
      case X is when "a" => for Source_Dirs use ("gone"); when "b" => null; end case;`;
    assert.deepEqual(mistakesOf({ "app.gpr": projectWith(sometimes) }), []);
    const made = 'for Source_Dirs use ("src", "gen"); for Object_Dir use "gen/obj"; X := "caf["E9"]";';
    assert.deepEqual(mistakesOf({ "app.gpr": projectWith(made) }), []);
  });

  it("is found in an imported project, from a source file", () => {
    const files = { "app.gpr": RIGHT, "base.gpr": BASE.replace("end Base;", "end Bass;") };
    assert.deepEqual(mistakesOf(files, "src/main.adb"), ['base.gpr:5 project Base must end with "end Base;"']);
  });

  it("is no fault of ours when the file is empty or nested without end", () => {
    assert.deepEqual(mistakesOf({ "app.gpr": "" }), ['app.gpr:1 expected "project", but the file ends']);
    assert.match(mistakesOf({ "app.gpr": projectWith(`X := ${"(".repeat(200_000)}`) })[0], /nested too deeply/);
  });

  it("is a warning of check, and explains the unit that a run misses", () => {
    const folder = folderWith({ ...SOURCES, "app.gpr": projectWith('for Source_Dirs use ("src", "libs");') });
    const told = /app\.gpr:2:32: warning: the source folder "libs" does not exist/;
    for (const given of [".", "src/main.adb", "app.gpr"]) {
      const { status, stdout } = command(folder, "check", given);
      assert.match(stdout, told);
      assert.equal(status, 0);
    }
    assert.match(command(folder, "check", "app.gpr").stdout, /main\.adb:1:6/);
    assert.doesNotMatch(command(folder, "check", "--severity", "project-file=off", ".").stdout, told);
    assert.match(command(folder, "run", "src/main.adb").stderr, told);
  });

  it("is shown in the editor until it is mended", () =>
    inSession(Session.start({ ...SOURCES, "app.gpr": projectWith("for Main use 1;") }), async (session) => {
      const lists: string[][] = [];
      await session.diagnosticsAfter(
        "app.gpr",
        () => session.open("src/main.adb"),
        (found) => lists.push(found.map(({ code }) => String(code))) > 0,
      );
      assert.deepEqual(lists, [["project-file"]]);
      session.write({ "app.gpr": projectWith('for Source_Dirs use ("src", "lib");') });
      const changes = [{ uri: session.uri("app.gpr"), type: lsp.FileChangeType.Changed }];
      const tell = () => session.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes });
      assert.deepEqual(await session.diagnosticsAfter("app.gpr", tell), []);
    }));
});
