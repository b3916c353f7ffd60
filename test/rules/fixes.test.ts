import assert from "node:assert/strict";
import { applyFix } from "../syntax/parsing";
import { diagnose } from "./check";
import { FIX_CASES } from "./fix-cases";

describe("quick fixes", () => {
  for (const { title, wrong, written } of FIX_CASES) {
    for (const newline of ["\n", "\r\n"]) {
      it(`${title}, with ${JSON.stringify(newline)}`, () => {
        const text = wrong.replaceAll("\n", newline);
        const fixes = diagnose(text).flatMap(({ fixes = [] }) => fixes);
        assert.deepEqual(
          fixes.map((fix) => fix.title),
          [title],
        );
        const fixed = applyFix(text, fixes[0]);
        assert.ok(fixed.includes(written.replaceAll("\n", newline)), fixed);
        assert.deepEqual(
          diagnose(fixed).map(({ message }) => message),
          [],
          fixed,
        );
      });
    }
  }
});
