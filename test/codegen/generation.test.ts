// What the generator refuses, and what it leaves out of the code.
import assert from "node:assert/strict";
import { lineOf } from "../../server/src/syntax/source";
import { generated, outputOf } from "./running";

function main(declarations: string, statements: string, context = ""): string {
  return `${context} procedure Main is\n${declarations}\nbegin\n${statements}\nend Main;`;
}

describe("refusals", () => {
  const cases: [what: string, text: string, line: number, message: RegExp][] = [
    [
      "an imported subprogram",
      main("procedure Beep with Import, Convention => C;", "Beep;"),
      4,
      /Main\.Beep.*imported/,
    ],
    ["an imported object", main("Errno : Integer with Import;", "null;"), 2, /Errno.*imported/],
    ["an overlay", main("A : Integer; B : Float with Address => A'Address;", "null;", "with System;"), 2, /B.*address/],
  ];
  for (const [what, text, line, message] of cases) {
    it(`names ${what} and its line`, async () => {
      const { refusals } = await generated("main.adb", text);
      assert.deepEqual(
        refusals.map((refusal) => [refusal.code, lineOf(refusal.at)]),
        [["unsupported", line]],
      );
      assert.match(refusals[0].message, message);
    });
  }
});

describe("generated code", () => {
  const codeOf = async (text: string): Promise<string> => (await generated("main.adb", text)).code;

  it("makes a generator only of what may block or spin", async () => {
    const subprograms = `
      function Sum (N : Natural) return Natural is (if N = 0 then 0 else N + Sum (N - 1));
      procedure Wait is begin delay 1.0; end Wait;
      procedure Outer is begin Wait; end Outer;`;
    const code = await codeOf(main(subprograms, "if Sum (3) > 0 then Outer; end if;"));
    assert.match(code, /function sum_/);
    assert.match(code, /function\* outer_/);
  });

  it("leaves out the checks that the subtypes prove", async () => {
    const declarations = "subtype Digit is Integer range 0 .. 9; D : Digit := 1; N : Natural;";
    assert.doesNotMatch(await codeOf(main(declarations, "N := D * D + 1;")), /inRange|int32/);
    assert.match(await codeOf(main(declarations, "D := D + 1;")), /inRange/);
  });

  it("holds only the library subprograms that are called", async () => {
    const code = await codeOf(main("", 'Ada.Text_IO.Put_Line ("x");', "with Ada.Text_IO, Ada.Strings.Fixed;"));
    assert.equal(code.match(/function\*? \w/g)?.length, 2);
  });

  it("keeps the program's text as text", async () => {
    const literal = "${k} \\ */ ` </script>";
    const text = main("", `Ada.Text_IO.Put_Line ("${literal}");`, "with Ada.Text_IO;");
    assert.equal(outputOf(await generated("main.adb", text)), `${literal}\n`);
  });

  it("turns endless recursion into Storage_Error", async () => {
    const endless = "function Deep (N : Integer) return Integer is (Deep (N) + 1); X : Integer;";
    const handled = 'X := Deep (1); exception when Storage_Error => Ada.Text_IO.Put_Line ("caught");';
    assert.equal(outputOf(await generated("main.adb", main(endless, handled, "with Ada.Text_IO;"))), "caught\n");
  });
});

it("writes no stream code for a container that is not streamed", async () => {
  const declarations = `type Shape is tagged null record;
    package Shapes is new Ada.Containers.Indefinite_Vectors (Positive, Shape'Class); All_Shapes : Shapes.Vector;`;
  const text = main(declarations, "All_Shapes.Clear;", "with Ada.Containers.Indefinite_Vectors;");
  assert.doesNotMatch((await generated("main.adb", text)).code, /packBits/);
});
