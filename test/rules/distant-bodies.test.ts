import assert from "node:assert/strict";
import path from "node:path";
import { checkFile } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import { textOf } from "../../server/src/syntax/source";
import { folderWith } from "../projects/support";
import { command } from "../support";

const SPEC = "package P is protected Box is procedure Put; entry Get; end Box; end P;";
const BOX = "protected body Box is procedure Put is begin null; end Put; end Box;";

function faultsOfSpec(files: Record<string, string>): string[] {
  const folder = folderWith({ "p.ads": SPEC, ...files });
  return checkFile(new Workspace({ folders: [folder] }), path.join(folder, "p.ads")).map(
    ({ at, message, fixes }) =>
      `${textOf(at)}: ${message}, in ${path.basename(fixes?.[0].edits[0].at.source.path ?? "")}`,
  );
}

describe("a declaration whose body lacks something", () => {
  before(loadParser);

  it("is told so, with a fix in that body", () => {
    assert.deepEqual(faultsOfSpec({ "p.adb": `package body P is ${BOX} end P;` }), [
      "Get: entry Box.Get has no body, in p.adb",
    ]);
    const separate = {
      "p.adb": "package body P is protected body Box is separate; end P;",
      "p-box.adb": `separate (P) ${BOX}`,
    };
    assert.deepEqual(faultsOfSpec(separate), ["Get: entry Box.Get has no body, in p-box.adb"]);
    assert.deepEqual(faultsOfSpec({ "p.adb": "package body P is end P;" }), [
      "Box: protected object Box has no body, in p.adb",
    ]);
  });

  it("is not told when the body is not there, or cannot be read", () => {
    assert.deepEqual(faultsOfSpec({}), []);
    assert.deepEqual(
      faultsOfSpec({ "p.adb": `package body P is ${BOX.replace("end Box", "entry Get when ) ( is end Box")} end P;` }),
      [],
    );
  });

  it("leaves it to the body when both are checked", () => {
    const folder = folderWith({ "p.ads": SPEC, "p.adb": `package body P is ${BOX} end P;` });
    const { diagnostics } = JSON.parse(command(["check", "--format", "json", folder]).stdout);
    assert.deepEqual(
      diagnostics.map(({ file }) => path.basename(file)),
      ["p.adb"],
    );
  });
});
