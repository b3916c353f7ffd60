/** The editor's view of the program: the workspace, its folders, the open documents and the settings. */
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { CancellationToken, Location, TextDocumentPositionParams } from "vscode-languageserver";
import { path, workers } from "../host";
import { applySettings, EditChecker } from "../rules";
import { Workspace } from "../semantics";
import { isPredefinedFile } from "../semantics/files/file-names";
import type { Diagnostic } from "../syntax/diagnostic";
import type { Source, Span } from "../syntax/source";
import { Client } from "./client";
import { isOnDisk, offsetOf, pathOf, rangeOf, uriOfFile, type Cursor } from "./places";
import { settingsFrom, type GivenSettings, type Settings } from "./settings";

export interface OpenDocument {
  /** As the editor spells it. */
  readonly uri: string;
  readonly version: number;
  readonly text: string;
}

export class Project {
  readonly workspace = new Workspace({ isEditor: true });
  readonly client = new Client();
  /** By path. */
  readonly open = new Map<string, OpenDocument>();
  settings: Settings = settingsFrom({});
  private readonly checkers = new Map<string, EditChecker>();
  private given: GivenSettings = {};
  private roots: readonly string[] = [];
  private folders: readonly string[] = [];

  /** Settings that are left out keep their values. */
  configure(given: GivenSettings | null | undefined): void {
    this.given = { ...this.given, ...given };
    this.settings = settingsFrom(this.given);
    this.updateFolders();
  }

  changeRoots(added: readonly string[], removed: readonly string[] = []): void {
    const gone = removed.map(pathOf);
    this.roots = [...this.roots.filter((root) => !gone.includes(root)), ...added.map(pathOf).filter(isOnDisk)];
    this.updateFolders();
  }

  private updateFolders(): void {
    const included = this.settings.include.flatMap((folder) =>
      path.isAbsolute(folder) ? folder : this.roots.map((root) => path.resolve(root, folder)),
    );
    const folders = [...new Set([...this.roots, ...included])];
    if (folders.join("\n") === this.folders.join("\n")) return;
    this.folders = folders;
    this.workspace.setFolders(folders);
  }

  edit(document: OpenDocument): void {
    const file = pathOf(document.uri);
    // Go to Definition opens the predefined library. It is there to be read, and is no part of the user's program.
    if (isPredefinedFile(file)) return;
    this.open.set(file, document);
    this.workspace.setBuffer(file, document.text);
  }

  close(uri: string): void {
    const file = pathOf(uri);
    if (!this.open.delete(file)) return;
    this.checkers.delete(file);
    this.workspace.setBuffer(file, undefined);
    this.workspace.release(file);
  }

  /** Of an open document. */
  checkerOf(file: string): EditChecker {
    let checker = this.checkers.get(file);
    if (!checker) this.checkers.set(file, (checker = new EditChecker(this.workspace, file)));
    return checker;
  }

  /** With their fixes. It does not wait for calls to be followed through a large project. */
  diagnosticsOf({ path: file, text }: Source): Diagnostic[] {
    const checker = this.open.has(file) ? this.checkerOf(file) : new EditChecker(this.workspace, file);
    return this.shown(file, checker.current(text));
  }

  /** Those that the user wants to see in the file. */
  shown(file: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return applySettings(diagnostics, this.settings.check).filter(({ at }) => at.source.path === file);
  }

  sourceOf(uri: string): Source {
    return this.workspace.source(pathOf(uri));
  }

  cursorOf({ textDocument, position }: TextDocumentPositionParams): Cursor {
    const source = this.sourceOf(textDocument.uri);
    return { source, offset: offsetOf(source, position) };
  }

  /** Undefined for text that no editor can show, such as package Standard. */
  uriOf(source: Source): string | undefined {
    return this.uriOfFile(source.path);
  }

  uriOfFile(file: string): string | undefined {
    return this.open.get(file)?.uri ?? (isOnDisk(file) ? uriOfFile(file) : undefined);
  }

  locationsOf(spans: readonly Span[]): Location[] {
    return spans.flatMap((span) => {
      const uri = this.uriOf(span.source);
      return uri === undefined ? [] : { uri, range: rangeOf(span) };
    });
  }

  /** The open documents, then the files of the folders. With no folder, the neighbours of the open files. */
  files(): string[] {
    const open = [...this.open.keys()];
    const folders = this.folders.length > 0 ? this.folders : new Set(open.filter(isOnDisk).map(path.dirname));
    return [...new Set([...open, ...[...folders].flatMap((folder) => this.workspace.filesUnder(folder).files)])];
  }

  /** The files whose text matches, one at a time: other messages are served between two, and closed ones are let go. */
  async *matching(files: readonly string[], pattern: RegExp, token: CancellationToken): AsyncIterable<Source> {
    for (const file of new Set(files)) {
      await workers.nextTurn();
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
      const source = this.workspace.source(file);
      if (pattern.test(source.text)) yield source;
      if (!this.open.has(file)) this.workspace.release(file);
    }
  }
}
