/** Each fix must leave no error. Where GNAT is installed, it must accept the result too. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { sessionFor, type Files, type Session } from "./session";

function main(declarations: string, statements = "null;"): Files {
  return { "main.adb": `procedure Main is\n${declarations}\nbegin\n   ${statements}\nend Main;\n` };
}

const GATE = `   protected Gate is
      entry Pass (Count : out Integer);
      procedure Open;
      function Size return Natural;
   private
      Ready : Boolean := False;
   end Gate;`;
const GATE_BODY = `   protected body Gate is
      entry Pass (Count : out Integer) when Ready is
      begin
         Count := 1;
      end Pass;
      procedure Open is null;
      function Size return Natural is (0);
   end Gate;`;

function server(operations: string, bodies: string, aspect = ""): Files {
  return main(`   package Services is
      type Service is synchronized interface;
      procedure Ask (S : in out Service; Answer : out Integer) is abstract${aspect};
   end Services;
   protected Server is new Services.Service with
      ${operations}
   end Server;
   protected body Server is
      ${bodies}
   end Server;`);
}

const BY_ENTRY = " with Synchronization => By_Entry";
const ASK = "procedure Ask (Answer : out Integer)";
const ASK_BODY = `${ASK} is begin Answer := 1; end Ask;`;

/** The last file has the mistake. */
const MISTAKES: Record<string, Files> = {
  "a missing protected body": main(GATE),
  "a missing task body": main("   task Server is\n      entry Ping;\n   end Server;"),
  "a missing body of a task with every kind of entry": main(`   Sizes : String (1 .. 2);
   task type Server is
      entry Ask (Question : String; Answer : out Integer);
      entry By_Range (1 .. 3) (Times : Natural := 1);
      entry By_Type (Boolean);
      entry By_Subtype (Integer range 2 .. 4);
   private
      entry By_Array (Sizes'Range);
   end Server;`),
  "a misnamed parameter of an entry body": main(`${GATE}\n${GATE_BODY.replaceAll("Count", "Number")}`),
  "a misnamed parameter of an accept statement": main(`   task Echo is
      entry Say (Word : in out Integer);
   end Echo;
   task body Echo is
   begin
      accept Say (Text : in out Integer) do
         Text := Text + 1;
      end Say;
   end Echo;`),
  "a procedure that must be an entry": server(`overriding ${ASK};`, `overriding ${ASK_BODY}`, BY_ENTRY),
  "a null procedure that must be an entry": server(`${ASK};`, `${ASK} is null;`, BY_ENTRY),
  "Current_Task in an entry body": {
    "main.adb": `with Ada.Task_Identification;\n${main(`${GATE}\n${GATE_BODY.replace(":= 1", ":= Ada.Task_Identification.Image (Ada.Task_Identification.Current_Task)'Length")}`)["main.adb"]}`,
  },
  "a missing protected body in a package body": {
    "gates.ads": `package Gates is\n${GATE}\nend Gates;\n`,
    "gates.adb": "package body Gates is\nend Gates;\n",
  },
  "a missing entry body": main(`${GATE}\n${GATE_BODY.replace(/ *entry Pass.*end Pass;\n/s, "")}`),
  "a missing function body": main(`${GATE}\n${GATE_BODY.replace(/ *function.*\n/, "")}`),
  "a missing interface operation": server("procedure Rest;", "procedure Rest is null;"),
  "a wrong end name": main(`${GATE}\n${GATE_BODY.replace("end Pass", "end Past")}`),
  "a wrong mode in a body": main(`${GATE}\n${GATE_BODY.replace("out Integer", "in out Integer")}`),
  "a wrong mode for an interface": server(`${ASK.replace("out", "in out")};`, ASK_BODY.replace("out", "in out")),
  "a wrong not overriding": server(`not overriding ${ASK};`, ASK_BODY),
  "a wrong overriding": server(
    `${ASK};\n      overriding procedure Rest;`,
    `${ASK_BODY}\n      procedure Rest is null;`,
  ),
  "a component in the visible part": main(`${GATE.replace("   private\n", "")}\n${GATE_BODY}`),
  "a component in the body": main(
    `${GATE}\n${GATE_BODY.replace("      entry", "      Total : Integer := 0;\n      entry")}`,
  ),
  "a missing with": main("", 'Ada.Text_IO.Put_Line ("Hello");'),
  "curly quotes": main("   Text : constant String := “Hello”;"),
  "a dash": main("   Less : constant Integer := 2 – 1;"),
  "a no-break space": main("   Size\u00a0: constant Integer := 1;"),
};

