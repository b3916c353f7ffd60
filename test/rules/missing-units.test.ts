import assert from "node:assert/strict";
import { checkFile } from "../../server/src/rules";
import { pathOf, workspaceOf } from "./check";

/** Of the first file. */
function said(files: Record<string, string>) {
  const diagnostics = checkFile(workspaceOf(files), pathOf(Object.keys(files)[0]));
  return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

const SWAP = "procedure Swap (A, B : in out Item) is C : Item := A; begin A := B; B := Copy (C); end Swap;";

describe("a subprogram body whose generic declaration is missing", () => {
  it("gives one hint when its profile names a formal", () => {
    assert.deepEqual(said({ "swap.adb": SWAP }), ["hint missing-unit"]);
  });

  it("gives warnings when only its statements do", () => {
    const text = "function Twice (N : Integer) return Integer is begin return Successor (N); end Twice;";
    assert.deepEqual(said({ "twice.adb": text }), ["hint missing-unit", "warning undeclared-name"]);
  });

  it("can be instantiated", () => {
    const main = "with Swap; procedure Main is procedure S is new Swap (Integer); begin S (1); end Main;";
    assert.deepEqual(said({ "main.adb": main, "swap.adb": SWAP }), ["hint missing-unit"]);
  });

  it("is not assumed of a main subprogram, nor for a misspelling", () => {
    assert.deepEqual(said({ "main.adb": "procedure Main is begin Work; end Main;" }), ["error undeclared-name"]);
    assert.deepEqual(said({ "show.adb": "procedure Show (N : Intger) is begin null; end Show;" }), [
      "error undeclared-name",
    ]);
  });
});

describe("a missing child unit", () => {
  it("is not taken for the child of a procedure that has its parent's name", () => {
    const files = {
      "main.adb": "with Simple.Types; procedure Main is X : Simple.Types.Item; begin null; end Main;",
      "simple.adb": "procedure Simple is begin null; end Simple;",
    };
    assert.deepEqual(said(files), ["hint missing-unit"]);
  });
});
