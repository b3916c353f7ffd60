/** Static values. The expected ones agree with GNAT on 64-bit Linux. */
import assert from "node:assert/strict";
import { numericValue, rational } from "../../server/src/semantics/static";
import { resolved } from "./analysis";

const DECLARATIONS = `
  type Color is (Red, Green, Blue);
  for Color use (2, 4, 8);
  type Byte is mod 256;
  type Volts is delta 0.125 range -10.0 .. 10.0;
  type Money is delta 0.01 digits 6;
  subtype Odd is Integer range 0 .. 9 with Static_Predicate => Odd in 1 | 3 | 5 | 7;
  type Grid is array (1 .. 3, Color) of Boolean;
  Greeting : constant String := "Hello, " & "world" & '!';
  Zero : constant := 0;
  Limit : Integer := 3;
  subtype Dynamic is Integer range 1 .. Limit;
  function Plus (A, B : Integer) return Integer renames "+";
  function Twice (N : Integer) return Integer is (2 * N) with Static;`;

/** The type, the expression, and its value; undefined when it is not static. */
const CASES: [string, string, string | undefined][] = [
  ["Integer", "16#FF# + 2#1_0#E2 + 1E3", "1263"],
  ["Integer", "2**100 / 2**98", "4"],
  ["Integer", "(-7) mod 3 * 10 + (-7) rem 3", "19"],
  ["Integer", "Integer (2.5) - Integer (-2.5)", "6"],
  ["Byte", "-1", "255"],
  ["Byte", "not 16#0F# xor 200 + 100", "220"],
  ["Float", "1.0 / 3.0 * 3.0", "1/1"],
  ["Float", "2 * 0.25 / 4", "1/8"],
  ["Float", "Float'Succ (1.0)", "8388609/8388608"],
  ["Float", "Float'Pred (1.0)", "16777215/16777216"],
  ["Float", "Float'Unbiased_Rounding (2.5) + Float'Floor (-0.5)", "1/1"],
  ["Volts", "Volts'Last / 4", "5/2"],
  ["Money", "Money'Last", "999999/100"],
  ["Money", "Money'Round (1.005)", "101/100"],
  ["Integer", "Volts'Aft * 100 + Volts'Fore * 10 + Money'Scale", "132"],
  ["Color", "Color'Succ (Color'Val (1))", "2"],
  ["Integer", "Color'Enum_Rep (Blue) + Color'Width", "13"],
  ["Integer", "Natural'Size + Byte'Size + Boolean'Size", "40"],
  ["Integer", "Integer'Width + Character'Width + Float'Digits", "29"],
  ["Integer", "Grid'Length * Grid'Length (2)", "9"],
  ["Integer", "Greeting'Last", "13"],
  ["Integer", "Odd'Last_Valid", "7"],
  ["Boolean", "4 in Odd", "0"],
  ["Boolean", "Green in Red | Blue or else 'a' < 'b'", "1"],
  ["Integer", "(if Zero = 0 then 1 else 10 / Zero)", "1"],
  ["Integer", "(case Color'First is when Red => 5, when others => 6)", "5"],
  ["Integer", "Plus (1, Twice (4))", "9"],
  ["String", "Greeting & Greeting", "Hello, world!Hello, world!"],
  ["Integer", "Limit + 1", undefined],
  ["Integer", "Dynamic'First", undefined],
  ["String", "Integer'Image (1)", undefined],
];

describe("static expressions", () => {
  for (const [type, text, expected] of CASES) {
    it(text, async () => {
      const { declarations } = await resolved(`${DECLARATIONS} X : ${type} := ${text};`);
      const last = declarations.at(-1);
      assert.ok(last?.kind === "object");
      const value = last.object.initial?.value;
      const image = typeof value === "object" ? `${value.numerator}/${value.denominator}` : value?.toString();
      assert.equal(image, expected);
    });
  }

  it("rounds a literal to the nearest JavaScript number", () => {
    for (const text of ["0.1", "1.7976931348623157e308", "4.9e-324", "123456789.123456789"]) {
      assert.equal(rational.toNumber(rational.from(numericValue(text) ?? 0n)), Number(text));
    }
  });

  it("refuses a huge literal", () => assert.throws(() => numericValue("1e999999999"), /1,000,000 bits/));

  it("gives no value to a malformed literal", () => {
    for (const text of ["2#12#", "17#1#", "1e-1"]) assert.equal(numericValue(text), undefined);
  });
});
