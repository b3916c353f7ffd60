/** Short text that stands for a vast amount of work gets one `input-limit` error, or is checked at once. */
import assert from "node:assert/strict";
import { diagnose, pathOf, workspaceOf } from "./check";

/** The lines for 1 to `count`, each of which names the one before it. */
function chain(line: (own: number, before: number) => string, count = 40) {
  return Array.from({ length: count }, (_, before) => line(before + 1, before)).join("\n");
}

function main(declarations: string) {
  return `procedure Main is\n${declarations}\nbegin null; end Main;`;
}

const REFUSED: Record<string, string> = {
  "a power": "X : constant := 2 ** (10 ** 9);",
  "a real power": "X : Float := 2.0 ** (-10 ** 9);",
  "a literal": "X : constant := 1E1000000000;",
  squares: `A0 : constant := 3; ${chain((i, j) => `A${i} : constant := A${j} * A${j};`)}`,
  fractions: `A0 : constant := 0.7; ${chain((i, j) => `A${i} : constant := A${j} * A${j} + 0.3;`)}`,
  "static functions": `function F0 (X : Integer) return Integer is (X) with Static;
    ${chain((i, j) => `function F${i} (X : Integer) return Integer is (F${j} (X) - F${j} (X)) with Static;`)}
    N : constant := F40 (1);`,
  instances: `generic package G0 is X : Integer; end;
    ${chain((i, j) => `generic package G${i} is package A is new G${j}; package B is new G${j}; end;`)}`,
  "formal packages": `generic package G0 is X : Integer; end;
    ${chain((i, j) => `generic with package A is new G${j} (<>); with package B is new G${j} (<>); package G${i} is end;`)}`,
  "nested others": `type T0 is record X : Integer; end record;
    ${chain((i, j) => `type T${i} is record A, B : T${j}; end record;`)}
    X : T40 := ${"(others => ".repeat(41)}0${")".repeat(41)};`,
  derivations: `type T0 is range 1 .. 2; ${chain((i, j) => `type T${i} is new T${j};`, 600)}`,
};

const ACCEPTED: Record<string, string> = {
  "a modular power": "type Digit is mod 7; X : constant Digit := 3 ** (10 ** 9); pragma Assert (X = 4);",
  "a power of one": "X : constant := (-1) ** (10 ** 9);",
  "a power that is not evaluated": "X : constant := (if True then 1 else 2 ** (10 ** 9));",
  strings: `A0 : constant String := "ab"; ${chain((i, j) => `A${i} : constant String := A${j} & A${j};`)}`,
  predicates: `subtype S0 is Integer;
    ${chain((i, j) => `subtype S${i} is Integer with Static_Predicate => S${i} in S${j} or S${i} in S${j};`)}
    X : constant S40 := 1;`,
  "diamonds of interfaces": `type I0 is interface; type Other is interface;
    ${chain((i, j) => `type A${i} is interface and I${j}; type B${i} is interface and I${j}; type I${i} is interface and A${i} and B${i};`)}
    function F (X : I40'Class) return Boolean is (X in Other'Class);`,
};

describe("limits", () => {
  for (const [name, text] of Object.entries(REFUSED)) {
    it(`refuses ${name}`, () => {
      const codes = diagnose(main(text)).map(({ code }) => code);
      assert.deepEqual(codes, ["input-limit"]);
    });
  }

  for (const [name, text] of Object.entries(ACCEPTED))
    it(`takes ${name}`, () => assert.deepEqual(diagnose(main(text)), []));

  it("refuses a file of too many tokens, though it has few enough bytes", () => {
    const said = diagnose(main("X:T;".repeat(1_000_001))).map(({ code, message }) => `${code} ${message}`);
    assert.match(said.join("\n"), /^input-limit this file has more than 4,000,000 tokens[^\n]*$/);
  });

  it("refuses a file of too many units", () => {
    const codes = diagnose(chain((i) => `package P${i} is end;`, 20_001)).map(({ code }) => code);
    assert.deepEqual(codes, ["input-limit"]);
  });

  it("shows only so many errors", () => {
    const codes = diagnose(main(chain((i) => `X${i} : Missing;`, 10_100))).map(({ code }) => code);
    assert.deepEqual([codes.length, codes.at(-1)], [10_001, "input-limit"]);
  });

  it("refuses to run generics that instantiate each other", () => {
    const text = main(`generic procedure A; generic procedure B;
      procedure A is procedure I is new B; begin I; end;
      procedure B is procedure I is new A; begin I; end;
      procedure I is new A;`);
    const { problems } = workspaceOf({ "main.adb": text }).partition([pathOf("main.adb")]);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ["input-limit"],
    );
  });
});