async function fixesFor(session: Session, name: string, diagnostic: lsp.Diagnostic): Promise<lsp.CodeAction[]> {
  const params = {
    textDocument: { uri: session.uri(name) },
    range: diagnostic.range,
    context: { diagnostics: [diagnostic] },
  };
  return (await session.connection.sendRequest(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
}

async function apply(session: Session, name: string, fix: lsp.CodeAction | undefined): Promise<lsp.Diagnostic[]> {
  return session.edit(name, fix?.edit?.changes?.[session.uri(name)] ?? assert.fail("there is no fix"));
}

function gnatErrors(folder: string, file: string): string {
  const { status, stderr } = spawnSync("gnatmake", ["-q", "-c", "-gnat2022", "-gnatws", file], {
    cwd: folder,
    encoding: "utf8",
  });
  return status ? stderr : "";
}

describe("quick fixes", () => {
  const session = sessionFor();

  for (const [mistake, files] of Object.entries(MISTAKES)) {
    it(`mend ${mistake}`, async () => {
      const entries = Object.entries(files).map(([file, text]) => [`${mistake}/${file}`, text] as const);
      const [name] = entries[entries.length - 1];
      session().write(Object.fromEntries(entries));
      const [diagnostic, ...others] = await session().open(name);
      assert.deepEqual(others, []);
      const fix = (await fixesFor(session(), name, diagnostic)).find(({ isPreferred }) => isPreferred);
      const errors = (await apply(session(), name, fix)).filter(
        ({ severity }) => severity === lsp.DiagnosticSeverity.Error,
      );
      const mended = session().document(name).getText();
      assert.deepEqual(errors, [], mended);
      session().write({ [name]: mended });
      assert.equal(gnatErrors(path.join(session().root, mistake), path.basename(name)), "", mended);
      await session().close(name);
    });
  }

  for (const [mistake, operation, declared] of [
    ["an operation that was added to a spec", "entry", `entry Ask (Answer : out Integer);\n      procedure Rest;`],
    ["a procedure in a spec that must be an entry", "procedure", `${ASK};`],
  ]) {
    it(`mend ${mistake}, in its closed body`, async () => {
      const [spec, body] = ["ads", "adb"].map((suffix) => `${mistake}/${operation}_desks.${suffix}`);
      const unit = `${operation}_Desks`;
      const asked =
        operation === "entry" ? ASK_BODY.replace("procedure", "entry").replace(" is", " when True is") : ASK_BODY;
      session().write({
        [spec]: `package ${unit} is
   type Service is synchronized interface;
   procedure Ask (S : in out Service; Answer : out Integer) is abstract${BY_ENTRY};
   protected Server is new Service with
      ${declared}
   end Server;
end ${unit};`,
        [body]: `package body ${unit} is\n   protected body Server is\n      ${asked}\n   end Server;\nend ${unit};`,
      });
      const [diagnostic] = await session().open(spec);
      const [{ edit }] = await fixesFor(session(), spec, diagnostic);
      for (const name of [spec, body]) {
        const edits = edit?.changes?.[session().uri(name)] ?? [];
        session().write({ [name]: TextDocument.applyEdits(session().document(name), edits) });
      }
      await session().close(spec);
      assert.deepEqual([await session().open(body), await session().open(spec)], [[], []]);
      assert.equal(gnatErrors(path.join(session().root, mistake), path.basename(body)), "");
    });
  }

  it("silence a warning on its line, with the file's own line ends", async () => {
    const text = String(main(`${GATE}\n${GATE_BODY.replace("Count := 1;", "delay 1.0;")}`)["main.adb"]);
    const [warning] = await session().open("untitled:1", text.replaceAll("\n", "\r\n"));
    const fix = (await fixesFor(session(), "untitled:1", warning)).find(({ title }) => title.startsWith("Silence"));
    assert.deepEqual(await apply(session(), "untitled:1", fix), []);
    assert.doesNotMatch(session().document("untitled:1").getText(), /[^\r]\n/);
  });
});
