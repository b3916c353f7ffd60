/** Finds the names that denote an entity, in one file or in the whole workspace. */
import type { CancellationToken } from "vscode-languageserver";
import type { Entity, Reference } from "../../semantics/model";
import { originOf } from "../../semantics/queries";
import type { Source, Span } from "../../syntax/source";
import { placeKey, touches, type Cursor } from "../places";
import type { Project } from "../project";
import { patternFor } from "../text/tokens";

/** An inherited subprogram is written only where its ancestor is. */
export function declarationOf(entity: Entity): Span {
  return (entity.kind === "subprogram" ? originOf(entity) : entity).at;
}

/** Entities are made anew by each analysis and by each instance of a generic, so they are told apart by place. */
export function identityOf(entity: Entity): string {
  return placeKey(declarationOf(entity));
}

export function referencesIn(project: Project, source: Source): readonly Reference[] {
  return project.workspace.analyze(source.path).references;
}

export function referenceAt(project: Project, { source, offset }: Cursor): Reference | undefined {
  const found = referencesIn(project, source).findLast(({ at }) => at.start < at.end && touches(at, offset));
  return found?.entity.kind === "unknown" ? undefined : found;
}

/** One for each place. */
export function distinct(references: readonly Reference[]): Reference[] {
  return [...new Map(references.map((reference) => [placeKey(reference.at), reference])).values()];
}

export function occurrencesIn(project: Project, source: Source, entity: Entity): Reference[] {
  const identity = identityOf(entity);
  return distinct(referencesIn(project, source).filter((reference) => identityOf(reference.entity) === identity));
}

/** What `pick` takes from each of the files that spell the entity's name. */
export async function search<Found>(
  project: Project,
  entity: Entity,
  token: CancellationToken,
  pick: (source: Source) => readonly Found[],
  files: readonly string[] = [...project.files(), entity.at.source.path],
): Promise<Found[]> {
  const found: (readonly Found[])[] = [];
  const pattern = patternFor(entity.name.replaceAll('"', ""));
  for await (const source of project.matching(files, pattern, token)) found.push(pick(source));
  return found.flat();
}

/** The file of the declaration and that of its unit's body; every file, if subunits may hold the rest. */
function homesOf(project: Project, entity: Entity): string[] {
  const { workspace } = project;
  const { path } = declarationOf(entity).source;
  const bodies = workspace.analyze(path).units.flatMap((unit) => workspace.bodyOf(unit)?.syntax.source.path ?? []);
  const homes = [path, ...bodies];
  const hasStubs = homes.some((home) => /\bis\s+separate\b/i.test(workspace.source(home).text));
  const isSubunit = (file: string): boolean => /\bseparate\s*\(/i.test(workspace.source(file).text);
  return hasStubs ? [...homes, ...project.files().filter(isSubunit)] : homes;
}

/** Nothing outside its unit can name what a subprogram, task or block declares, but for a parameter. */
function isLocal(entity: Entity): boolean {
  if (entity.kind === "object" && entity.role === "parameter") return false;
  return entity.owner?.kind === "subprogram" || entity.owner?.kind === "statementName";
}

export function filesThatMayName(project: Project, entity: Entity): string[] {
  return isLocal(entity) ? homesOf(project, entity) : [...project.files(), entity.at.source.path];
}

/** What `pick` makes of each occurrence, while its file is analysed. */
export function occurrences<Found>(
  project: Project,
  entity: Entity,
  token: CancellationToken,
  pick: (reference: Reference) => Found | Found[],
): Promise<Found[]> {
  const files = filesThatMayName(project, entity);
  return search(project, entity, token, (source) => occurrencesIn(project, source, entity).flatMap(pick), files);
}

/** The names of its bodies or full declarations. For the entry of a task, those of its accept statements. */
export function completionsOf(project: Project, entity: Entity, token: CancellationToken): Promise<Span[]> {
  const completionsIn = (source: Source): Span[] =>
    occurrencesIn(project, source, entity).flatMap(({ at, role }) =>
      role === "completion" || role === "accept" ? at : [],
    );
  return search(project, entity, token, completionsIn, homesOf(project, entity));
}
