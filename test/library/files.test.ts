// What a program gets from outside: bytes, data files and stubs.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runText } from "./run";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const main = (declarations: string, statements: string, context = "") =>
  `${context} with Ada.Text_IO; use Ada.Text_IO;\nprocedure Main is\n${declarations}\nbegin\n${statements}\nend Main;\n`;

function command(files: Record<string, string | Buffer>, words: string[], input: string | Buffer = "") {
  const cwd = mkdtempSync(join(tmpdir(), "files-"));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [resolve("dist/ada-tasking.js"), ...words, "main.adb"],
    { cwd, input },
  );
  rmSync(cwd, { recursive: true });
  return { stdout, stderr: stderr.toString(), status };
}

describe("bytes", () => {
  it("of a UTF-8 literal are counted one by one, and printed as their text", () => {
    assert.equal(
      runText(main(`S : String := "żé→";`, "for C of S loop Put (C); end loop; Put_Line (S'Length'Image);")).output,
      "żé→ 7\n",
    );
  });

  it("are characters of Latin-1 in a file that only -gnatW8 could compile", () => {
    assert.equal(runText(main(`S : String := "é";`, "Put_Line (S & 'ü' & S'Length'Image);")).output, "éü 1\n");
  });

  it("are decoded and encoded by Wide_Text_IO", () => {
    const text = main(
      "S : Wide_String (1 .. 2); Last : Natural;",
      `W.Get_Line (S, Last); W.Put_Line (S (2) & "ж" & W.Get_Line);`,
      "with Ada.Wide_Text_IO;",
    );
    assert.equal(runText(text.replaceAll("W.", "Ada.Wide_Text_IO."), "żółw\n").output, "óжłw\n");
  });

  it("of a Latin-1 source and input reach the command's output unchanged", () => {
    const source = latin1(main("S : String := Get_Line;", `Put_Line ("caf\xe9 " & S & S'Length'Image);`));
    assert.deepEqual(
      command({ "main.adb": source }, ["run"], latin1("\xfc\xc3\xa9\n")).stdout,
      latin1("caf\xe9 \xfc\xc3\xa9 3\n"),
    );
  });

  it("of a message are shown as text in a finding", () => {
    assert.match(runText(main("", `raise Program_Error with "żółw";`)).findings[0].message, /żółw/);
  });
});

it("Get names the text that is no number, and leaves it unread", () => {
  const statements =
    "Get (N); exception when E : Data_Error => Put_Line (Ada.Exceptions.Exception_Message (E) & Get_Line);";
  const text = main("N : Integer;", statements, "with Ada.Exceptions, Ada.Integer_Text_IO; use Ada.Integer_Text_IO;");
  assert.equal(runText(text, " abc d\n").output, `bad input: "abc"abc d\n`);
});

describe("a data file", () => {
  const files = {
    "main.adb": main("F : File_Type;", `Open (F, In_File, "./loads.txt"); Put_Line (Get_Line (F));`),
    "loads.txt": "węgiel\n",
  };

  it("is copied in by --file", () =>
    assert.equal(command(files, ["run", "--file", "loads.txt"]).stdout.toString(), "węgiel\n"));
  it("is there in every explored schedule", () =>
    assert.equal(command(files, ["explore", "--file", "loads.txt"]).status, 0));
  it("is suggested when it lies beside the program", () =>
    assert.match(command(files, ["run"]).stderr, /give it a copy with --file \S*loads\.txt/));
  it("must exist", () =>
    assert.match(command(files, ["run", "--file", "lost.txt"]).stderr, /cannot read \S*lost\.txt/));
});

describe("stubs", () => {
  const declarations = `
    subtype Speed is Integer range 5 .. 9;
    function Sense (Into : in out Integer) return Speed with Import, Convention => C;
    Base : constant := 16#4000_0000#;
    Port : Integer with Volatile, Address => System'To_Address (Base + 4);
    Kept : Integer := 3;`;
  const files = {
    "main.adb": main(declarations, "Port := Sense (Kept); Put_Line (Port'Image & Kept'Image);", "with System;"),
  };

  it("are suggested by the refusal", () =>
    assert.match(command(files, ["run"]).stderr, /Port.*--stub-imports[^]*Sense.*--stub-imports/));

  it("stand in, and are listed", () => {
    const { stdout, stderr, status } = command(files, ["run", "--stub-imports"]);
    assert.deepEqual([stdout.toString(), status], [" 5 3\n", 0]);
    assert.match(stderr, /Main\.Port is a plain variable[^]*Main\.Sense gives a default/);
  });

  it("are named by a proof", () =>
    assert.match(
      command(files, ["explore", "--stub-imports"]).stdout.toString(),
      /Proved[^]*assumes a stub: Main\.Port[^]*assumes a stub: Main\.Sense/,
    ));

  it("do not hide an overlay", () => {
    const overlay = main(
      "A : Integer; At_A : constant System.Address := A'Address; B : Float with Address => At_A;",
      "null;",
      "with System;",
    );
    assert.match(command({ "main.adb": overlay }, ["run", "--stub-imports"]).stderr, /B, whose address clause/);
  });
});

it("a unit of the program cannot replace one that the library is built on", () => {
  const files = {
    "main.adb": main("", "null;", "with Ada.Strings.Fixed;"),
    "ada-strings.ads":
      "package Ada.Strings is Space : constant Character := ' '; Length_Error, Pattern_Error, Index_Error, Translation_Error : exception;" +
      "type Alignment is (Left, Right, Center); type Truncation is (Left, Right, Error); type Membership is (Inside, Outside);" +
      "type Direction is (Forward, Backward); type Trim_End is access String; end Ada.Strings;",
  };
  assert.match(command(files, ["run"]).stderr, /Ada\.Strings in place of the predefined unit/);
});

describe("a race on a stream in memory", () => {
  const uses = ["Integer'Write (S'Access, 2);", `String'Output (S'Access, "x");`, "Put (String'Input (S'Access));"];
  for (const use of uses) {
    it(`is placed at ${use}`, () => {
      const declarations = `S : aliased Ada.Streams.Storage.Unbounded.Stream_Type;
        task T; task body T is begin String'Output (S'Access, "y"); end T;`;
      const text = main(declarations, `delay 1.0;\n${use}`, "with Ada.Streams.Storage.Unbounded;");
      const { stdout } = command({ "main.adb": text }, ["explore", "--format", "json"]);
      const [{ kind, line }] = JSON.parse(stdout.toString()).findings;
      assert.deepEqual([kind, line], ["data-race", 7]);
    });
  }
});

it("a generator of GNAT's that is reset alike twice repeats its numbers in a search", () => {
  const text = main(
    "G : Generator; subtype Die is Integer range 1 .. 6; function Throw is new Random_Discrete (Die, 1); First : Die;",
    "Reset (G, Integer'(4)); First := Throw (G); Reset (G, Integer'(4)); pragma Assert (Throw (G) = First);",
    "with GNAT.Random_Numbers; use GNAT.Random_Numbers;",
  );
  const { stdout } = command({ "main.adb": text }, ["explore", "--schedules", "100", "--format", "json"]);
  assert.deepEqual(JSON.parse(stdout.toString()).findings, []);
});

it("a contract may name the length of a C string as GNAT's Interfaces.C does", () => {
  const put = `Put_Line (C_Length_Ghost (char_array'("ab" & nul & "c"))'Image);`;
  assert.equal(runText(main("", put, "with Interfaces.C; use Interfaces.C;")).output, " 2\n");
});
