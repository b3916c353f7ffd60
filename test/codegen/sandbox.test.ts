// No program names a built-in body, or reads one representation as another.
import assert from "node:assert/strict";
import { generated, outputOf } from "./running";

function main(context: string, declarations: string, statements: string): string {
  return `${context}\nwith Ada.Text_IO; use Ada.Text_IO;\nprocedure Main is\n${declarations}\nbegin\n${statements}\nend Main;`;
}

const intrinsic = (name: string): string => `with Import, Convention => Intrinsic, External_Name => "${name}";`;
const CONVERSION = "with Ada.Unchecked_Conversion, Ada.Strings.Unbounded, Ada.Task_Identification, System;";
const conversion = (from: string, to: string, name = "C"): string =>
  `function ${name} is new Ada.Unchecked_Conversion (${from}, ${to});`;
const TEXT = "Ada.Strings.Unbounded.Unbounded_String";

describe("the wall around the library", () => {
  const refused: [what: string, text: string, message: RegExp][] = [
    [
      "a built-in body",
      main(
        "",
        `function F (X : Integer) return Integer ${intrinsic("nodes.create_sorted")}`,
        "Put_Line (F (1)'Image);",
      ),
      /only the predefined library/,
    ],
    [
      "one named by a pragma",
      main("", `procedure P; pragma Import (Intrinsic, P, "environment.clear_all");`, "P;"),
      /only the predefined library/,
    ],
    [
      "an operation of the generator",
      main("", `function F (X : Integer) return String ${intrinsic("unchecked_conversion")}`, "Put_Line (F (1));"),
      /Main\.F/,
    ],
    [
      "a shift of what is no integer",
      main(
        "",
        "function Shift_Left (X : String; N : Natural) return String with Import, Convention => Intrinsic;",
        `Put_Line (Shift_Left ("a", 1));`,
      ),
      /Shift_Left/,
    ],
    [
      "a built-in in a unit that shadows a predefined one",
      main(
        `package Ada.Command_Line is function Count return Integer ${intrinsic("environment.count")} end Ada.Command_Line;\nwith Ada.Command_Line;`,
        "",
        "Put_Line (Ada.Command_Line.Count'Image);",
      ),
      /only the predefined library/,
    ],
    [
      "a child that sees a private part",
      main(
        `package Ada.Exceptions.Spy is private X : Integer := Null_Id.all; end Ada.Exceptions.Spy;\nwith Ada.Exceptions.Spy;`,
        "",
        "null;",
      ),
      /private part of the predefined Ada\.Exceptions/,
    ],
    [
      "the type of the run-time system's values",
      main("with System;", "H : System.Runtime_Handle;", "null;"),
      /Runtime_Handle/,
    ],
    [
      "the library's own generator",
      main("with System.Random_Sources;", "", "null;"),
      /System\.Random_Sources, which only the predefined library may name/,
    ],
    [
      "a child of that generator's package",
      `package System.Random_Sources.Own is S : Source; end; ${main("with System.Random_Sources.Own;", "", "null;")}`,
      /System\.Random_Sources, which only the predefined library may name/,
    ],
    [
      "a conversion of access values",
      main(
        CONVERSION,
        `type A is access ${TEXT}; type B is access Integer; ${conversion("A", "B")}`,
        "Put_Line (C (null).all'Image);",
      ),
      /another type/,
    ],
    [
      "a conversion between the library's private types",
      main(
        CONVERSION,
        `X : ${TEXT}; ${conversion(TEXT, "Ada.Task_Identification.Task_Id")}`,
        "Put_Line (Ada.Task_Identification.Image (C (X)));",
      ),
      /another type/,
    ],
    [
      "a conversion of subprograms",
      main(
        CONVERSION,
        `type A is access procedure (X : Integer); type B is access procedure (X : String); ${conversion("A", "B")}`,
        `C (null) ("a");`,
      ),
      /another type/,
    ],
    [
      "a conversion of a record with an access value",
      main(
        CONVERSION,
        `type R is record P : access Integer; end record; ${conversion("Long_Integer", "R")}`,
        "Put_Line (C (1).P.all'Image);",
      ),
      /have bits here/,
    ],
  ];
  for (const [what, text, message] of refused) {
    it(`refuses ${what}`, async () => {
      const { refusals } = await generated("main.ada", text);
      assert.match(refusals.map((refusal) => refusal.message).join("\n"), message);
    });
  }

  const caught: [what: string, text: string, output: RegExp][] = [
    [
      "an address of another type",
      main(
        "with System.Address_To_Access_Conversions;",
        `package P is new System.Address_To_Access_Conversions (Integer); S : aliased String := "abc";`,
        "Put_Line (P.To_Pointer (S'Address).all'Image);",
      ),
      /^erroneous: the address/,
    ],
    [
      "a round trip through an address",
      main(
        CONVERSION,
        `type A is access String; type B is access Integer; ${conversion("A", "System.Address")} ${conversion("System.Address", "B", "D")}`,
        `Put_Line (D (C (new String'("a"))).all'Image);`,
      ),
      /^erroneous: the address/,
    ],
    [
      "a sibling in a class",
      main(
        CONVERSION,
        `type R is tagged null record; type S is new R with record N : Integer; end record; type A is access R; type B is access S; ${conversion("A", "B")}`,
        "Put_Line (C (new R).N'Image);",
      ),
      /^erroneous: an object of MAIN\.R/,
    ],
    [
      "another variant of a union that holds an access value",
      main(
        "",
        "type U (B : Boolean := True) is record case B is when True => N : Integer; when False => P : access String; end case; end record with Unchecked_Union; X : U;",
        "Put_Line (X.P.all);",
      ),
      /^erroneous: P is in another variant/,
    ],
    [
      "a file of another element type",
      main(
        "with Ada.Sequential_IO;",
        `type A is access String; type B is access Integer; package P is new Ada.Sequential_IO (A); package Q is new Ada.Sequential_IO (B); F : P.File_Type; G : Q.File_Type; X : B;`,
        `P.Create (F, Name => "f"); P.Write (F, new String'("a")); P.Close (F); Q.Open (G, Q.In_File, "f"); Q.Read (G, X); Put_Line (X.all'Image);`,
      ),
      /^exception: .*DATA_ERROR/,
    ],
    [
      "an out parameter that designates an ancestor",
      main(
        "",
        `type R is tagged null record; type S is new R with record N : Integer; end record; type A is access all R'Class; type B is access all S'Class; X : A := new R; procedure P (Y : out B) is begin Put_Line (Boolean'Image (Y = null)); end P;`,
        "P (B (X));",
      ),
      /^TRUE/,
    ],
    [
      "a renaming that is used after its scope",
      main(
        "",
        `type A is record F : Integer := 7; end record; type B is record F : String (1 .. 2) := "ab"; end record; type Show is access procedure; Late : Show; X : array (1 .. 1) of A; Y : array (1 .. 1) of B;`,
        `declare N : Integer renames X (1).F; procedure P is begin Put_Line (N'Image); end P; begin Late := P'Unrestricted_Access; end; declare C : Character renames Y (1).F (1); begin Late.all; end;`,
      ),
      /^ 7\n$/,
    ],
  ];
  for (const [what, text, output] of caught) {
    it(`catches ${what}`, async () => assert.match(outputOf(await generated("main.ada", text)), output));
  }
});
