import assert from "node:assert/strict";
import { adaBlocks, excerptOf, selectionOf } from "../../client/run/excerpts";

function blocksOf(...lines: string[]): string[] {
  const text = lines.join("\n");
  return adaBlocks(text).map(({ start, end }) => text.slice(start, end).trim());
}

describe("parts of a document", () => {
  it("are the Ada blocks of Markdown, however they are fenced", () => {
    assert.deepEqual(blocksOf("```ada", "A;", "```", "```c", "b;", "```", "  ~~~ Ada x", "  C;", "  ~~~"), [
      "A;",
      "C;",
    ]);
    assert.deepEqual(blocksOf("````md", "```ada", "A;", "```", "````"), []);
    assert.deepEqual(blocksOf("```ada\r", "A;\r", "```\r", "```ada", "B;"), ["A;", "B;"]);
  });

  it("keep their lines and columns", () => {
    assert.equal(excerptOf("ab\r\ncd X; ef", { start: 7, end: 9 }), "  \r\n   X;");
  });

  it("keep the context clause of their file, when they are a selection", () => {
    const text = "--  Top;\nwith A, -- first;\n B; use A;\nprocedure P is begin\nX;\nend;";
    const start = text.indexOf("X;");
    assert.equal(
      selectionOf(text, { start, end: start + 2 }),
      `--  Top;\nwith A, -- first;\n B; use A;\n${" ".repeat(20)}\nX;`,
    );
  });
});
