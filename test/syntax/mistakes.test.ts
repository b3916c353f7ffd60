/** One mistake gives one message, on the marked line, and its fix leaves correct syntax. */
import assert from "node:assert/strict";
import { loadParser } from "../../server/src/syntax";
import { lineOf } from "../../server/src/syntax/source";
import { applyFix, messagesOf, parseText } from "./parsing";

/** `|` ends a line, and `-- !` marks where the message belongs. Then its code, and some of its words. */
type Case = readonly [text: string, code: string, words: string];

const STATEMENTS: Case[] = [
  ["X := 1 -- !", "missing-semicolon", '";" is missing after "1"'],
  ["loop|   X;|end loop -- !", "missing-semicolon", 'after "loop"'],
  ["loop|   X;|end loop -- !|Y (1) := 2;", "missing-semicolon", 'after "loop"'],
  ["loop X; end loop Y (1) := 2; -- !", "missing-semicolon", 'after "loop"'],
  ["Outer : loop|   X;|end loop Outer -- !", "missing-semicolon", 'after "Outer"'],
  ["begin|   X;|end -- !|P.Y;", "missing-semicolon", 'after "end"'],
  ["Inner : begin|   X;|end Inner -- !", "missing-semicolon", 'after "Inner"'],
  ["accept E do|   X;|end -- !", "missing-semicolon", 'after "end"'],
  ["if X then|   Y;|end if -- !", "missing-semicolon", 'after "if"'],
  ["select|   accept E;|end select -- !", "missing-semicolon", 'after "select"'],
  ["if X then|   Y; -- !", "missing-end", '"end if;" is missing'],
  ["loop|   if X then|      Y; -- !|   Z;|   W;|end loop;", "missing-end", "if statement on line 6"],
  ["accept E do|   Y; -- !", "missing-end", '"end E;"'],
  ["declare|   Y : T;|begin|   Z; -- !", "missing-end", "block statement"],
  ["if X -- !|   Y;|end if;", "syntax-error", '"then" is missing'],
  ["if A then|   B;|else if C then -- !|   D;|end if;", "syntax-error", 'write "elsif"'],
  ["if A then|   B;|endif; -- !", "syntax-error", 'write "end if"'],
  ["end if; -- !", "syntax-error", "nothing to close"],
  ["while X do -- !|   Y;|end loop;", "syntax-error", 'write "loop"'],
  ["X = 1; -- !", "syntax-error", 'write ":="'],
  ["X True; -- !", "syntax-error", '":=" is missing'],
  ["\x1b[32mX\x1b[0m := 1; -- !", "pasted-character", "terminal colour code"],
  ["Gr\u00b6sse := 1; -- !", "malformed-token", "U+00B6"],
  ["X += 1; -- !", "syntax-error", 'Ada has no "+="'],
  ["X := 1 +; -- !", "syntax-error", "an expression is missing"],
  ["Put (F (X); -- !", "syntax-error", '")" is missing'],
  ["Put (); -- !", "syntax-error", "cannot be empty"],
  ["Put (1,,3); -- !", "syntax-error", "an expression is missing"],
  ["Put (A => 1, 2); -- !", "syntax-error", "without a name"],
  ["if a b c d then -- !|   X;|end if;", "syntax-error", 'expected "then"'],
  ["X := A and B or C; -- !", "syntax-error", "need parentheses"],
  ["X := A * -B; -- !", "syntax-error", "needs parentheses"],
  ["X := (A => 1 is B); -- !", "syntax-error", '"is" does not belong'],
  ["X := 1 .. 2; -- !", "syntax-error", '".."'],
  ["if X then -- !|end if;", "syntax-error", 'needed after "then"'],
  ["Y : Integer := 2; -- !", "misplaced-declaration", "among statements"],
  ["procedure Q is -- !|begin|   null;|end Q;", "misplaced-declaration", "among statements"],
  ["Outer : loop|   X;|end loop; -- !", "end-name", "must repeat its name"],
  ["begin|   X;|end Inner; -- !", "end-name", "has no name"],
  ["accept E do|begin -- !|   X;|end E;", "syntax-error", 'has no "begin"'],
  ["accept E do|   Y : T; -- !|begin|   X;|end E;", "misplaced-declaration", "no declarative part"],
  ["case X is|   when 1 =>|      return Y -- !|   when 2 .. 5 =>|      Z;|end case;", "missing-semicolon", 'after "Y"'],
  ["case X is|   when 1 =>|      raise E -- !|   when 2 =>|      Z;|end case;", "missing-semicolon", 'after "E"'],
  ["accept E do|   X;|end F; -- !", "end-name", "does not match accept E"],
  ["accept T.E; -- !", "syntax-error", "simple name"],
  ["accept E (1 .. 2); -- !", "syntax-error", "not a range"],
  ["if X == 1 then -- !|   Y;|end if;", "malformed-token", 'Ada writes "="'],
  ['Put ("open); -- !', "malformed-token", "no closing quote"],
  ["Put ('two'); -- !", "malformed-token", "double quotes"],
  ["delay 1.; -- !", "malformed-token", "each side of the point"],
  ["X := 2#102#; -- !", "malformed-token", "not a digit of base 2"],
  ["X := 1E-2; -- !", "malformed-token", "negative exponent"],
  ["A__B := 1; -- !", "malformed-token", "two underscores"],
  ["Put (\u201cHi\u201d); -- !", "pasted-character", "left curly quote (U+201C)"],
  ["X := Y\u2019First; -- !", "pasted-character", "right curly apostrophe"],
  ["X := Y \u2013 1; -- !", "pasted-character", "en dash (U+2013) is not Ada; write - "],
  ["X := 1; \u2014 one -- !", "pasted-character", "write -- "],
  ["X\u00a0:=\u00a01; -- !", "pasted-character", "no-break space"],
  ["#if A then -- !|if X then|#else|if Y then|#end if;|   Put ($Z);|end if;", "preprocessor-line", "gnatprep"],
];

