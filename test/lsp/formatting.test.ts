import assert from "node:assert/strict";
import path from "node:path";
import fc from "fast-check";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { sessionFor } from "./session";
import { LAYOUTS, programsIn, unindented } from "./typed-programs";

const PROGRAMS = programsIn(path.join(__dirname, "../../examples"));
const SPACES = { tabSize: 3, insertSpaces: true };

describe("formatting", () => {
  const session = sessionFor({}, [], { diagnostics: { delay: 3_600_000 } });
  const uri = "untitled:formatted";
  let version = 0;
  before(() => session().open(uri, ""));

  async function after(method: string, text: string, params: object = {}): Promise<string> {
    const { connection } = session();
    const change = { textDocument: { uri, version: ++version }, contentChanges: [{ text }] };
    await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, change);
    const request = { textDocument: { uri }, options: SPACES, ...params };
    const edits = await connection.sendRequest<lsp.TextEdit[]>(`textDocument/${method}`, request);
    return TextDocument.applyEdits(TextDocument.create(uri, "ada", 0, text), edits);
  }

  const formatted = (text: string, options?: object) => after("formatting", text, options && { options });

  /** The `|` is the cursor. */
  function afterKey(marked: string): Promise<string> {
    const [text, offset] = [marked.replace("|", ""), marked.indexOf("|")];
    const position = TextDocument.create(uri, "ada", 0, text).positionAt(offset);
    return after("onTypeFormatting", text, { position, ch: text[offset - 1] });
  }

  for (const [name, text] of Object.entries(PROGRAMS)) {
    it(`leaves ${name} as it is, and gives it back from text with no indentation`, async () => {
      assert.equal(await formatted(text), text);
      assert.equal(await formatted(unindented(text)), text);
    });

    it(`gives ${name} back when it is typed with no leading blanks`, async () => {
      let typed = "";
      for (const keys of unindented(text).split(/(?<=[\n;])/)) typed = await afterKey(`${typed}${keys}|`);
      assert.equal(typed, text);
    });
  }

  it("follows the tab size, tabs and line ends", async () => {
    const text = "procedure P is\r\nbegin\r\nloop\r\nnull;\r\nend loop;\r\nend P;\r\n";
    const expected = (step: string) =>
      text.replace(/^(loop|end loop)/gm, `${step}$1`).replace("null", `${step}${step}null`);
    assert.equal(await formatted(text, { tabSize: 4, insertSpaces: true }), expected("    "));
    assert.equal(await formatted(text, { tabSize: 8, insertSpaces: false }), expected("\t"));
    assert.equal(await formatted(text, { tabSize: -1, insertSpaces: true }), expected("   "));
  });

  it("corrects an editor that took continuation lines for levels", async () => {
    assert.equal(await formatted(LAYOUTS, { tabSize: 2, insertSpaces: true, isGuessed: true }), LAYOUTS);
    const narrow = "procedure P is\nbegin\n  null;\nend P;\n";
    assert.equal(await formatted(narrow, { tabSize: 2, insertSpaces: true, isGuessed: true }), narrow);
  });

  it("moves an aligned table with its statement, and mends a line that is aligned with nothing", async () => {
    const table = ["T := (  1,   2,", "       10,  20,", "      100, 200);"];
    const program = (lines: string[]) => `begin\n${lines.join("\n")}\nend;\n`;
    assert.equal(await formatted(program(table.map((line) => ` ${line}`))), program(table.map((line) => `   ${line}`)));
    assert.equal(
      await formatted(program(["   Put (A,", `${" ".repeat(30)}B);`])),
      program(["   Put (A,", "        B);"]),
    );
  });

  it("keeps a comment with the code that it stood with", async () => {
    const text =
      "begin\n if A then\n   B;  --  one\n       --  two\n   --  after\n --  otherwise\n else\n   C;\n end if;\nend;";
    const expected =
      "begin\n   if A then\n      B;  --  one\n          --  two\n      --  after\n   --  otherwise\n   else\n      C;\n   end if;\nend;";
    assert.equal(await formatted(text), expected);
  });

  it("indents only the selection, from the lines around it", async () => {
    const text = "procedure P is\n  begin\nloop\nnull;\nend loop;\nend P;\n";
    const range = lsp.Range.create(3, 0, 4, 0);
    assert.equal(await after("rangeFormatting", text, { range }), text.replace("null", "   null"));
  });

  it("indents half-typed code", async () => {
    const text =
      "procedure P is\n   X : Integer :=\nbegin\n   if X > 0 then\n      Put (X\n   end if;\n   loop\n      X := 1;\n";
    assert.equal(await formatted(unindented(text)), text);
  });

  it("indents a new line in the middle of a file, after a mistake and inside parentheses", async () => {
    const around = (lines: string) => `procedure P is\n   X : ;\nbegin\n${lines}\n   null;\nend P;\n`;
    assert.equal(await afterKey(around("   if A then\n|")), around("   if A then\n      "));
    assert.equal(await afterKey(around("   Put (A,\n|)")), around("   Put (A,\n        )"));
  });

  it("makes up for the answers that the editor dropped", async () => {
    await afterKey("case A is\n|");
    const typed = await afterKey("case A is\nwhen 1 =>\nB;\nwhen 2 =>\nC;\nend case;|");
    assert.equal(typed, "case A is\n   when 1 =>\n      B;\n   when 2 =>\n      C;\nend case;");
  });

  it("does not take the editor's own indentation of a new line for the author's", async () => {
    await afterKey("procedure P\n  (A : T;\n|");
    assert.equal(await afterKey("procedure P\n  (A : T;\n  B : T);|"), "procedure P\n  (A : T;\n   B : T);");
  });

  it("changes only indentation, and nothing in a second run, whatever is cut out or shifted", async () => {
    const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(40)), { maxLength: 3 });
    const shifts = fc.array(fc.nat(12), { minLength: 1, maxLength: 20 });
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.values(PROGRAMS)),
      cuts,
      shifts,
      async (whole, spans, widths) => {
        const cut = spans.reduce(
          (text, [at, length]) => text.slice(0, at % text.length) + text.slice((at % text.length) + length),
          whole,
        );
        const lines = cut
          .split("\n")
          .map((line, index) => (index % 3 ? line : " ".repeat(widths[index % widths.length]) + line.trimStart()));
        const once = await formatted(lines.join("\n"));
        assert.equal(unindented(once), unindented(cut));
        assert.equal(await formatted(once), once);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
