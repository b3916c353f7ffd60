/** An editor for the tests: it starts the real server on a scratch folder, and speaks the protocol to it. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import type { GivenSettings } from "../../server/src/lsp/settings";

const COMMAND = path.resolve(__dirname, "../../dist/ada-tasking.js");
const MARKDOWN = [lsp.MarkupKind.Markdown];
const ALL_KINDS = { valueSet: Array.from({ length: 25 }, (_, index) => (index + 1) as lsp.CompletionItemKind) };
export const CAPABILITIES: lsp.ClientCapabilities = {
  workspace: {
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    symbol: { symbolKind: ALL_KINDS },
    workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] },
  },
  textDocument: {
    hover: { contentFormat: MARKDOWN },
    completion: { completionItem: { documentationFormat: MARKDOWN }, completionItemKind: ALL_KINDS },
    signatureHelp: {
      signatureInformation: {
        documentationFormat: MARKDOWN,
        parameterInformation: { labelOffsetSupport: true },
        activeParameterSupport: true,
      },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: ALL_KINDS },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } }, isPreferredSupport: true },
    publishDiagnostics: { relatedInformation: true, versionSupport: true, codeDescriptionSupport: true },
    rename: { prepareSupport: true },
  },
  window: { workDoneProgress: true },
};

/** By name, under the scratch folder. */
export type Files = Readonly<Record<string, string | Buffer>>;

export class Session {
  readonly root = realpathSync(mkdtempSync(path.join(tmpdir(), "ada-tasking lsp é-")));
  readonly server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  readonly connection = lsp.createProtocolConnection(
    new lsp.StreamMessageReader(this.server.stdout),
    new lsp.StreamMessageWriter(this.server.stdin),
  );
  capabilities: lsp.ServerCapabilities = {};
  readonly progress: (lsp.WorkDoneProgressBegin | lsp.WorkDoneProgressReport | lsp.WorkDoneProgressEnd)[] = [];
  private readonly faults: string[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, lsp.PublishDiagnosticsParams>();
  private version = 0;
  private waiting: (() => void)[] = [];

  static async start(
    files: Files = {},
    settings: GivenSettings = {},
    folders = ["."],
    offered = CAPABILITIES,
  ): Promise<Session> {
    const session = new Session();
    session.write(files);
    session.listen();
    const { capabilities } = await session.connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: folders.map((name) => ({ name, uri: session.uri(name) })),
      capabilities: offered,
      initializationOptions: { diagnostics: { delay: 0 }, ...settings },
    });
    session.capabilities = capabilities;
    await session.connection.sendNotification(lsp.InitializedNotification.type, {});
    return session;
  }

  /** Also checks that the server logged no fault, and that it exits cleanly. */
  async end(): Promise<void> {
    const exited = new Promise((resolve) => this.server.on("exit", resolve));
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    assert.equal(await exited, 0);
    this.connection.dispose();
    rmSync(this.root, { recursive: true });
    assert.deepEqual(this.faults, []);
  }

  uri(name: string): string {
    return name.startsWith("untitled:") ? name : URI.file(path.resolve(this.root, name)).toString();
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(this.root, name)), { recursive: true });
      writeFileSync(path.join(this.root, name), content);
    }
  }

  /** The open document, or else the file. */
  document(name: string): TextDocument {
    const uri = /^\w+:/.test(name) ? name : this.uri(name);
    return this.documents.get(uri) ?? TextDocument.create(uri, "ada", 0, readFileSync(URI.parse(uri).fsPath, "utf8"));
  }

  /** With no text, it has that of the file. Gives its diagnostics. */
  open(name: string, text = this.document(name).getText()): Promise<lsp.Diagnostic[]> {
    const textDocument = { uri: this.uri(name), languageId: "ada", version: ++this.version, text };
    this.documents.set(textDocument.uri, TextDocument.create(textDocument.uri, "ada", this.version, text));
    return this.diagnosticsAfter(name, () =>
      this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument }),
    );
  }

  edit(name: string, edits: readonly lsp.TextEdit[]): Promise<lsp.Diagnostic[]> {
    const document = this.document(name);
    const lastFirst = edits
      .toSorted((a, b) => document.offsetAt(a.range.start) - document.offsetAt(b.range.start))
      .reverse();
    const contentChanges = lastFirst.map(({ range, newText }) => ({ range, text: newText }));
    TextDocument.update(document, contentChanges, ++this.version);
    const params = { textDocument: { uri: document.uri, version: this.version }, contentChanges };
    return this.diagnosticsAfter(name, () =>
      this.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, params),
    );
  }

  replace(name: string, text: string, newText: string): Promise<lsp.Diagnostic[]> {
    return this.edit(name, [
      { range: { start: this.at(name, `|${text}`).position, end: this.at(name, `${text}|`).position }, newText },
    ]);
  }

  close(name: string): Promise<void> {
    this.documents.delete(this.uri(name));
    return this.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, {
      textDocument: { uri: this.uri(name) },
    });
  }

  /** The next diagnostics of the document's present version that pass the test. */
  async diagnosticsAfter(
    name: string,
    action: () => Promise<unknown>,
    accept: (found: lsp.Diagnostic[]) => boolean = () => true,
  ): Promise<lsp.Diagnostic[]> {
    const { uri, version } = this.document(name);
    this.published.delete(uri);
    await action();
    const isThere = (found = this.published.get(uri)): boolean =>
      found !== undefined && (found.version ?? version) === version && accept(found.diagnostics);
    await this.until(isThere);
    return this.published.get(uri)?.diagnostics ?? [];
  }

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      assert.deepEqual(this.faults, []);
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
  }

  /** The place of the `|` in the first stretch of the document that reads like `marked`. */
  at(name: string, marked: string): lsp.TextDocumentPositionParams {
    const document = this.document(name);
    const start = document.getText().indexOf(marked.replace("|", ""));
    assert.ok(start >= 0, `${marked} is not in ${name}`);
    return { textDocument: { uri: document.uri }, position: document.positionAt(start + marked.indexOf("|")) };
  }

  /** As `file: the text of the line`. */
  describe({ uri, range }: lsp.Location): string {
    const line = this.document(uri).getText(lsp.Range.create(range.start.line, 0, range.start.line + 1, 0));
    return `${path.basename(URI.parse(uri).path)}: ${line.trim()}`;
  }

  private listen(): void {
    const { connection } = this;
    const heard = (): void => this.waiting.splice(0).forEach((wake) => wake());
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => {
      this.published.set(params.uri, params);
      heard();
    });
    connection.onNotification(lsp.LogMessageNotification.type, ({ type, message }) => {
      if (type === lsp.MessageType.Error) this.faults.push(message);
      heard();
    });
    connection.onRequest(lsp.RegistrationRequest.type, () => undefined);
    connection.onRequest(lsp.WorkDoneProgressCreateRequest.type, ({ token }) => {
      connection.onProgress(lsp.WorkDoneProgress.type, token, (value) => {
        this.progress.push(value);
        heard();
      });
    });
    connection.listen();
  }
}

/** One session for the tests of a `describe`, with the named files open. */
export function sessionFor(
  files: Files = {},
  opened: readonly string[] = [],
  settings: GivenSettings = {},
): () => Session {
  let session: Session;
  before(async () => {
    session = await Session.start(files, settings);
    for (const name of opened) await session.open(name);
  });
  after(() => session.end());
  return () => session;
}

/** A session for one test. */
export async function inSession(starting: Promise<Session>, work: (session: Session) => Promise<void>): Promise<void> {
  const session = await starting;
  try {
    await work(session);
  } finally {
    await session.end();
  }
}