const SELECTS: Case[] = (
  [
    ["terminate; -- !", "only as an alternative"],
    ["select|   delay 1.0;|end select; -- !", "at least one accept"],
    ["select|   accept A;|or|end select; -- !", "alternative is missing"],
    ["select|   accept A;|or|   terminate;|or|   terminate; -- !|end select;", "only one terminate"],
    ["select|   accept A;|or|   terminate;|   X; -- !|end select;", "no statement can follow"],
    ["select|   accept A;|or|   delay 1.0;|else -- !|   X;|end select;", "a delay alternative and an else part"],
    ["select|   accept A;|else|   X;|or -- !|   accept B;|end select;", "must come last"],
    ["select|   accept A;|or|   T.E; -- !|end select;", "both accept entries and call them"],
    ["select|   X := 1; -- !|or|   accept A;|end select;", "must start with"],
    ["select|   accept A;|   when B => -- !|   accept C;|end select;", '"or" is missing'],
    ["select|   T.E;|end select; -- !", '"or delay"'],
    ["select|   T.E;|or|   T.F; -- !|end select;", "only one entry"],
    ["select|   when B => -- !|   T.E;|else|   X;|end select;", "cannot have guards"],
    ["select|   T.E;|or|   delay 1.0;|or -- !|   delay 2.0;|end select;", "nothing more"],
    ["select|   accept A; -- !|then abort|   X;|end select;", "entry call or a delay"],
    ["select|   T.E;|or -- !|   delay 1.0;|then abort|   X;|end select;", "only one triggering"],
  ] as const
).map(([text, words]) => [text, "select-form", words]);

