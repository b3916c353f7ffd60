/** The requests that the server answers, and the feature behind each. */
import * as lsp from "vscode-languageserver";
import type { Source } from "../syntax/source";
import { APPLY_FIX } from "./client";
import { codeActions } from "./code-actions";
import { codeLenses } from "./code-lenses";
import { completions } from "./completion/completions";
import { signatureHelp } from "./completion/signature-help";
import { OTHER_PART_REQUEST } from "./extensions";
import { guarded, logFault } from "./faults";
import { FORMAT_TRIGGERS, formatDocument, formatSelection, Typist } from "./formatting/requests";
import { PatientHovers } from "./hover/patience";
import { mains, MAINS_REQUEST } from "./mains";
import { callableAt, incomingCalls, outgoingCalls } from "./navigation/call-hierarchy";
import { foldingRanges } from "./navigation/folding";
import { otherPart } from "./navigation/other-part";
import { LEGEND, semanticTokens } from "./navigation/semantic-tokens";
import { outline, workspaceSymbols } from "./navigation/symbols";
import { declaration, definition, highlights, implementations, references } from "./navigation/targets";
import type { Cursor } from "./places";
import type { Project } from "./project";
import { prepareRename, rename } from "./rename/rename";

const ALWAYS: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  hoverProvider: true,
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
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: FORMAT_TRIGGERS,
};

export function capabilitiesFor({ settings, client }: Project): lsp.ServerCapabilities {
  const fixes: lsp.ServerCapabilities = client.takesActionLiterals
    ? { codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] } }
    : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } };
  // The snippets are about tasks, so they stay beside another server's completions.
  if (!settings.general) return { ...ALWAYS, ...fixes, completionProvider: client.takesSnippets ? {} : undefined };
  return { ...ALWAYS, ...fixes, ...GENERAL, renameProvider: client.preparesRename ? { prepareProvider: true } : true };
}

async function applyFix(
  connection: lsp.Connection,
  { client }: Project,
  params: lsp.ExecuteCommandParams,
): Promise<null> {
  const [edit]: unknown[] = params.arguments ?? [];
  if (params.command !== APPLY_FIX || !lsp.WorkspaceEdit.is(edit))
    throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `The only command is ${APPLY_FIX}, with an edit.`);
  if (!client.capabilities.workspace?.applyEdit)
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, "This editor does not let a server apply edits.");
  await connection.workspace.applyEdit(edit);
  return null;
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

  const { client } = project;
  const typist = new Typist();
  const hovers = new PatientHovers(project, (error) => logFault(connection, "a hover", error));
  connection.onHover(answer(async (_, params) => client.hover(await hovers.at(params))));
  connection.onDeclaration(atCursor(declaration));
  connection.onDefinition(atCursor(definition));
  connection.onImplementation(atCursor(implementations));
  connection.onDocumentHighlight(atCursor(highlights));
  connection.onCompletion(atCursor((_, cursor) => client.completions(completions(project, cursor))));
  connection.onSignatureHelp(atCursor((_, cursor) => client.signatureHelp(signatureHelp(project, cursor))));
  connection.onDocumentSymbol(
    answer((_, { textDocument: { uri } }) => client.outline(outline(project, project.sourceOf(uri)), uri)),
  );
  connection.onFoldingRanges(inFile((_, source) => client.foldingRanges(foldingRanges(project, source))));
  connection.onCodeLens(inFile(codeLenses));
  connection.onWorkspaceSymbol(
    answer(async (_, params, token) => client.workspaceSymbols(await workspaceSymbols(project, params, token))),
  );
  connection.onReferences(answer(references));
  connection.onCodeAction(answer((_, params) => client.codeActions(codeActions(project, params))));
  connection.onExecuteCommand((params) => applyFix(connection, project, params));
  connection.onDocumentFormatting(answer(formatDocument));
  connection.onDocumentRangeFormatting(answer(formatSelection));
  connection.onDocumentOnTypeFormatting(answer((_, params) => typist.format(project, params)));
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRenameRequest(answer(rename));
  connection.onRequest(MAINS_REQUEST, answer(mains));
  connection.onRequest(OTHER_PART_REQUEST, answer(otherPart));
  connection.onRequest(lsp.SemanticTokensRequest.type, inFile(semanticTokens));
  connection.languages.callHierarchy.onPrepare(atCursor(callableAt));
  connection.languages.callHierarchy.onIncomingCalls(answer(incomingCalls));
  connection.languages.callHierarchy.onOutgoingCalls(answer(outgoingCalls));
}
