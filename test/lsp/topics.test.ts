/** The Ada that the editor itself offers: the examples in its hovers and walkthrough, and its snippets. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { adaBlocks } from "../../client/run/excerpts";
import snippets from "../../grammars/snippets.json";
import { Run } from "../../runtime/src/kernel";
import { ASPECTS } from "../../server/src/lsp/hover/topics/aspects";
import { ATTRIBUTES } from "../../server/src/lsp/hover/topics/attributes";
import { CONSTRUCTS } from "../../server/src/lsp/hover/topics/constructs";
import { PRAGMAS } from "../../server/src/lsp/hover/topics/pragmas";
import { compile } from "../../server/src/run/compile";
import { loadParser, parse } from "../../server/src/syntax";
import { Source } from "../../server/src/syntax/source";

function assertRunsCleanly(text: string): void {
  const path = "untitled:example";
  const { program } = compile({ files: [path], buffers: [{ path, text }] }, { races: false });
  const run = new Run(
    program,
    { write: () => undefined, read: () => null, report: (finding) => findings.push(finding.message) },
    {},
  );
  const findings: string[] = [];
  let progress = run.advance();
  while (progress.kind !== "finished") progress = run.advance();
  assert.deepEqual([progress.outcome, findings], [{ kind: "completed", exitStatus: 0 }, []]);
}

/** As it stands when every placeholder keeps its default. */
function expanded(body: string[]): string {
  const defaults = new Map<string, string>();
  return body
    .join("\n")
    .replace(/\$\{(\d):([^}]*)\}|\$(\d)/g, (_, number: string, text?: string, repeated?: string) => {
      if (text !== undefined) defaults.set(number, text);
      return text ?? defaults.get(repeated ?? "") ?? "";
    });
}

describe("the editor's own Ada", () => {
  before(loadParser);

  for (const [kind, table] of Object.entries({
    attribute: ATTRIBUTES,
    aspect: ASPECTS,
    pragma: PRAGMAS,
    construct: CONSTRUCTS,
  })) {
    for (const { name, example } of table.values())
      it(`runs the example of the ${kind} ${name}`, () => assertRunsCleanly(example));
  }

  it("runs the example of the walkthrough", () => {
    const page = readFileSync("client/walkthrough/write.md", "utf8");
    const [{ start, end }] = adaBlocks(page);
    assertRunsCleanly(page.slice(start, end));
  });

  for (const { word, body } of Object.values(snippets)) {
    it(`parses the snippet ${word}`, () => {
      const text = word === "entry" ? `protected body P is\n${expanded(body)}\nend P;` : expanded(body);
      assert.deepEqual(
        parse(new Source("snippet.adb", text)).diagnostics.map(({ message }) => message),
        [],
      );
    });
  }
});
