/** The requests that the server answers, and the feature behind each. */
import * as lsp from "vscode-languageserver";
import type { Source } from "../syntax/source";
import { codeLenses } from "./code-lenses";
import { completions } from "./completion/completions";
import { signatureHelp } from "./completion/signature-help";
import { quickFixes } from "./diagnostics";
import { guarded } from "./faults";
import { hover } from "./hover/hover";
import { callableAt, incomingCalls, outgoingCalls } from "./navigation/call-hierarchy";
import { foldingRanges } from "./navigation/folding";
import { LEGEND, semanticTokens } from "./navigation/semantic-tokens";
import { outline, workspaceSymbols } from "./navigation/symbols";
import { declaration, definition, highlights, implementations, references } from "./navigation/targets";
import type { Cursor } from "./places";
import type { Project } from "./project";
import type { Settings } from "./settings";

const ALWAYS: lsp.ServerCapabilities = {
  textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  codeLensProvider: {},
};

const GENERAL: lsp.ServerCapabilities = {
  declarationProvider: true,
  definitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  callHierarchyProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  completionProvider: { triggerCharacters: [".", "'"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
};

export function capabilitiesFor({ general }: Settings): lsp.ServerCapabilities {
  return general ? { ...ALWAYS, ...GENERAL } : ALWAYS;
}

type Answer<Result> = Result | Promise<Result>;
type Handler<Params, Result> = (params: Params, token: lsp.CancellationToken) => Promise<Result | null>;
type Feature<Subject, Result> = (project: Project, subject: Subject, token: lsp.CancellationToken) => Answer<Result>;

export function answerRequests(connection: lsp.Connection, project: Project): void {
  function answer<Params, Result>(feature: Feature<Params, Result>): Handler<Params, Result> {
    return (params, token) => guarded(connection, "a request", () => feature(project, params, token));
  }
  function atCursor<Result>(feature: Feature<Cursor, Result>): Handler<lsp.TextDocumentPositionParams, Result> {
    return answer((_, params, token) => feature(project, project.cursorOf(params), token));
  }
  function inFile<Result>(feature: Feature<Source, Result>): Handler<lsp.DocumentSymbolParams, Result> {
    return answer((_, { textDocument }, token) => feature(project, project.sourceOf(textDocument.uri), token));
  }

  connection.onHover(atCursor(hover));
  connection.onDeclaration(atCursor(declaration));
  connection.onDefinition(atCursor(definition));
  connection.onImplementation(atCursor(implementations));
  connection.onDocumentHighlight(atCursor(highlights));
  connection.onCompletion(atCursor(completions));
  connection.onSignatureHelp(atCursor(signatureHelp));
  connection.onDocumentSymbol(inFile(outline));
  connection.onFoldingRanges(inFile(foldingRanges));
  connection.onCodeLens(inFile(codeLenses));
  connection.onWorkspaceSymbol(answer(workspaceSymbols));
  connection.onReferences(answer(references));
  connection.onCodeAction(
    answer((_, { textDocument, range }) => quickFixes(project, project.sourceOf(textDocument.uri), range)),
  );
  connection.onRequest(lsp.SemanticTokensRequest.type, inFile(semanticTokens));
  connection.languages.callHierarchy.onPrepare(atCursor(callableAt));
  connection.languages.callHierarchy.onIncomingCalls(answer(incomingCalls));
  connection.languages.callHierarchy.onOutgoingCalls(answer(outgoingCalls));
}
