/** Who calls a subprogram or entry, and what a subprogram, entry or task calls. A requeue counts as a call. */
import * as lsp from "vscode-languageserver";
import type { Entity, Reference } from "../../semantics/model";
import { fullName, isTask } from "../../semantics/queries";
import type { Identifier, Node } from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { rangeOf, type Cursor } from "../places";
import type { Project } from "../project";
import { nodesAt } from "../text/nodes";
import { completionsOf, declarationOf, occurrences, referenceAt, referencesIn } from "./occurrences";

interface Call {
  /** The caller or the callee. */
  readonly item: lsp.CallHierarchyItem;
  readonly range: lsp.Range;
}

type Caller = Node & { readonly name: Identifier };

function isCaller(node: Node): node is Caller {
  return ["subprogramBody", "subprogram", "entryBody", "concurrentBody", "packageBody", "package"].includes(node.kind);
}

function isCall({ role, entity }: Reference): boolean {
  return entity.kind === "subprogram" && (role === "call" || role === "requeue");
}

function nodesAround(project: Project, { source, start }: Span): Node[] {
  return nodesAt(project, { source, offset: start });
}

function itemsAt(project: Project, at: Span, name: string, entity?: Entity): lsp.CallHierarchyItem[] {
  const isOperation = entity?.kind === "subprogram" && entity.concurrentType;
  const isUnit = entity && entity.kind !== "subprogram";
  const kind = isOperation ? lsp.SymbolKind.Method : isUnit ? lsp.SymbolKind.Class : lsp.SymbolKind.Function;
  const detail = entity && fullName(entity);
  return project.locationsOf([at]).map(({ uri, range }) => ({ name, kind, detail, uri, range, selectionRange: range }));
}

function entityOf(project: Project, { uri, selectionRange }: lsp.CallHierarchyItem): Entity | undefined {
  return referenceAt(project, project.cursorOf({ textDocument: { uri }, position: selectionRange.start }))?.entity;
}

function grouped(calls: readonly Call[]): { item: lsp.CallHierarchyItem; fromRanges: lsp.Range[] }[] {
  const groups = new Map<string, { item: lsp.CallHierarchyItem; fromRanges: lsp.Range[] }>();
  for (const { item, range } of calls) {
    const key = JSON.stringify([item.uri, item.range]);
    const group = groups.get(key) ?? { item, fromRanges: [] };
    groups.set(key, group);
    group.fromRanges.push(range);
  }
  return [...groups.values()];
}

function canCall(entity: Entity): boolean {
  if (entity.kind === "object") return isTask(entity.subtype.type);
  return entity.kind === "subtype" || entity.kind === "concurrentUnit"
    ? isTask(entity.type)
    : entity.kind === "subprogram";
}

export function callableAt(project: Project, cursor: Cursor): lsp.CallHierarchyItem[] {
  const entity = referenceAt(project, cursor)?.entity;
  return entity && canCall(entity) ? itemsAt(project, declarationOf(entity), entity.name, entity) : [];
}

function callerOf(project: Project, { at }: Reference): Call[] {
  const name = nodesAround(project, at).find(isCaller)?.name;
  if (!name) return [];
  const entity =
    name.start < name.end ? referenceAt(project, { source: at.source, offset: name.start })?.entity : undefined;
  return itemsAt(project, name, name.text, entity).map((item) => ({ item, range: rangeOf(at) }));
}

export async function incomingCalls(
  project: Project,
  { item }: lsp.CallHierarchyIncomingCallsParams,
  token: lsp.CancellationToken,
): Promise<lsp.CallHierarchyIncomingCall[]> {
  const entity = entityOf(project, item);
  if (!entity) return [];
  const calls = await occurrences(project, entity, token, (each) => (isCall(each) ? callerOf(project, each) : []));
  return grouped(calls).map(({ item: from, fromRanges }) => ({ from, fromRanges }));
}

/** The calls in the body or accept statement of that name, but for those of the bodies nested in it. */
function callsUnder(project: Project, name: Span): Call[] {
  const nodes = nodesAround(project, name);
  const body = nodes.find((node) => node.kind === "accept" || isCaller(node));
  const owner = nodes.find(isCaller);
  if (!body || !owner) return [];
  const isOwn = ({ at }: Reference): boolean =>
    body.start <= at.start && at.end <= body.end && nodesAround(project, at).find(isCaller)?.start === owner.start;
  return referencesIn(project, name.source)
    .filter((reference) => isCall(reference) && isOwn(reference))
    .flatMap(({ at, entity }) =>
      itemsAt(project, declarationOf(entity), entity.name, entity).map((item) => ({ item, range: rangeOf(at) })),
    );
}

export async function outgoingCalls(
  project: Project,
  { item }: lsp.CallHierarchyOutgoingCallsParams,
  token: lsp.CancellationToken,
): Promise<lsp.CallHierarchyOutgoingCall[]> {
  const entity = entityOf(project, item);
  if (!entity) return [];
  const completions = await completionsOf(project, entity, token);
  const isOwnBody = (name: Span): boolean => nodesAround(project, name)[1]?.kind.startsWith("subprogram");
  const names = completions.length > 0 ? completions : [declarationOf(entity)].filter(isOwnBody);
  const calls = names.flatMap((name) => callsUnder(project, name));
  return grouped(calls).map(({ item: to, fromRanges }) => ({ to, fromRanges }));
}
