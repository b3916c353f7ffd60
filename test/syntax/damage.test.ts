/** Seeded damage to the predefined library's sources: parsing never throws, and the tree stays well formed. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { forEachChild, loadParser, parse } from "../../server/src/syntax";
import type { Node } from "../../server/src/syntax/ast";
import { packagePath } from "../../server/src/host";
import { tokenize } from "../../server/src/syntax/recovery/lexer";
import { ParseTable } from "../../server/src/syntax/recovery/parse-table";
import { probe, Recognizer } from "../../server/src/syntax/recovery/recognizer";
import { lineOf, Source } from "../../server/src/syntax/source";
import { grammarModule } from "../../server/src/syntax/tree/parser";
import { messagesOf, parseText } from "./parsing";

const folder = packagePath("runtime/ada");
const names = readdirSync(folder).filter((name) => /\.ad[bs]$/.test(name));
const texts = names.map((name) => readFileSync(`${folder}/${name}`, "utf8"));
const anyText = fc.constantFrom(...texts.filter((text) => text.length < 8000));
const OPTIONS = { seed: 1, numRuns: 150 };

function assertNested(parent: Node): void {
  forEachChild(parent, (child) => {
    assert.ok(parent.start <= child.start && child.start <= child.end && child.end <= parent.end, child.kind);
    assertNested(child);
  });
}

describe("damaged text", () => {
  before(loadParser);

  it("starts from files with no error", () => assert.deepEqual(texts.flatMap(messagesOf), []));

  it("gives one message for a missing semicolon, on its line", () => {
    const property = fc.property(anyText, fc.nat(), (text, pick) => {
      const source = new Source("test.ads", text);
      const semicolons = tokenize(source).tokens.filter(({ type }) => type === ";");
      const { start, end } = semicolons[pick % semicolons.length];
      const { diagnostics } = parseText(`${text.slice(0, start)} ${text.slice(end)}`);
      assert.deepEqual(
        diagnostics.map(({ at }) => lineOf(at)),
        [source.position(start).line],
      );
    });
    fc.assert(property, OPTIONS);
  });

  it("gives a well-formed tree after cuts and pastes", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.nat(), fc.nat(40)), { minLength: 1, maxLength: 6 });
    const property = fc.property(anyText, edits, (original, list) => {
      const damaged = list.reduce((text, [place, cut, from, length]) => {
        const [at, copy] = [place % (text.length + 1), from % original.length];
        return text.slice(0, at) + original.slice(copy, copy + length) + text.slice(at + cut);
      }, original);
      const { units, diagnostics } = parseText(damaged);
      units.forEach(assertNested);
      assert.ok(diagnostics.every(({ code }) => code !== "input-limit"));
    });
    fc.assert(property, OPTIONS);
  });

  it("gives the same result after edits as when first opened", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", " ", "x", ";", "'", "--", "\n", '"')));
    let opened = 0;
    const summary = (path: string, text: string): string =>
      JSON.stringify(parse(new Source(path, text)), (key, value: unknown) => (key === "source" ? undefined : value));
    const property = fc.property(anyText, edits, (original, list) => {
      for (const [place, cut, typed] of list) {
        const at = place % original.length;
        const text = original.slice(0, at) + typed + original.slice(at + cut);
        assert.equal(summary("edited.ads", text), summary(`fresh${opened++}.ads`, text));
      }
    });
    fc.assert(property, { ...OPTIONS, numRuns: 40 });
  });

  it("can close whatever is open, in every state of the grammar", () => {
    const recognizer = new Recognizer(new ParseTable(grammarModule()), "");
    const seen = new Set<string>();
    const pending = [{ stack: recognizer.start, text: "" }];
    for (const { stack, text } of pending) {
      assert.ok(recognizer.closing(stack, 100).length < 100, text);
      for (const type of recognizer.table.tokenTypes) {
        const next = recognizer.step(stack, probe(type));
        const key = `${next?.state} ${next?.below?.state}`;
        if (next && !seen.has(key)) pending.push({ stack: next, text: `${text} ${type}` });
        seen.add(key);
      }
    }
  });
});
