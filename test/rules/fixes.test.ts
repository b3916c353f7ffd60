import assert from "node:assert/strict";
import type { Fix } from "../../server/src/syntax/diagnostic";
import { diagnose } from "./check";
import { FIX_CASES } from "./fix-cases";

function apply(text: string, { edits }: Fix): string {
  return edits
    .toSorted((a, b) => b.at.start - a.at.start)
    .reduce((edited, { at, text: inserted }) => edited.slice(0, at.start) + inserted + edited.slice(at.end), text);
}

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
        const fixed = apply(text, fixes[0]);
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
