/** Go to Declaration, Definition, Implementations and References. */
import type { CancellationToken, DocumentHighlight, Location, ReferenceParams } from "vscode-languageserver";
import type { Entity, Subprogram } from "../../semantics/model";
import { ancestorsOf, correspondingOperations } from "../../semantics/queries";
import type { Source, Span } from "../../syntax/source";
import { placeKey, rangeOf, type Cursor } from "../places";
import type { Project } from "../project";
import { completionsOf, declarationOf, distinct, identityOf, occurrences } from "./occurrences";
import { occurrencesIn, referenceAt, referencesIn, search } from "./occurrences";

export function declaration(project: Project, cursor: Cursor): Location[] {
  const reference = referenceAt(project, cursor);
  return reference ? project.locationsOf([declarationOf(reference.entity)]) : [];
}

/** From a declaration it goes to the body, and from anywhere else to the declaration. */
export async function definition(project: Project, cursor: Cursor, token: CancellationToken): Promise<Location[]> {
  const reference = referenceAt(project, cursor);
  if (!reference) return [];
  const bodies = reference.role === "declaration" ? await completionsOf(project, reference.entity, token) : [];
  return project.locationsOf(bodies.length > 0 ? bodies : [declarationOf(reference.entity)]);
}

/** The operations that it overrides or, as an entry or protected subprogram, implements (RM 9.1(9.2), 9.4(11.1)). */
export function operationsImplementedBy(subprogram: Subprogram): Subprogram[] {
  const inherited = subprogram.concurrentType?.primitives.filter((each) => each.implementedBy === subprogram) ?? [];
  return [subprogram, ...inherited].flatMap(correspondingOperations).filter((each) => each !== subprogram);
}

/** The declarations that a declaration stands in for: the operations that it implements, or a type's ancestors. */
function ancestorPlacesOf(entity: Entity): Span[] {
  if (entity.kind === "subprogram") return operationsImplementedBy(entity).map(declarationOf);
  if (entity.kind !== "subtype" && entity.kind !== "object") return [];
  const { type } = entity.kind === "subtype" ? entity : entity.subtype;
  const declaresType = placeKey(type.at) === placeKey(entity.at);
  return declaresType ? ancestorsOf(type).flatMap((ancestor) => (ancestor === type ? [] : ancestor.at)) : [];
}

function descendantsOf(project: Project, entity: Entity, token: CancellationToken): Promise<Span[]> | Span[] {
  const identity = identityOf(entity);
  const descends = (each: Entity): boolean => ancestorPlacesOf(each).map(placeKey).includes(identity);
  const pick = (source: Source): Span[] => {
    const found = referencesIn(project, source).filter((each) => each.role === "declaration" && descends(each.entity));
    return distinct(found).map(({ at }) => at);
  };
  const isTagged =
    entity.kind === "subprogram" ? entity.controllingType : entity.kind === "subtype" && entity.type.tagged;
  return isTagged ? search(project, entity, token, pick) : [];
}

export async function implementations(project: Project, cursor: Cursor, token: CancellationToken): Promise<Location[]> {
  const entity = referenceAt(project, cursor)?.entity;
  if (!entity) return [];
  const bodies = await completionsOf(project, entity, token);
  return project.locationsOf([...bodies, ...(await descendantsOf(project, entity, token))]);
}

export async function references(
  project: Project,
  params: ReferenceParams,
  token: CancellationToken,
): Promise<Location[]> {
  const entity = referenceAt(project, project.cursorOf(params))?.entity;
  if (!entity) return [];
  const left = params.context.includeDeclaration ? ["end"] : ["end", "declaration", "completion"];
  return occurrences(project, entity, token, ({ at, role }) => (left.includes(role) ? [] : project.locationsOf([at])));
}

export function highlights(project: Project, cursor: Cursor): DocumentHighlight[] {
  const entity = referenceAt(project, cursor)?.entity;
  return entity ? occurrencesIn(project, cursor.source, entity).map(({ at }) => ({ range: rangeOf(at) })) : [];
}
