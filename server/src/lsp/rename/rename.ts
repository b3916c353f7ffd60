/** Rename: a declaration with its completions, its uses and all that must keep its name, in every file. */
import * as lsp from "vscode-languageserver";
import { disk, path } from "../../host";
import type { Entity } from "../../semantics/model";
import { fullName, keyOf } from "../../semantics/queries";
import { RESERVED_WORDS } from "../../syntax";
import type { Edit } from "../../syntax/diagnostic";
import { textOf, type Source, type Span } from "../../syntax/source";
import { workspaceEdit } from "../edits";
import { declarationOf, filesThatMayName, referenceAt } from "../navigation/occurrences";
import { isOnDisk, placeKey, rangeOf, uriOfFile, type Cursor } from "../places";
import type { Project } from "../project";
import { clashOf } from "./clashes";
import { occurrencesOfSpelling, type Occurrence } from "./names";

/** RM 2.3. */
const IDENTIFIER = /^[\p{L}\p{Nl}](?:\p{Pc}?[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}])*$/u;

function refusal(message: string): lsp.ResponseError {
  return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message);
}

/** Matches any of the identifiers as a whole word. */
function wordPattern(...names: string[]): RegExp {
  return new RegExp(`(?<![\\p{L}\\p{N}_])(?:${names.join("|")})(?![\\p{L}\\p{N}_])`, "iu");
}

function subjectAt(project: Project, cursor: Cursor): { at: Span; entity: Entity } {
  const reference = referenceAt(project, cursor);
  if (!reference) throw refusal("There is no name here whose declaration can be found.");
  const { name } = reference.entity;
  if (!IDENTIFIER.test(name)) throw refusal(`${name} is not an identifier, so it cannot be renamed.`);
  if (isPredefined(project, declarationOf(reference.entity)))
    throw refusal(`${name} is predefined, so it cannot be renamed.`);
  return reference;
}

function isPredefined(project: Project, { source }: Span): boolean {
  return source.predefined || project.uriOf(source) === undefined;
}

export function prepareRename(project: Project, cursor: Cursor): lsp.Range {
  return rangeOf(subjectAt(project, cursor).at);
}

/** The occurrences that are tied to the declaration, at any remove. */
function tiedTo(declaration: Span, occurrences: readonly Occurrence[]): Occurrence[] {
  const places = new Set([placeKey(declaration)]);
  const isTied = ({ declarations }: Occurrence): boolean => declarations.some((each) => places.has(placeKey(each)));
  for (let known = 0; known < places.size;) {
    known = places.size;
    for (const { declarations } of occurrences.filter(isTied))
      declarations.forEach((each) => places.add(placeKey(each)));
  }
  return occurrences.filter(isTied);
}

function editsBySource(project: Project, occurrences: readonly Occurrence[], text: string): Map<Source, Edit[]> {
  const edits = new Map<Source, Edit[]>();
  for (const { at } of occurrences.toSorted((a, b) => a.at.start - b.at.start)) {
    const source = [...edits.keys()].find(({ path: file }) => file === at.source.path) ?? at.source;
    if (project.workspace.source(source.path).text !== source.text)
      throw refusal("A file changed meanwhile. Try again.");
    edits.set(source, [...(edits.get(source) ?? []), { at, text }]);
  }
  return edits;
}

/** GNAT finds a unit by its file's name. Those of a library unit or subunit, and of its descendants, follow it. */
function fileRenamings(entity: Entity, newName: string, sources: readonly Source[]): lsp.RenameFile[] {
  const oldStem = fullName(entity).toLowerCase().replaceAll(".", "-");
  const newStem = oldStem.slice(0, -entity.name.length) + newName.toLowerCase();
  return sources.flatMap(({ path: file }) => {
    const name = path.basename(file);
    if (
      !isOnDisk(file) ||
      newStem === oldStem ||
      !name.startsWith(oldStem) ||
      !/^[.-]/.test(name.slice(oldStem.length))
    )
      return [];
    const renamed = path.join(path.dirname(file), newStem + name.slice(oldStem.length));
    if (disk.exists(renamed)) throw refusal(`${name} would be renamed to ${path.basename(renamed)}, which exists.`);
    return lsp.RenameFile.create(uriOfFile(file), uriOfFile(renamed));
  });
}

function withFileRenamings(
  { changes = {} }: lsp.WorkspaceEdit,
  renamings: readonly lsp.RenameFile[],
): lsp.WorkspaceEdit {
  const edits = Object.entries(changes).map(([uri, each]) => lsp.TextDocumentEdit.create({ uri, version: null }, each));
  return { documentChanges: [...edits, ...renamings] };
}

export async function rename(
  project: Project,
  params: lsp.RenameParams,
  token: lsp.CancellationToken,
): Promise<lsp.WorkspaceEdit> {
  const { entity } = subjectAt(project, project.cursorOf(params));
  const [oldName, newName] = [entity.name, params.newName.trim()];
  if (RESERVED_WORDS.has(newName.toLowerCase())) throw refusal(`"${newName}" is a reserved word.`);
  if (!IDENTIFIER.test(newName)) {
    throw refusal(
      `"${newName}" is not an identifier: it needs a letter, then letters, digits and single underscores between them.`,
    );
  }
  const spellings = wordPattern(oldName, newName);
  // Even a local subprogram may override one of a library unit.
  const candidates =
    entity.kind === "subprogram" ? [...project.files(), entity.at.source.path] : filesThatMayName(project, entity);
  const files: string[] = [];
  const found: Occurrence[][] = [];
  for await (const source of project.matching(candidates, spellings, token)) {
    files.push(source.path);
    if (wordPattern(oldName).test(source.text)) found.push(occurrencesOfSpelling(project, source, keyOf(oldName)));
  }
  const occurrences = tiedTo(declarationOf(entity), found.flat());
  const fixed = occurrences.flatMap(({ declarations }) => declarations).find((each) => isPredefined(project, each));
  if (fixed) throw refusal(`${oldName} overrides the predefined ${textOf(fixed)}, so it must keep its name.`);
  const edits = editsBySource(project, occurrences, newName);
  const clash = clashOf(project, edits, files, spellings);
  if (clash) throw refusal(`Not renamed: ${clash}.`);
  const edit = workspaceEdit(project, [...edits.values()].flat());
  const renamings = project.client.renamesFiles ? fileRenamings(entity, newName, [...edits.keys()]) : [];
  return renamings.length > 0 ? withFileRenamings(edit, renamings) : edit;
}
