/** An editor with open files, which holds both stages of each check to what a new workspace says. */
import assert from "node:assert/strict";
import { checkFile, EditChecker } from "../../server/src/rules";
import { ownCheckOf } from "../../server/src/rules/check";
import { Workspace } from "../../server/src/semantics";
import type { Diagnostic } from "../../server/src/syntax/diagnostic";
import { Source, type Span } from "../../server/src/syntax/source";
import { OwnChecker } from "../../server/src/rules/edits/own-checker";

function placeOf({ source, start }: Span): string {
  return `${source.path} ${JSON.stringify(source.position(start))}`;
}

export function described(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ at, message, notes, related = [] }) =>
    JSON.stringify([placeOf(at), at.source.position(at.end), message, notes, related.map((each) => placeOf(each.at))]),
  );
}

export class Editor {
  readonly workspace: Workspace;
  readonly texts = new Map<string, string>();
  private readonly checkers = new Map<string, { own: OwnChecker; full: EditChecker }>();
  /** How many of the first stages left a part of the file out. */
  partialChecks = 0;
  /** How many slices the last second stage took. */
  slices = 0;

  constructor(private readonly folders: readonly string[] = []) {
    this.workspace = new Workspace({ folders });
  }

  private fresh(): Workspace {
    const workspace = new Workspace({ folders: this.folders });
    for (const [path, text] of this.texts) workspace.setBuffer(path, text);
    return workspace;
  }

  checkersOf(path: string): { own: OwnChecker; full: EditChecker } {
    const { workspace, checkers } = this;
    if (!checkers.has(path))
      checkers.set(path, { own: new OwnChecker(workspace), full: new EditChecker(workspace, path) });
    return checkers.get(path)!;
  }

  /** Opens or edits the file, and gives the codes of its diagnostics. */
  change(path: string, text: string): string[] {
    this.texts.set(path, text);
    this.workspace.setBuffer(path, text);
    return this.check(path);
  }

  replace(path: string, old: string, text: string): string[] {
    const before = this.texts.get(path) ?? this.workspace.source(path).text;
    assert.ok(before.includes(old), old);
    return this.change(path, before.replace(old, text));
  }

  check(path: string): string[] {
    const text = this.texts.get(path)!;
    const { own, full } = this.checkersOf(path);
    const fresh = this.fresh();
    const first = own.check(new Source(path, text));
    if (first.some(({ at }) => at.source.text !== text)) this.partialChecks++;
    assert.deepEqual(described(first), described(ownCheckOf(fresh, path).diagnostics), text);
    full.begin(text);
    let complete;
    for (this.slices = 1; !(complete = full.advance()); this.slices++);
    assert.deepEqual(described(complete), described(checkFile(fresh, path)), text);
    return complete.map(({ code }) => code);
  }
}
