/** The shapes that resolution gives to what Ada leaves implicit, and its limits of size. */
import assert from "node:assert/strict";
import type { Call, Expression } from "../../server/src/semantics/model";
import { textOf } from "../../server/src/syntax/source";
import { analyze, errorsOf, resolved } from "./analysis";

function sketchCall({ callee, arguments: given, dispatching }: Call): string {
  const name = callee.kind === "subprogram" ? callee.subprogram.name : callee.kind;
  const values = given.map(({ value, defaulted }) => (defaulted ? "default " : "") + sketch(value));
  return `${dispatching ? `[${dispatching}]` : ""}${name}(${values.join(", ")})`;
}

function sketch(node: Expression): string {
  switch (node.kind) {
    case "object":
      return node.object.name;
    case "literal":
      return `${node.value}`;
    case "call":
      return sketchCall(node);
    case "component":
      return `${sketch(node.prefix)}.${node.component.name}`;
    case "dereference":
      return `${sketch(node.prefix)}.all`;
    case "operator":
      return `${node.type.name}."${node.operator}"(${node.operands.map(sketch).join(", ")})`;
    case "conversion":
      return `${node.type.name}(${sketch(node.operand)})`;
    case "attribute":
      return `${node.prefix.kind === "value" ? sketch(node.prefix.expression) : ""}'${node.name}`;
    case "record":
      return `(${node.components.map(({ component, value }) => `${component.name} => ${value ? sketch(value) : "<>"}`).join(", ")})`;
    default:
      return node.kind;
  }
}

const DECLARATIONS = `
  package Shapes is
    type Shape is tagged record X, Y : Integer; end record
      with Constant_Indexing => Get, Variable_Indexing => Slot;
    type Ref (Item : not null access Integer) is null record with Implicit_Dereference => Item;
    function Get (S : Shape; N : Integer) return Integer with Import;
    function Slot (S : aliased in out Shape; N : Integer) return Ref with Import;
    function Origin return Shape with Import;
    procedure Move (S : in out Shape; By : Integer := 1; To : Shape := Origin) is null;
    procedure Touch (S : access Shape) is null;
  end Shapes;
  use Shapes;
  type Meters is new Integer;
  function "+" (A, B : Meters) return Meters is (A);
  S : aliased Shape;
  P : access Shape;
  Any : Shape'Class := S;
  I : Integer;
  M : Meters;
  D : Duration;
  Text : String := Integer'Image (I);`;

const CASES: [string, string][] = [
  ["I := P.X;", "I := P.all.X"],
  ["I := Text'Length + 1;", `I := Integer."+"(Integer(Text'length), 1)`],
  [`I := "-" (Right => 2, Left => I);`, `I := Integer."-"(I, 2)`],
  ["M := 1 + 2;", `M := "+"(1, 2)`],
  ["M := 1 * 2;", `M := Meters."*"(1, 2)`],
  ["D := D * D;", `D := Duration(universal_fixed."*"(D, D))`],
  ["S := (Y => 1, others => <>);", "S := (X => <>, Y => 1)"],
  ["S (1) := S (2);", "Slot(S, 1).Item.all := Get(S, 2)"],
  ["P.Move (To => S);", "Move(P.all, default 1, S)"],
  ["S.Touch;", "Touch(S'access)"],
  ["Any.Move;", "[operand]Move(Any, default 1, default [context]Origin())"],
  ["Any := Origin;", "Any := [context]Origin()"],
];

describe("the resolved model", () => {
  for (const [text, expected] of CASES) {
    it(text, async () => {
      const [statement] = (await resolved(DECLARATIONS, text)).statements;
      if (statement.kind === "call") return assert.equal(sketchCall(statement), expected);
      assert.ok(statement.kind === "assignment");
      assert.equal(`${sketch(statement.target)} := ${sketch(statement.value)}`, expected);
    });
  }

  it("records every name, also within a call that is wrong", async () => {
    const text = `procedure Main is
      type Pair is record Left : Integer; end record;
      procedure Show (Item : Pair) is null;
      N : Integer;
    begin
      Main.Show (Item => (Left => Integer'Max (N, 1)));
      Missing (N);
    end Main;`;
    const { references } = await analyze(text);
    const used = references.filter(({ at, role }) => at.start > text.indexOf("begin") && role !== "end");
    assert.deepEqual(
      used.map(({ at }) => textOf(at)),
      ["Main", "Show", "Item", "Left", "Integer", "N", "N"],
    );
  });

  it("offers a fix that cures the error", async () => {
    for (const statement of [
      "Total := Totla;",
      "Total := Ratio;",
      "Ratio := 2;",
      `Put_Line ("");`,
      "Late := Now > Now + 1.0;",
    ]) {
      let text = `with Ada.Calendar;
procedure Main is Total : Integer; Ratio : Float; Now : Ada.Calendar.Time; Late : Boolean; begin ${statement} end Main;`;
      const [{ at, text: replacement }] = errorsOf(await analyze(text))[0].fixes?.[0].edits ?? [];
      text = text.slice(0, at.start) + replacement + text.slice(at.end);
      assert.deepEqual(
        errorsOf(await analyze(text)).map(({ message }) => message),
        [],
      );
    }
  });

  it("takes chains of 2,000 operators", async () => {
    const chain = (term: string, operator: string, count = 1990): string =>
      Array(count).fill(term).join(` ${operator}\n`);
    const statements = [`I := ${chain("I", "+")};`, `I := ${chain("1", "-")};`, `M := ${chain("M", "+")};`];
    statements.push(`Text := ${chain(`"a" & 'b'`, "&", 990)};`, `if ${chain("I > 0", "and then")} then null; end if;`);
    assert.equal((await resolved(DECLARATIONS, statements.join("\n"))).statements.length, 5);
  });

  it("takes overloaded calls nested 400 deep", async () => {
    const overloads = ["Integer", "Float", "Boolean"].map((type) => `function F (X : ${type}) return ${type} is (X);`);
    const [statement] = (
      await resolved(
        `${overloads.join("\n")} function Z return Integer is (0);
      function Z return Float is (0.0); R : Float;`,
        `R := ${"F (".repeat(400)}Z${")".repeat(400)};`,
      )
    ).statements;
    assert.ok(statement.kind === "assignment" && statement.value.type.name === "Float");
  });
});
