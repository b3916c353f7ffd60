import assert from "node:assert/strict";
import path from "node:path";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { OTHER_PART_REQUEST } from "../../server/src/lsp/extensions";
import { sessionFor } from "./session";

const FILES: Record<string, string> = {
  "docks.ads": `package Docks is
   type Dock is synchronized interface;
   procedure Unload (D : in out Dock; Tons : Natural) is abstract;
   Spare : Natural := 0;
end Docks;`,
  "docks-cranes.ads": `package Docks.Cranes is
   protected Yard is new Dock with
      overriding entry Unload (Tons : Natural);
      entry Wait (Turn : Natural);
      entry Retry (Turn : Natural);
   private
      Stock : Natural := 0;
   end Yard;
   task Crane is
      entry Lift (Load : Natural);
   end Crane;
end Docks.Cranes;`,
  "docks-cranes.adb": `package body Docks.Cranes is
   protected body Yard is
      entry Unload (Tons : Natural) when True is
      begin
         Stock := Stock + Tons + Spare;
      end Unload;
      entry Wait (Turn : Natural) when Wait'Count < 3 is
      begin
         requeue Retry;
      end Wait;
      entry Retry (Turn : Natural) when Stock > 0 is
      begin
         requeue Wait with abort;
      end Retry;
   end Yard;
   task body Crane is
      Lifted : Natural := 0;
      Idle : Boolean;
      pragma Unreferenced (Idle);
   begin
      accept Lift (Load : Natural) do
         Lifted := Load;
      end Lift;
      accept LIFT (Load : Natural);
   end Crane;
end Docks.Cranes;`,
  "ferry.adb": `with Gone;
procedure Ferry is
   type Cabin is range 1 .. 9;
   package Cabins is new Gone.Lists (Cabin);
   procedure Board (Ticket : Gone.Paper) is null;
begin
   Board (Ticket => Gone.Stub);
end Ferry;`,
  "harbour.adb": `with Ada.Finalization;
with Docks.Cranes; use Docks.Cranes;
pragma Elaborate_All (Docks.Cranes);
procedure Harbour is
   package Ropes is
      type Rope is new Ada.Finalization.Controlled with null record;
      overriding procedure Finalize (R : in out Rope) is null;
   end Ropes;
   procedure Serve (D : in out Docks.Dock'Class) is
   begin
      D.Unload (1);
   end Serve;
   Tide : Natural := 0;
begin
   Yard.Unload (2);
   Yard.Wait (Tide);
   Crane.Lift (Load => 3);
end Harbour;`,
};

/** Where the cursor is, and the name: every occurrence of it in every file is to change. */
const RENAMED = [
  ["ferry.adb", "type Ca|bin", "Cabin"],
  ["ferry.adb", "Tic|ket :", "Ticket"],
  ["harbour.adb", "Yard.W|ait", "Wait"],
  ["docks-cranes.adb", "accept L|ift", "Lift"],
  ["docks-cranes.adb", ":= Lo|ad", "Load"],
  ["docks-cranes.adb", "end Unl|oad", "Unload"],
  ["docks.ads", "procedure |Unload", "Unload"],
  ["docks-cranes.ads", "task |Crane", "Crane"],
  ["docks-cranes.adb", "body Ya|rd", "Yard"],
  ["docks-cranes.adb", "Id|le :", "Idle"],
  ["docks.ads", "package Do|cks", "Docks"],
  ["harbour.adb", "Docks.Cra|nes", "Cranes"],
];

const REFUSED: [string, string, string, RegExp][] = [
  ["harbour.adb", "Yard.W|ait", "Retry", /Not renamed: .*Retry.*\(docks-cranes.ads:5\)/],
  ["docks-cranes.ads", "St|ock", "Spare", /Spare at docks-cranes.adb:5 would then denote .* docks-cranes.ads:7/],
  ["docks-cranes.adb", "Lif|ted", "Load", /Lifted at docks-cranes.adb:22 would then denote/],
  ["docks-cranes.ads", "task |Crane", "Tide", /harbour.adb:17/],
  ["harbour.adb", "Ti|de", "Select", /reserved word/],
  ["harbour.adb", "Ti|de", "A__B", /not an identifier/],
  ["harbour.adb", "Ti|de", "", /not an identifier/],
  ["harbour.adb", "Natu|ral", "Whole", /predefined/],
  ["harbour.adb", "procedure Fin|alize", "Finish", /overrides the predefined Finalize/],
  ["harbour.adb", "be|gin", "Start", /no name here/],
];

describe("rename", () => {
  const session = sessionFor(FILES, ["harbour.adb"]);

  function rename(file: string, marked: string, newName: string): Promise<lsp.WorkspaceEdit | null> {
    return session().connection.sendRequest(lsp.RenameRequest.type, { ...session().at(file, marked), newName });
  }

  for (const [file, marked, name] of RENAMED) {
    it(`changes every ${name}, from ${marked}`, async () => {
      const { changes = {}, documentChanges = [] } = (await rename(file, marked, "Other")) ?? {};
      for (const { textDocument, edits } of documentChanges.filter(lsp.TextDocumentEdit.is))
        changes[textDocument.uri] = edits as lsp.TextEdit[];
      for (const [each, text] of Object.entries(FILES)) {
        const edited = TextDocument.applyEdits(session().document(each), changes[session().uri(each)] ?? []);
        assert.equal(edited, text.replace(new RegExp(`\\b${name}\\b`, "gi"), "Other"));
      }
    });
  }

  it("leaves a namesake alone", async () => {
    const { changes = {} } = (await rename("docks-cranes.ads", "Wait (Tu|rn", "Place")) ?? {};
    const lines = Object.values(changes).flatMap((edits) => edits.map(({ range }) => range.start.line + 1));
    assert.deepEqual(lines.sort(), [4, 7]);
  });

  it("renames the files of a library unit and of its children", async () => {
    const { documentChanges = [] } = (await rename("docks.ads", "package Do|cks", "Piers")) ?? {};
    const names = documentChanges.filter(lsp.RenameFile.is).map(({ newUri }) => path.basename(newUri));
    assert.deepEqual(names.sort(), ["piers-cranes.adb", "piers-cranes.ads", "piers.ads"]);
  });

  for (const [file, marked, newName, reason] of REFUSED) {
    it(`refuses "${newName}" for ${marked}`, () => assert.rejects(rename(file, marked, newName), reason));
  }

  it("leaves the program as it was after trying a name", async () => {
    await assert.rejects(rename("harbour.adb", "Yard.W|ait", "Retry"));
    assert.deepEqual(await session().replace("harbour.adb", "(2)", "(4)"), []);
  });
});

describe("switching between spec and body", () => {
  const session = sessionFor(FILES);

  for (const [file, marked, expected] of [
    ["docks-cranes.ads", "|package", "docks-cranes.adb: package body Docks.Cranes is"],
    ["docks-cranes.ads", "entry Retry (|", "docks-cranes.adb: entry Retry (Turn : Natural) when Stock > 0 is"],
    ["docks-cranes.adb", "requeue |Retry", "docks-cranes.ads: entry Wait (Turn : Natural);"],
    ["docks-cranes.adb", "Lifted :|=", "docks-cranes.ads: task Crane is"],
    ["docks.ads", "Spare|", undefined],
    ["harbour.adb", "D.Unload|", undefined],
  ] as const) {
    it(`goes from ${marked} in ${file}`, async () => {
      const found = await session().connection.sendRequest<lsp.Location | null>(
        OTHER_PART_REQUEST,
        session().at(file, marked),
      );
      assert.equal(found ? session().describe(found) : undefined, expected);
    });
  }
});
