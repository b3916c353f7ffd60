import assert from "node:assert/strict";
import path from "node:path";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import type { Files } from "./cases";
import { folderWith } from "./support";

function mainsOf(files: Files, file: string, hasFolder = true): string[] {
  const folder = folderWith(files);
  return new Workspace({ folders: hasFolder ? [folder] : [] })
    .mainsFor(path.join(folder, file))
    .map((main) => `${path.relative(folder, main.file)} ${main.name}${main.declared ? " declared" : ""}`);
}

const POST: Files = {
  "src/boxes.ads": "package Boxes is procedure Put; end Boxes;",
  "src/boxes.adb": "package body Boxes is procedure Put is separate; end Boxes;",
  "src/boxes-put.adb": "separate (Boxes) procedure Put is begin null; end Put;",
  "src/deliver.adb": "with Boxes; procedure Deliver is begin Boxes.Put; end Deliver;",
  "src/office.ads": "package Office is procedure Open; end Office;",
  "src/office.adb": "with Deliver; package body Office is procedure Open is begin Deliver; end Open; end Office;",
  "src/post.adb": "with Office; procedure Post is begin Office.Open; end Post;",
  "src/other.adb": "-- with Boxes;\nprocedure Other is begin null; end Other;",
  "src/unused.ads": "package Unused is end Unused;",
};

describe("the mains of a file", () => {
  before(loadParser);

  it("are those that need it, through bodies and subunits, with or without a workspace", () => {
    for (const file of ["src/boxes.ads", "src/boxes.adb", "src/boxes-put.adb"]) {
      for (const hasFolder of [true, false]) assert.deepEqual(mainsOf(POST, file, hasFolder), ["src/post.adb Post"]);
    }
    assert.deepEqual(mainsOf(POST, "src/other.adb"), ["src/other.adb Other"]);
    assert.deepEqual(mainsOf(POST, "src/unused.ads"), []);
  });

  it("leave out a program that has its own unit of that name", () => {
    const copy = Object.fromEntries(Object.entries(POST).map(([name, text]) => [`copy/${name}`, text]));
    assert.deepEqual(mainsOf({ ...POST, ...copy }, "src/boxes.adb"), ["src/post.adb Post"]);
  });

  it("start with the project's, which also serve a file that none needs", () => {
    const files = {
      ...POST,
      "tests/try.adb": "with Boxes; procedure Try is begin null; end Try;",
      "p.gpr": 'project P is for Source_Dirs use ("src", "tests"); for Main use ("try.adb", "other"); end P;',
    };
    assert.deepEqual(mainsOf(files, "src/boxes.adb"), ["tests/try.adb Try declared", "src/post.adb Post"]);
    assert.deepEqual(mainsOf(files, "src/unused.ads"), ["src/other.adb Other declared", "tests/try.adb Try declared"]);
  });
});
