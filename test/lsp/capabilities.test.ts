/** A client gets nothing that it did not say it could take. */
import assert from "node:assert/strict";
import * as lsp from "vscode-languageserver/node";
import { plainTextOf } from "../../server/src/lsp/plain-text";
import { SHOP } from "./fixtures";
import { CAPABILITIES, inSession, Session } from "./session";

describe("a client with hardly any capabilities", () => {
  let session: Session;
  before(async () => {
    session = await Session.start(SHOP, {}, ["."], {
      workspace: { applyEdit: true },
      textDocument: { foldingRange: { rangeLimit: 2 } },
    });
    await session.open("shop.adb");
  });
  after(() => session.end());

  async function typed<Answer>(text: string, method: string): Promise<Answer> {
    await session.open("untitled:typed", `with Shelves;\nprocedure P is\nbegin\n${text}\nend P;\n`);
    return session.connection.sendRequest(method, session.at("untitled:typed", `${text}|\nend`));
  }

  it("gets hovers as plain text", async () => {
    const hover = await session.connection.sendRequest(lsp.HoverRequest.type, session.at("shop.adb", "re|queue"));
    const { kind, value } = hover?.contents as lsp.MarkupContent;
    assert.equal(kind, "plaintext");
    assert.match(value, /requeue[^]*RM 9\.5\.4/);
    assert.doesNotMatch(value, /```|\*\*|\]\(|\\/);
  });

  it("gets flat symbols, of the first version's kinds", async () => {
    const params = { textDocument: { uri: session.uri("shop.adb") } };
    const symbols = (await session.connection.sendRequest(
      lsp.DocumentSymbolRequest.type,
      params,
    )) as lsp.SymbolInformation[];
    const found = (await session.connection.sendRequest(lsp.WorkspaceSymbolRequest.type, { query: "" })) ?? [];
    assert.equal(symbols.find(({ name }) => name === "Order")?.containerName, "Clerk");
    assert.ok(symbols.every((symbol) => symbol.location.uri === params.textDocument.uri && !("children" in symbol)));
    assert.ok(found.length > 0 && [...symbols, ...found].every(({ kind }) => kind <= lsp.SymbolKind.Array));
  });

  it("gets completions with plain text, old kinds and no snippet", async () => {
    const items = await typed<lsp.CompletionItem[]>("T", lsp.CompletionRequest.method);
    assert.ok(items.some(({ label }) => label === "True"));
    assert.ok(
      items.every(({ kind = 0, insertTextFormat }) => kind <= lsp.CompletionItemKind.Reference && !insertTextFormat),
    );
    const members = await typed<lsp.CompletionItem[]>("Shelves.", lsp.CompletionRequest.method);
    assert.equal(members.find(({ label }) => label === "Pause")?.documentation, "Waits for a moment.");
  });

  it("gets parameter labels as strings", async () => {
    const { signatures, activeParameter } = await typed<lsp.SignatureHelp>(
      "Shelves.Pause (1, ",
      lsp.SignatureHelpRequest.method,
    );
    const parameters = [{ label: "Times : Positive := 1" }, { label: "Loudly : Boolean := False" }];
    const label = "Pause (Times : Positive := 1; Loudly : Boolean := False)";
    assert.deepEqual([signatures, activeParameter], [[{ label, documentation: "Waits for a moment.", parameters }], 1]);
  });

  it("gets a fix as a command, which applies it", async () => {
    const uri = "untitled:typo";
    const [diagnostic] = await session.open(uri, "procedure Typo is begin null; end Type_O;");
    const params = { textDocument: { uri }, range: diagnostic.range, context: { diagnostics: [diagnostic] } };
    const [fix] = (await session.connection.sendRequest(lsp.CodeActionRequest.type, params)) as lsp.Command[];
    assert.deepEqual(session.capabilities.executeCommandProvider?.commands, [fix.command]);
    assert.equal(session.capabilities.codeActionProvider, true);
    let edits: lsp.TextEdit[] = [];
    session.connection.onRequest(lsp.ApplyWorkspaceEditRequest.type, ({ edit }) => {
      edits = edit.changes?.[uri] ?? [];
      return { applied: true };
    });
    await session.connection.sendRequest(lsp.ExecuteCommandRequest.type, fix);
    assert.deepEqual(await session.edit(uri, edits), []);
    await assert.rejects(
      session.connection.sendRequest(lsp.ExecuteCommandRequest.type, { command: fix.command }),
      /with an edit/,
    );
  });

  it("gets diagnostics with no links and no related places", async () => {
    const [diagnostic] = await session.open("untitled:twice", "X : Integer;\nX : Integer;\n");
    assert.deepEqual(Object.keys(diagnostic).sort(), ["code", "message", "range", "severity", "source"]);
  });

  it("gets no more folding ranges than its limit", async () => {
    const params = { textDocument: { uri: session.uri("shop.adb") } };
    assert.equal((await session.connection.sendRequest(lsp.FoldingRangeRequest.type, params))?.length, 2);
  });

  it("is not asked to prepare a renaming or to rename a file", async () => {
    const params = { ...session.at("shop.adb", "procedure |Shop"), newName: "Store" };
    const edit = await session.connection.sendRequest(lsp.RenameRequest.type, params);
    assert.deepEqual([session.capabilities.renameProvider, Object.keys(edit ?? {})], [true, ["changes"]]);
  });
});

describe("plain text", () => {
  it("keeps code as it is, and takes the markup out of prose", () => {
    const markdown = "```ada\nX ** 2 \\* [a](b)\n```\n\n**Raises:** A\\_ \\*\\* [RM 9.4(3)](http://x/y.html#p3)";
    assert.equal(plainTextOf(markdown), "X ** 2 \\* [a](b)\n\nRaises: A_ ** RM 9.4(3)");
  });
});

describe("a client that takes snippets", () => {
  const offered = { ...CAPABILITIES, textDocument: { completion: { completionItem: { snippetSupport: true } } } };

  async function itemsAt(session: Session, marked: string): Promise<lsp.CompletionItem[]> {
    await session.open("untitled:1", marked.replace("|", ""));
    return (await session.connection.sendRequest(
      lsp.CompletionRequest.type,
      session.at("untitled:1", marked),
    )) as lsp.CompletionItem[];
  }

  async function withPeriodic(session: Session, marked: string): Promise<string> {
    const item =
      (await itemsAt(session, marked)).find(({ label }) => label === "periodic") ?? assert.fail("it is not offered");
    const newText = (item.insertText ?? "").replace(/\$\{\d:(.*?)\}/g, "$1").replaceAll("$1", "Sampler");
    const range = {
      start: session.at("untitled:1", "|perio").position,
      end: session.at("untitled:1", "perio|").position,
    };
    assert.deepEqual(await session.edit("untitled:1", [...(item.additionalTextEdits ?? []), { range, newText }]), []);
    return session.document("untitled:1").getText();
  }

  it("gets the periodic task with its with clause, once", () =>
    inSession(Session.start({}, {}, ["."], offered), async (session) => {
      const main = "procedure P is\nperio|\nbegin\nnull;\nend P;\n";
      assert.match(await withPeriodic(session, `--  Why;\n${main}`), /^-- {2}Why;\nwith Ada.Real_Time;\nprocedure/);
      assert.match(
        await withPeriodic(session, `with Ada.Text_IO;\n\n${main}`),
        /IO;\nwith Ada.Real_Time;\n\nprocedure/,
      );
      assert.match(await withPeriodic(session, `with Ada.Real_Time;\n${main}`), /^with Ada.Real_Time;\nprocedure/);
      assert.match(await withPeriodic(session, "perio|"), /task Sampler/);
    }));

  it("is offered nothing for a new name, and snippets only at the start of a line", () =>
    inSession(Session.start({}, {}, ["."], offered), async (session) => {
      assert.deepEqual(await itemsAt(session, "procedure Ma|"), []);
      const labels = (await itemsAt(session, "PROCEDURE P I|")).map(({ label }) => label);
      assert.ok(labels.includes("IS") && !labels.includes("main"));
    }));

  it("keeps the snippets, but no formatting or renaming, beside another Ada server", () =>
    inSession(Session.start({}, { generalFeatures: "off" }, ["."], offered), async (session) => {
      const labels = (await itemsAt(session, "Tide : Integer;\nt|")).map(({ label }) => label);
      assert.ok(labels.includes("timedcall") && !labels.includes("Tide"));
      assert.deepEqual(
        Object.keys(session.capabilities).filter((name) => /rename|formatting/i.test(name)),
        [],
      );
    }));
});
