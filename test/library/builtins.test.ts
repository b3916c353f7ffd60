// The External_Names of runtime/ada and the table of built-in bodies must match. Codegen owns the names with no dot.
import assert from "node:assert/strict";
import { builtins } from "../../runtime/src/library";
import { libraryFiles } from "./sources";

const declarations = libraryFiles.flatMap(({ name, text }) =>
  [
    ...text
      .replace(/--.*/g, "")
      .matchAll(
        /\b(?:function|procedure) ((?:(?!\bwith\b|\bis\b|\b(?:function|procedure) )[^])*)with Import, Convention => Intrinsic, External_Name => "(\w+\.\w+)"/g,
      ),
  ].map(([, profile, key]) => ({ name, profile, key })),
);

describe("built-in bodies", () => {
  it("exist for every External_Name", () => {
    assert.deepEqual(
      declarations.filter(({ key }) => !builtins.has(key)),
      [],
    );
  });

  it("are each named by some declaration", () => {
    const named = new Set(declarations.map(({ key }) => key));
    assert.deepEqual(
      [...builtins.keys()].filter((key) => !named.has(key)),
      [],
    );
  });

  it("take only `in` parameters", () => {
    assert.deepEqual(
      declarations.filter(({ profile }) => /\bout\b/.test(profile)),
      [],
    );
  });
});
