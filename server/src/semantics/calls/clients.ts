/** The files that may use a declaration, though the file under analysis does not depend on them. */
import { contains, type Span } from "../../syntax/source";
import type { AnalyzedFile, Entity, Type, Unit } from "../model";
import type { WorkspaceApi } from "../workspace-api";

/** Regular expressions: what stands just before the name, and what else the file must hold. */
interface Context {
  readonly before?: string;
  readonly also?: string;
}

/** Where it comes into being: its own declaration, or that of the outermost instance that holds it. */
export function originOf(entity: Entity | Type): Span {
  let { at } = entity;
  for (let each: Entity | Type | undefined = entity; each; each = each.owner) {
    if ("instance" in each && each.instance) at = each.instance.at;
  }
  return at;
}

function homeOf(origin: Span, workspace: WorkspaceApi): Unit | undefined {
  return workspace.analyze(origin.source.path).units.find(({ syntax }) => contains(syntax, origin));
}

/** The file that declares it, and the body of that declaration. */
export function homeFilesOf(entity: Entity | Type, workspace: WorkspaceApi): AnalyzedFile[] {
  const origin = originOf(entity);
  const home = origin.source.predefined ? undefined : homeOf(origin, workspace);
  if (!home) return [];
  const body = home.part === "declaration" ? workspace.bodyOf(home) : undefined;
  return [home, ...(body ? [body] : [])].map(({ syntax }) => workspace.analyze(syntax.source.path));
}

function isInPrivatePart(origin: Span, { syntax: { item } }: Unit): boolean {
  const unit = item.kind === "generic" ? item.unit : item;
  return unit.kind === "package" && unit.privatePart.some((declaration) => contains(declaration, origin));
}

/** They are picked by their text, so that few need to be analysed. */
export function filesNaming(
  entity: Entity | Type,
  workspace: WorkspaceApi,
  { before = "\\b", also }: Context = {},
): AnalyzedFile[] {
  const origin = originOf(entity);
  const home = /^\w+$/.test(entity.name) ? homeOf(origin, workspace) : undefined;
  if (home?.part !== "declaration") return [];
  // Only its body and its children can see a private part.
  const isPrivate = entity.kind !== "type" && isInPrivatePart(origin, home);
  const ownText = `\\b(package|procedure|function|body|separate)[\\s(]+${home.name.replaceAll(".", "\\.")}\\b`;
  const patterns = [...(also ? [also] : []), ...(isPrivate ? [ownText] : []), `\\b${entity.name}\\b`];
  if (before !== "\\b") patterns.push(`${before}${entity.name}\\b`);
  return workspace
    .clientsOf(home.name, ...patterns.map((pattern) => new RegExp(pattern, "i")))
    .map((path) => workspace.analyze(path));
}
