/** Files as people have them: encodings, limits, comments, and the scan for units. */
import assert from "node:assert/strict";
import { commentFor, decode, loadParser, MAX_FILE_BYTES, MAX_NESTING, scanUnits } from "../../server/src/syntax";
import { Source } from "../../server/src/syntax/source";
import { messagesOf, parseText } from "./parsing";

const TEXT = 'Put ("é€");';
const utf16 = (): Buffer => Buffer.from(`\ufeff${TEXT}`, "utf16le");
const ENCODINGS: Record<string, Buffer> = {
  "UTF-8": Buffer.from(TEXT),
  "UTF-8 with a BOM": Buffer.from(`\ufeff${TEXT}`),
  "UTF-16, little-endian": utf16(),
  "UTF-16, big-endian": utf16().swap16(),
  "Windows-1252": Buffer.from('Put ("\xe9\x80");', "latin1"),
};

describe("decoding", () => {
  for (const [name, bytes] of Object.entries(ENCODINGS))
    it(name, () => assert.equal((decode(bytes) as { text?: string }).text, TEXT));
  it("refuses a binary file", () => assert.match(decode(Buffer.from("\x7fELF\x02\x01\x01\0\0\0")).problem!, /binary/));
  it("refuses a huge file", () => assert.match(decode(Buffer.alloc(MAX_FILE_BYTES + 1)).problem!, /limit.*16 MB/));
});

describe("layout", () => {
  before(loadParser);
  const lines = ["procedure P is -- 😀", "begin", "\tX :=;", "end P;"];
  const layouts: Record<string, string> = {
    CRLF: lines.join("\r\n"),
    CR: lines.join("\r"),
    "form feeds and Ctrl-Z": `\f${lines.join("\n")}\n\f\n\x1a`,
    "a BOM left in the buffer": `\ufeff${lines.join("\n")}`,
  };
  for (const [name, text] of Object.entries(layouts)) {
    it(name, () => {
      const { diagnostics, source } = parseText(text);
      assert.deepEqual(
        diagnostics.map(({ at }) => source.position(at.start)),
        [{ line: 3, column: 4 }],
      );
      assert.deepEqual(messagesOf(text.replace(":=", ":= 1")), []);
    });
  }
});

describe("limits", () => {
  before(loadParser);
  const nestings: Record<string, (depth: number) => string> = {
    parentheses: (depth) => `X := ${"(".repeat(depth)}1${")".repeat(depth)};`,
    "if statements": (depth) => `${"if A then\n".repeat(depth)}null;${"end if;\n".repeat(depth)}`,
    "select statements": (depth) => `${"select E; else\n".repeat(depth)}null;${"end select;\n".repeat(depth)}`,
    procedures: (depth) => "procedure P is\n".repeat(depth) + "begin null; end;\n".repeat(depth),
  };
  const codesOf = (text: string): string[] => parseText(text).diagnostics.map(({ code }) => code);
  for (const [name, nested] of Object.entries(nestings)) {
    it(`nests ${name} up to the limit`, () => {
      assert.deepEqual(codesOf(nested(MAX_NESTING)), []);
      assert.deepEqual(codesOf(nested(MAX_NESTING + 1)), ["input-limit"]);
    });
  }
  it("refuses what is opened far too often", () =>
    assert.deepEqual(codesOf(`X := ${"(".repeat(20000)}`), ["input-limit"]));
  it("takes a long row of operators, but not an endless one", () => {
    assert.deepEqual(codesOf(`X := A${" & A".repeat(1500)};`), []);
    assert.deepEqual(codesOf(`X := A${" & A".repeat(20000)};`), ["input-limit"]);
  });
  it("gives up on text that is not Ada", () => {
    const codes = codesOf("This is just some text; it goes on.\n".repeat(2000));
    assert.ok(codes.length <= 101);
    assert.equal(codes.at(-1), "input-limit");
  });
});

describe("a declaration's comment", () => {
  const comments: [text: string, comment: string | undefined][] = [
    ['X : T := "--"; -- Beside', "Beside"],
    ["-- Above,\n--   twice\nX : T;", "Above,\n  twice"],
    ["W : T;\n--  Of W\nX : T;\n--  Below\nY : T;", "Below"],
    ["-- Of W\nW : T;\n-- Above\nX : T;\n-- Of Y\nY : T;", "Above"],
    ["-- Of W\nW : T;\nX : T;\n-- Of Y\nY : T;", undefined],
    ["-- Far away\n\nX : T;", undefined],
  ];
  for (const [text, comment] of comments) {
    it(JSON.stringify(text), () => {
      const start = text.indexOf("X :");
      assert.equal(
        commentFor({ source: new Source("test.ads", text), start, end: text.indexOf(";", start) + 1 }),
        comment,
      );
    });
  }
});

describe("the scan for units", () => {
  it("finds each unit, and nothing inside one", () => {
    const text = `
      -- procedure In_Comment is
      generic
         type A is access procedure;
         with procedure Formal is Put;
      package Parent . Child is
         S : String := "end;" & '(';
         task type T is new I with entry E; end;
         type R is record C : N; end record;
      end;
      procedure Main (P : access function return T) is
         function F return N is (1);
         task body T is begin accept E do loop null; end loop; end E; end;
      begin
         declare begin begin null; end; end;
      end Main;
      function Instance is new G;
      separate (Main) protected body O is end O;
      PACKAGE BODY Last IS END;`;
    assert.deepEqual(
      scanUnits(text).map(({ name, part }) => `${part} ${name}`),
      ["spec Parent.Child", "body Main", "spec Instance", "subunit Main.O", "body Last"],
    );
  });
});
