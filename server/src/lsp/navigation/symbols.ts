/** The outline of a file, and the search for a name in the workspace. Both read only the syntax. */
import { SymbolKind } from "vscode-languageserver";
import type {
  CancellationToken,
  DocumentSymbol,
  SymbolInformation,
  WorkspaceSymbolParams,
} from "vscode-languageserver";
import type { Identifier, Node, TypeDefinition } from "../../syntax/ast";
import type { Source } from "../../syntax/source";
import { rangeOf } from "../places";
import type { Project } from "../project";
import { childrenOf, declaredName, treeOf } from "../text/nodes";
import { patternFor } from "../text/tokens";

const MOST_WORKSPACE_SYMBOLS = 500;

type Look = readonly [kind: SymbolKind, detail: string];

function typeLook({ kind }: TypeDefinition): Look {
  if (kind === "interface") return [SymbolKind.Interface, "interface"];
  return [kind === "enumeration" ? SymbolKind.Enum : SymbolKind.Struct, "type"];
}

function lookOf(node: Node, parent: Node): Look | undefined {
  const isMember = ["concurrent", "componentList"].includes(parent.kind);
  const isOperation = isMember || (parent.kind === "concurrentBody" && parent.form === "protected");
  switch (node.kind) {
    case "object":
      return [isMember ? SymbolKind.Field : node.constant ? SymbolKind.Constant : SymbolKind.Variable, ""];
    case "namedNumber":
      return [SymbolKind.Constant, ""];
    case "exception":
      return [SymbolKind.Event, "exception"];
    case "type":
      return typeLook(node.definition);
    case "subtype":
      return [SymbolKind.Struct, "subtype"];
    case "subprogram":
    case "subprogramBody":
    case "subprogramStub":
    case "formalSubprogram":
      return [isOperation ? SymbolKind.Method : SymbolKind.Function, node.form];
    case "package":
    case "packageRenaming":
      return [SymbolKind.Module, "package"];
    case "packageBody":
      return [SymbolKind.Module, "package body"];
    case "instantiation":
    case "genericRenaming":
      return [node.form === "package" ? SymbolKind.Module : SymbolKind.Function, node.form];
    case "concurrent":
      return [SymbolKind.Class, node.single ? node.form : `${node.form} type`];
    case "concurrentBody":
    case "stub":
      return [node.form === "package" ? SymbolKind.Module : SymbolKind.Class, `${node.form} body`];
    case "entry":
    case "entryBody":
      return [SymbolKind.Method, "entry"];
    case "accept":
      return [SymbolKind.Event, "accept"];
    default:
      return undefined;
  }
}

function namesOf(node: Node): [name: string, at: Identifier][] {
  if (node.kind === "object" || node.kind === "namedNumber" || node.kind === "exception") {
    return node.names.map((name) => [name.text, name]);
  }
  if (node.kind === "accept") return [[node.name.text, node.name]];
  return "name" in node && "aspects" in node ? [[declaredName(node), node.name]] : [];
}

function symbolsUnder(parent: Node): DocumentSymbol[] {
  return childrenOf(parent).flatMap((node) => {
    const children = symbolsUnder(node);
    const look = lookOf(node, parent);
    const names = look ? namesOf(node).filter(([, at]) => at.start < at.end) : [];
    if (!look || names.length === 0) return children;
    const [kind, detail] = look;
    return names.map(([name, at]) => ({
      name,
      kind,
      detail,
      range: rangeOf(node),
      selectionRange: rangeOf(at),
      children,
    }));
  });
}

export function outline(project: Project, source: Source): DocumentSymbol[] {
  return treeOf(project, source).units.flatMap(symbolsUnder);
}

export async function workspaceSymbols(
  project: Project,
  { query }: WorkspaceSymbolParams,
  token: CancellationToken,
): Promise<SymbolInformation[]> {
  const pattern = patternFor(query.trim());
  const found: SymbolInformation[] = [];
  const collect = (symbols: DocumentSymbol[], uri: string, containerName?: string): void => {
    for (const { name, kind, selectionRange: range, children = [] } of symbols) {
      if (pattern.test(name)) found.push({ name, kind, containerName, location: { uri, range } });
      collect(children, uri, containerName ? `${containerName}.${name}` : name);
    }
  };
  for await (const source of project.matching(project.files(), pattern, token)) {
    const uri = project.uriOf(source);
    if (uri) collect(outline(project, source), uri);
    if (found.length >= MOST_WORKSPACE_SYMBOLS) break;
  }
  return found;
}
