import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import * as lsp from "vscode-languageserver/node";
import { SHOP } from "./fixtures";
import { inSession, Session } from "./session";

const LINK = {
  "link.ads": "package Link is\n   procedure Send;\nend Link;\n",
  "link.adb": "package body Link is\n   procedure Send is\n   begin\n      null;\n   end Send;\nend Link;\n",
};
const SLOW_BODY = LINK["link.adb"].replace("null;", "delay 1.0;");
const LOG = `with Link;
procedure Log is
   protected Book is
      procedure Add;
   end Book;
   protected body Book is
      procedure Add is
      begin
         Link.Send;
      end Add;
   end Book;
begin
   Book.Add;
end Log;
`;

function codes(diagnostics: lsp.Diagnostic[]): unknown[] {
  return diagnostics.map(({ code }) => code);
}

function blocks(diagnostics: lsp.Diagnostic[]): boolean {
  return codes(diagnostics).includes("potentially-blocking");
}

function onDisk(session: Session, name: string, type: lsp.FileChangeType): Promise<void> {
  const changes = [{ uri: session.uri(name), type }];
  return session.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes });
}

describe("the language server's diagnostics", () => {
  it("are none for a legal program, and follow each edit", () =>
    inSession(Session.start(SHOP), async (session) => {
      for (const name of Object.keys(SHOP)) assert.deepEqual(await session.open(name), []);
      const [wrong, ...others] = await session.replace("shelves.adb", "end Take;", "end Tale;");
      assert.equal(session.document("shelves.adb").getText(wrong.range), "Tale");
      assert.deepEqual([wrong.severity, others], [lsp.DiagnosticSeverity.Error, []]);
      assert.deepEqual(await session.replace("shelves.adb", "end Tale;", "end Take;"), []);
    }));

  it("show the chain of a blocking call, and link to its example", () =>
    inSession(Session.start({ ...LINK, "link.adb": SLOW_BODY }), async (session) => {
      const [warning] = await session.open("log.adb", LOG);
      assert.equal(warning.code, "potentially-blocking");
      assert.match(warning.codeDescription?.href ?? "", /^file:.*\/docs\/diagnostics\.md#potentially-blocking$/);
      assert.ok(
        warning.relatedInformation?.some(({ location }) => session.describe(location) === "link.adb: delay 1.0;"),
      );
    }));

  it("follow an unsaved edit of another file, and its closing", () =>
    inSession(Session.start(LINK), async (session) => {
      assert.deepEqual(await session.open("log.adb", LOG), []);
      await session.open("link.adb");
      await session.diagnosticsAfter("log.adb", () => session.replace("link.adb", "null;", "delay 1.0;"), blocks);
      await session.diagnosticsAfter(
        "log.adb",
        () => session.close("link.adb"),
        (found) => found.length === 0,
      );
    }));

  it("follow files that are created, changed and deleted on disk", () =>
    inSession(Session.start(), async (session) => {
      const isMissing = ([first]: lsp.Diagnostic[]): boolean => first?.severity === lsp.DiagnosticSeverity.Hint;
      assert.ok(isMissing(await session.open("log.adb", LOG)));
      session.write({ "net/link.ads": LINK["link.ads"], "net/link.adb": LINK["link.adb"] });
      await session.diagnosticsAfter(
        "log.adb",
        () => onDisk(session, "net", lsp.FileChangeType.Created),
        (found) => found.length === 0,
      );
      session.write({ "net/link.adb": SLOW_BODY });
      await session.diagnosticsAfter(
        "log.adb",
        () => onDisk(session, "net/link.adb", lsp.FileChangeType.Changed),
        blocks,
      );
      rmSync(path.join(session.root, "net"), { recursive: true });
      await session.diagnosticsAfter("log.adb", () => onDisk(session, "net", lsp.FileChangeType.Deleted), isMissing);
    }));

  const elsewhere = { "app/log.adb": LOG, "net/link.ads": LINK["link.ads"], "net/link.adb": SLOW_BODY };

  it("find units in a workspace folder that is added later, also for an untitled buffer", () =>
    inSession(Session.start(elsewhere, {}, ["app"]), async (session) => {
      assert.ok(!blocks(await session.open("app/log.adb")));
      const event = { added: [{ name: "net", uri: session.uri("net") }], removed: [] };
      const add = (): Promise<void> =>
        session.connection.sendNotification(lsp.DidChangeWorkspaceFoldersNotification.type, { event });
      await session.diagnosticsAfter("app/log.adb", add, blocks);
      assert.ok(blocks(await session.open("untitled:Untitled-1", LOG)));
    }));

  it("obey the settings, as they change", () =>
    inSession(Session.start(elsewhere, { include: ["../net"] }, ["app"]), async (session) => {
      assert.ok(blocks(await session.open("app/log.adb")));
      const settings = { adaTasking: { diagnostics: { severity: { "potentially-blocking": "error" } } } };
      const change = (): Promise<void> =>
        session.connection.sendNotification(lsp.DidChangeConfigurationNotification.type, { settings });
      await session.diagnosticsAfter(
        "app/log.adb",
        change,
        ([first]) => first.severity === lsp.DiagnosticSeverity.Error,
      );
    }));

  it("leave everyday errors and navigation to AdaCore's server, when told to", () =>
    inSession(Session.start({ ...LINK, "link.adb": SLOW_BODY }, { generalFeatures: "off" }), async (session) => {
      assert.deepEqual(codes(await session.open("log.adb", LOG.replace("   Book.Add;", "   Nowhere;"))), [
        "potentially-blocking",
      ]);
      const { definitionProvider, completionProvider, hoverProvider } = session.capabilities;
      assert.deepEqual([definitionProvider, completionProvider, hoverProvider], [undefined, undefined, true]);
    }));

  it("have the same places whatever the line ends, and after emoji and tabs", () =>
    inSession(Session.start(), async (session) => {
      for (const [index, ending] of ["\n", "\r\n", "\r"].entries()) {
        const text = ["--  😀", "procedure Été is", "begin", '\tpragma Assert ("😀" /= ""); Größe;', "end ÉTÉ;"].join(
          ending,
        );
        const found = await session.open(`été ${index}.adb`, text);
        assert.deepEqual(
          found.map(({ range }) => session.document(`été ${index}.adb`).getText(range)),
          ["Größe"],
        );
      }
    }));

  it("say nothing of the predefined library when it is opened, which stays what it was", () =>
    inSession(Session.start(SHOP), async (session) => {
      const file = path.resolve("runtime/ada/ada-text_io.ads");
      const textDocument = { uri: session.uri(file), languageId: "ada", version: 1, text: readFileSync(file, "utf8") };
      await session.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
      const hover = await session.connection.sendRequest(lsp.HoverRequest.type, session.at(file, "procedure |Create"));
      assert.match((hover?.contents as lsp.MarkupContent).value, /Makes an empty file/);
      assert.deepEqual(await session.open("shop.adb"), []);
    }));

  it("come with the progress of a long index", () => {
    const filler = "   --  A line to read past.\n".repeat(100);
    const units = Array.from({ length: 2000 }, (_, n) => [
      `units/f${n}.ads`,
      `package P${n} is\n${filler}end P${n};\n`,
    ]);
    return inSession(Session.start(Object.fromEntries(units)), async (session) => {
      await session.until(() => session.progress.at(-1)?.kind === "end");
      assert.match(JSON.stringify(session.progress), /Indexing Ada units.* of 2000 files/);
    });
  });
});
