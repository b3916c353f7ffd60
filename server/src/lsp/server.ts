/** The life of the server: its start, and the notifications that keep the project in step with the editor. */
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { loadParser } from "../syntax";
import { Background } from "./background";
import { pathOf } from "./places";
import { Project } from "./project";
import { answerRequests, capabilitiesFor } from "./requests";
import type { GivenSettings } from "./settings";

/** A project may give its sources any suffix, and a deleted folder is reported by its own name only. */
const WATCHERS: lsp.FileSystemWatcher[] = [{ globPattern: "**/*" }];

function urisOf(folders: readonly lsp.WorkspaceFolder[]): string[] {
  return folders.map(({ uri }) => uri);
}

function followDocuments(connection: lsp.Connection, project: Project, background: Background): void {
  const documents = new lsp.TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const file = pathOf(document.uri);
    const delay = project.open.has(file) ? project.settings.delay : 0;
    project.edit({ uri: document.uri, version: document.version, text: document.getText() });
    background.recheck(file, delay);
  });
  documents.onDidClose(({ document: { uri } }) => {
    project.close(uri);
    background.lookForChanges();
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    background.recheck();
  });
  documents.onDidOpen(() => background.lookForChanges());
  documents.onDidSave(() => background.lookForChanges());
  documents.listen(connection);
}

function followWorkspace(connection: lsp.Connection, project: Project, background: Background): void {
  connection.onDidChangeWatchedFiles(({ changes }) => background.filesChanged(changes.map(({ uri }) => pathOf(uri))));
  connection.onDidChangeConfiguration(({ settings }: { settings?: { adaTasking?: GivenSettings } }) => {
    project.configure(settings?.adaTasking);
    background.reindex();
  });
  connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    project.changeRoots(urisOf(event.added), urisOf(event.removed));
    background.reindex();
  });
}

export function serve(connection: lsp.Connection): void {
  const project = new Project();
  const background = new Background(connection, project);

  connection.onInitialize(async ({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    await loadParser();
    project.client.capabilities = capabilities;
    project.configure(initializationOptions as GivenSettings | undefined);
    project.changeRoots(workspaceFolders ? urisOf(workspaceFolders) : rootUri ? [rootUri] : []);
    return { serverInfo: { name: "ada-tasking" }, capabilities: capabilitiesFor(project) };
  });
  connection.onInitialized(() => {
    // The library claims the folder notification during `initialize`; registered now, ours replaces it.
    followWorkspace(connection, project, background);
    if (project.client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      void connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
    }
    background.reindex();
  });
  followDocuments(connection, project, background);
  answerRequests(connection, project);
  connection.listen();
}
