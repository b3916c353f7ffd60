import assert from "node:assert/strict";
import { checkFile, mayBlock } from "../../server/src/rules";
import { lineOf } from "../../server/src/syntax/source";
import { diagnose, pathOf, workspaceOf } from "./check";

const FILES = {
  "link.ads": "package Link is\n procedure Send;\n procedure Drop;\n procedure Far with Import;\nend Link;",
  "link.adb": `package body Link is
    procedure Back_Off is begin
      delay 1.0; end Back_Off;
    procedure Send is begin Back_Off; end Send;
    procedure Drop is null;
  end Link;`,
  "log.ads": "package Log is protected Lines is procedure Add; end Lines; end Log;",
  "log.adb": `with Link; package body Log is
    protected body Lines is procedure Add is begin Link.Send; end Add; end Lines;
  end Log;`,
};

describe("call chains", () => {
  it("shows the chain through another file", () => {
    const [warning, ...others] = checkFile(workspaceOf(FILES), pathOf("log.adb"));
    assert.deepEqual(others, []);
    assert.equal(warning.message, "Link.Send may block inside protected procedure Lines.Add");
    assert.equal(
      warning.notes?.[0],
      "Link.Send calls Link.Back_Off (link.adb:4), which runs a delay statement (link.adb:3)",
    );
    assert.deepEqual(
      warning.related?.map(({ at }) => lineOf(at)),
      [4, 3],
    );
  });

  it("follows edits to the other file", () => {
    const workspace = workspaceOf(FILES);
    const counts = ["delay 1.0", "null", "delay 2.0"].map((statement) => {
      workspace.setBuffer(pathOf("link.adb"), FILES["link.adb"].replace("delay 1.0", statement));
      return checkFile(workspace, pathOf("log.adb")).length;
    });
    assert.deepEqual(counts, [1, 0, 1]);
  });

  it("tells whether a subprogram may block", () => {
    const workspace = workspaceOf(FILES);
    const subprograms = workspace
      .analyze(pathOf("link.ads"))
      .references.map(({ entity }) => entity)
      .filter((entity) => entity.kind === "subprogram");
    assert.deepEqual(
      subprograms.map((each) => mayBlock(workspace, each).kind),
      ["blocks", "never", "unknown"],
    );
  });

  it("follows a chain 10,000 calls deep, and shortens it", () => {
    const links = Array.from({ length: 10_000 }, (_, n) => `procedure P${n + 1} is begin P${n}; end;`);
    const [warning] = diagnose(`procedure Main is
      procedure P0 is begin delay 1.0; end;
      ${links.join("\n")}
      protected Lock is procedure Hold; end Lock;
      protected body Lock is procedure Hold is begin P10000; end Hold; end Lock;
    begin null; end Main;`);
    assert.match(warning.notes?.[0] ?? "", /after 9993 more calls .* runs a delay statement \(test.ada:2\)$/);
  });
});
