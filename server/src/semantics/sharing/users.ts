/** Which tasks read, write or call a variable, a protected object or an entry. */
import { contains, type Source } from "../../syntax/source";
import { CallGraph, Walker } from "../calls";
import type { AnalyzedFile, Declaration, Entity, Expression, Subprogram, SubprogramBody } from "../model";
import { concurrentShapeOf, definingTypeOf, isLibraryLevel, isSynchronized } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import type { Moment, Trace, Visit } from "./model";
import { CALLER, CONCURRENT_TEXT, traceOf } from "./program";
import { unitOf } from "./reach";

/** Each costs an analysis and a trace, and a hover must come at once. */
const MOST_CLIENTS = 5;
const LONGEST_CLIENT = 30_000;

export interface Use {
  readonly kind: "read" | "write" | "call";
  readonly moment: Moment;
  readonly operation?: Subprogram;
  /** Any number of tasks may make it at once, and nothing on the way could keep them apart. */
  readonly isUnguarded?: boolean;
}

export interface Users {
  readonly uses: readonly Use[];
  /** The files that may use it too, but were not read. */
  readonly unreadFiles: number;
}

/** `source` is the file from which it is asked. */
export function usersOf(entity: Entity, source: Source, workspace: WorkspaceApi): Users {
  if (!isShareable(entity)) return { uses: [], unreadFiles: 0 };
  const home = unitOf(entity, workspace);
  const body = home?.part === "declaration" ? workspace.bodyOf(home) : undefined;
  const paths = new Set([source, entity.at.source, body?.syntax.source].flatMap((each) => each?.path ?? []));
  const owner = entity.owner?.kind === "concurrentUnit" ? entity.owner : entity;
  const pattern = new RegExp(`${CONCURRENT_TEXT.source}|^procedure\\s|\\b${entity.name}\\b`, "im");
  const clients =
    home && isLibraryLevel(owner) ? workspace.clientsOf(home.name, pattern).filter((path) => !paths.has(path)) : [];
  const read = clients
    .slice(0, 4 * MOST_CLIENTS)
    .filter((path) => workspace.source(path).text.length <= LONGEST_CLIENT)
    .slice(0, MOST_CLIENTS);
  const uses = [...paths, ...read].flatMap((path) => {
    const file = workspace.analyze(path);
    const trace = traceOf(workspace, file, new CallGraph(workspace, file), subprogramsOf(file, entity));
    return trace ? usesIn(trace, entity) : [];
  });
  return { uses, unreadFiles: clients.length - read.length };
}

function isShareable(entity: Entity): boolean {
  if (entity.at.source.predefined) return false;
  if (entity.kind === "subprogram") return entity.concurrentType !== undefined;
  if (entity.kind === "concurrentUnit" || entity.kind === "subtype")
    return concurrentShapeOf(entity.type) !== undefined;
  return entity.kind === "object" && entity.role === "declared" && !entity.constant && !entity.renames;
}

function usesIn({ variables, visits, threads }: Trace, entity: Entity): Use[] {
  const isCalled = ({ operation, place }: Visit): boolean => {
    if (entity.kind === "subprogram") return operation === entity;
    if (entity.kind === "object") return place?.variable.object === entity;
    return "type" in entity && operation.concurrentType === definingTypeOf(entity.type);
  };
  const calls = visits.filter(isCalled).map((moment): Use => ({ kind: "call", moment, operation: moment.operation }));
  if (entity.kind !== "object" || isSynchronized(entity.subtype.type)) return calls;
  const elaborations = variables.filter(({ object }) => object === entity);
  // A local variable that only its own task uses is nobody else's business.
  const isShared =
    isLibraryLevel(entity) || elaborations.some(({ accesses, home }) => accesses.some(({ thread }) => thread !== home));
  const accesses = isShared ? elaborations.flatMap((each) => each.accesses) : [];
  const isAlone = ({ actor, index }: Moment): boolean =>
    !threads[0].syncs.some((sync) => sync.actor === actor && sync.index < index);
  return [
    ...calls,
    ...accesses.flatMap((moment): Use[] => {
      const { kind, actor, place } = moment;
      const isUnguarded =
        actor.startsWith(CALLER) && isLibraryLevel(entity) && (kind === "update" || !place.isAtomic) && isAlone(moment);
      const write: Use = { kind: "write", moment, isUnguarded };
      return kind === "read" ? [{ kind, moment }] : [write];
    }),
  ];
}

/** Those that other units can call, and those that name the entity. */
function subprogramsOf(
  file: AnalyzedFile,
  entity: Entity,
): { exported: SubprogramBody[]; unreached: SubprogramBody[] } {
  const finder = new OutermostBodies();
  for (const { declaration } of file.units) finder.declaration(declaration);
  const places = file.references.filter((each) => each.entity === entity).map(({ at }) => at);
  const isHome = places.length > 0;
  const exported = finder.bodies.filter(({ subprogram: { owner, private: isPrivate, at } }) => {
    const declared = owner?.kind === "package" && !isPrivate ? owner.visible : [];
    return isHome && declared.some((each) => each.kind === "subprogram" && each.subprogram.at === at);
  });
  return { exported, unreached: finder.bodies.filter((body) => places.some((at) => contains(body.at, at))) };
}

class OutermostBodies extends Walker {
  readonly bodies: SubprogramBody[] = [];

  override declaration(declaration: Declaration): void {
    if (declaration.kind === "subprogramBody") this.bodies.push(declaration);
    else if (declaration.kind !== "concurrentBody") super.declaration(declaration);
  }

  override expression(_expression: Expression): void {}
}
