/** Half-typed code is the normal input: the examples, with tokens cut, deleted and swapped by a seeded generator. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import * as lsp from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { sessionFor, type Session } from "./session";

const SEED = Number(process.env.MUTATION_SEED ?? 2022);
const SERIES = Number(process.env.MUTATION_SERIES ?? 4);
const AT_CURSOR = [
  "hover",
  "definition",
  "references",
  "implementation",
  "completion",
  "signatureHelp",
  "prepareCallHierarchy",
];
const ON_FILE = ["documentSymbol", "foldingRange", "semanticTokens/full", "codeLens"];

const mutations = fc.record({
  kind: fc.constantFrom("cut", "delete", "swap", "truncate"),
  first: fc.nat(),
  second: fc.nat(),
});
type Mutation = typeof mutations extends fc.Arbitrary<infer Value> ? Value : never;

function editsFor({ kind, first, second }: Mutation, document: TextDocument): lsp.TextEdit[] {
  const text = document.getText();
  const tokens = [...text.matchAll(/--.*|"[^"\n]*"|\w+|\S/g)].filter(([token]) => !token.startsWith("--"));
  if (tokens.length === 0) return [lsp.TextEdit.insert(document.positionAt(0), "task")];
  const [one, other] = [tokens[first % tokens.length], tokens[second % tokens.length]];
  const replacing = ({ index, 0: token }: RegExpExecArray, newText: string, end = index + token.length): lsp.TextEdit =>
    lsp.TextEdit.replace({ start: document.positionAt(index), end: document.positionAt(end) }, newText);
  if (kind === "swap" && one !== other) return [replacing(one, other[0]), replacing(other, one[0])];
  if (kind === "truncate") return [replacing(one, "", text.length)];
  return [replacing(one, kind === "cut" ? one[0].slice(0, one[0].length >> 1) : "")];
}

async function askEverything(session: Session, uri: string, position: lsp.Position): Promise<void> {
  const range = { start: position, end: position };
  const params = { textDocument: { uri }, position, range, context: { includeDeclaration: true, diagnostics: [] } };
  for (const request of [...AT_CURSOR, ...ON_FILE, "codeAction"])
    await session.connection.sendRequest(`textDocument/${request}`, params);
}

describe("the language server on mutated examples", () => {
  const edited = sessionFor({}, [], { codeLens: true });
  const fresh = sessionFor();
  let opened = 0;

  for (const [index, example] of readdirSync("examples")
    .filter((file) => file.endsWith(".adb"))
    .entries()) {
    it(`never fails on ${example}, and ends with the diagnostics of a fresh open`, async () => {
      const series = fc.noBias(fc.array(mutations, { minLength: 5, maxLength: 5 }));
      for (const steps of fc.sample(series, { seed: SEED + index, numRuns: SERIES })) {
        const name = `untitled:${opened++}`;
        let diagnostics = await edited().open(name, readFileSync(`examples/${example}`, "utf8"));
        for (const step of steps) {
          const edits = editsFor(step, edited().document(name));
          diagnostics = await edited().edit(name, edits);
          await askEverything(edited(), name, edits[0].range.start);
        }
        const text = edited().document(name).getText();
        assert.deepEqual(diagnostics, await fresh().open(name, text), text);
        assert.doesNotMatch(JSON.stringify(diagnostics), /internal-error/, text);
        await Promise.all([edited().close(name), fresh().close(name)]);
      }
    });
  }

  it("answers every request in blocks nested 450 deep", async () => {
    const text = `procedure Deep is X : Integer; begin\n${"begin\n".repeat(450)}X := 1;\n${"end;\n".repeat(450)}end Deep;`;
    assert.deepEqual(await edited().open("untitled:deep", text), []);
    await askEverything(edited(), "untitled:deep", { line: 451, character: 0 });
  });
});