const DECLARATIONS: Case[] = [
  ["Y : Integer -- !", "missing-semicolon", "Integer"],
  ["procedure Q is|begin|   X;|end -- !|Y : T;", "missing-semicolon", 'after "end"'],
  ["task U is|   entry E;|end U -- !|Y : T;", "missing-semicolon", 'after "U"'],
  ["type R is record|   A : T;|end record -- !|Y : R;", "missing-semicolon", 'after "record"'],
  ["procedure Q is|begin|   X; -- !|procedure R is null;", "missing-end", '"end Q;"'],
  ["task U is|   entry E; -- !|task body U is|begin|   X;|end U;", "missing-end", '"end U;"'],
  ["type R is record|   A : T; -- !|Y : R;", "missing-end", '"end record;"'],
  ["procedure Q is|begin|   X;| Q; -- !", "syntax-error", '"end" is missing before "Q"'],
  [
    "package P is|end P;|package P is -- !|   procedure Q is|   begin|      X;|   end Q;|end P;",
    "syntax-error",
    '"body"',
  ],
  [
    "protected O is|end O;|protected O is -- !|   procedure Q is|   begin|      X;|   end Q;|end O;",
    "syntax-error",
    '"body" is missing',
  ],
  ["procedure Q; -- !|begin|   X;|end Q;", "syntax-error", 'write "is"'],
  ["procedure Q is|   Put (X); -- !|end Q;", "syntax-error", '"begin" is missing'],
  ["procedur Q is null; -- !", "syntax-error", 'write "procedure"'],
  ["task U is -- !|begin|   X;|end U;", "syntax-error", '"body" is missing'],
  ["Delay : T; -- !|Y : T := Delay;", "syntax-error", "reserved word"],
  ["function F is -- !|begin|   X;|end F;", "syntax-error", 'needs "return"'],
  ["procedure Q (X : Integer range 1 .. 2); -- !", "syntax-error", "cannot have a constraint"],
  ["type R is limited tagged null record; -- !", "syntax-error", '"limited tagged"'],
  ["type N is range <>; -- !", "misplaced-declaration", "formal type"],
  ["generic|   type N is (A, B); -- !|procedure G;", "misplaced-declaration", "generic formal part"],
  ["package A.B is -- !|end A.B;", "misplaced-declaration", "library unit"],
  ['function "==" (L, R : T) return T; -- !', "syntax-error", "must be an operator"],
  ["with Ada.Text_IO; -- !", "syntax-error", "top of the file"],
  ["generic|procedure G is -- !|begin|   X;|end G;", "syntax-error", "declared first"],
  ["Put (X); -- !|Y := 2;", "misplaced-statement", "among declarations"],
  ["package P is|end Q; -- !", "end-name", "does not match package P"],
  [
    "package P is|   procedure Q is -- !|   begin|      X;|   end Q;|end P;",
    "misplaced-declaration",
    "package declaration",
  ],
  ["entry E; -- !", "misplaced-declaration", "task or protected unit"],
  ["task U is|   Y : T; -- !|end U;", "misplaced-declaration", "task declaration"],
  ["task U is|   select -- !|      accept E;|   end select;|end U;", "misplaced-statement", "among declarations"],
  ["task U (D : T); -- !", "syntax-error", "only a task type"],
  ["task U is|   entry E return T; -- !|end U;", "syntax-error", "cannot return"],
  ["task body U (D : T) is -- !|begin|   X;|end U;", "syntax-error", "discriminants"],
  ["protected O is|   entry E when True; -- !|end O;", "syntax-error", "cannot have a barrier"],
  ["protected O is|private|   C : constant T := 1; -- !|end O;", "misplaced-declaration", "cannot be a constant"],
  ["protected O is|private|   type R is new T; -- !|end O;", "misplaced-declaration", "protected declaration"],
  ["protected body O is|   entry E is -- !|   begin|      X;|   end E;|end O;", "syntax-error", "needs a barrier"],
  ["protected body O is|   entry E; -- !|end O;", "misplaced-declaration", "protected body"],
];

function inTask(declarations: string, statements: string): string {
  const indented = (text: string): string => text.replace(/^|\|/g, "\n   ");
  return `task body T is${indented(declarations)}\nbegin\n   First;${indented(statements)}\n   Last (1);\nend T;\n`;
}

function check(marked: string, code: string, words: string): void {
  const line = marked.split("\n").findIndex((text) => text.includes(" -- !")) + 1;
  const text = marked.replace(" -- !", "");
  const { diagnostics, units } = parseText(text);
  assert.deepEqual(
    diagnostics.map((found) => [lineOf(found.at), found.code]),
    [[line, code]],
    messagesOf(text).join("\n"),
  );
  const [{ message, fixes = [] }] = diagnostics;
  assert.ok(message.includes(words), message);
  assert.match(JSON.stringify(units, ["item", "declarations", "statements", "name", "prefix", "text"]), /"Last"/);
  for (const fix of fixes) assert.deepEqual(messagesOf(applyFix(text, fix)), [], fix.title);
}

describe("syntax mistakes", () => {
  before(loadParser);
  for (const [text, code, words] of [...STATEMENTS, ...SELECTS]) {
    it(text, () => check(inTask("X : T;", text), code, words));
  }
  for (const [text, code, words] of DECLARATIONS) it(text, () => check(inTask(text, "null;"), code, words));

  it("reports each of several mistakes", () => {
    const lines = parseText(inTask("X : T", "A|B|if C then|   D = 1;|end if;")).diagnostics.map(({ at }) => lineOf(at));
    assert.deepEqual(lines, [2, 5, 6, 8]);
  });

  it("takes a name on the line after its end, beside another mistake", () => {
    const text = inTask("X : T", "Outer : loop|   A;|end loop|Outer;|accept E do|   B;|end|E;");
    assert.deepEqual(messagesOf(text), ['";" is missing after "T"']);
  });

  it("offers to replace all pasted characters at once", () => {
    const text = "Put (\u201ca\u201d\u00a0& \u2018b\u2019); \u2013 c";
    const [, all] = parseText(text).diagnostics[0].fixes!;
    assert.equal(applyFix(text, all), "Put (\"a\" & 'b'); -- c");
  });
});
