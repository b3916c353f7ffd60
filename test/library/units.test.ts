// Every file of the predefined library, derived ones included, is free of errors in our own front end.
import assert from "node:assert/strict";
import { errorsIn } from "../../server/src/rules";
import { placed } from "../../server/src/run/placed-diagnostic";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import { libraryFiles } from "./sources";

describe("the predefined library", () => {
  before(() => loadParser());

  it("is legal Ada", () => {
    const workspace = new Workspace({});
    const errors = libraryFiles.flatMap(({ name, path }) =>
      errorsIn(workspace, path).map((error) => `${name}:${placed(error).line}: ${error.message}`),
    );
    assert.deepEqual(errors, []);
  });
});
