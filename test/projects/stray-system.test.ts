import assert from "node:assert/strict";
import { Workspace } from "../../server/src/semantics";
import "../rules/check";
import { codesOf, folderWith } from "./support";

describe("a system.ads elsewhere in the workspace", () => {
  const files = {
    "src/main.adb": "with System; procedure Main is A : System.Address; begin null; end Main;",
    "tests/stub/system.ads": "package System is end System;",
  };
  const codesAmong = (more: Record<string, string>) => {
    const folder = folderWith({ ...files, ...more });
    return codesOf(new Workspace({ folders: [folder] }), folder, "src/main.adb");
  };

  it("is not taken when it stands alone", () => assert.deepEqual(codesAmong({}), []));

  it("is taken with a run-time library around it", () =>
    assert.deepEqual(codesAmong({ "tests/stub/ada.ads": "package Ada is end Ada;" }), ["undeclared-name"]));
});
