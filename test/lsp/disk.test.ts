/** The editor here sends no file events. */
import assert from "node:assert/strict";
import * as lsp from "vscode-languageserver/node";
import { generatedProject } from "../../bench/generated-project.mjs";
import { inSession, Session } from "./session";

const FILES = {
  "m.adb": "with B; procedure M is begin B.Go; end M;",
  "b.ads": "package B is procedure Go is null; end B;",
  "other.ads": "package Other is end Other;",
};

describe("the language server, with no word of changes on the disk", () => {
  it("notices them when a file is saved or opened", () =>
    inSession(Session.start(FILES), async (session) => {
      assert.deepEqual(await session.open("m.adb"), []);
      session.write({ "b.ads": "package B is end B;" });
      const textDocument = { uri: session.uri("m.adb") };
      const save = () =>
        session.connection.sendNotification(lsp.DidSaveTextDocumentNotification.type, { textDocument });
      assert.equal((await session.diagnosticsAfter("m.adb", save))[0].code, "undeclared-name");
      session.write(FILES);
      assert.deepEqual(await session.diagnosticsAfter("m.adb", () => session.open("other.ads")), []);
    }));

  it("names the mains of a package", () =>
    inSession(Session.start(FILES), async (session) => {
      assert.deepEqual(await session.connection.sendRequest("adaTasking/mains", { uri: session.uri("b.ads") }), {
        mains: [{ uri: session.uri("m.adb"), name: "M", declared: false }],
      });
    }));
});

describe("the language server, in a large project", () => {
  it("publishes a file's own errors before the warnings that follow calls", () => {
    const { files, largest } = generatedProject(40);
    const text = files[largest].replace("Total := Sum;", "Core.Pause;\nTotal := Nothing;");
    return inSession(Session.start(files), async (session) => {
      const published: unknown[][] = [];
      const note = (found: lsp.Diagnostic[]): boolean => {
        const codes = found
          .filter(({ severity }) => severity! <= lsp.DiagnosticSeverity.Warning)
          .map(({ code }) => code);
        published.push(codes);
        return codes.length > 1;
      };
      if (!note(await session.open(largest, text)))
        await session.diagnosticsAfter(largest, async () => undefined, note);
      assert.deepEqual(
        [published[0], published.at(-1)],
        [["undeclared-name"], ["potentially-blocking", "undeclared-name"]],
      );
    });
  });
});
