/** Sorts what stands at the top of a file into compilation units (RM 10.1.1), and wraps the rest as a snippet. */
import type { CompilationUnit, Declaration, Expression, Identifier, Pragma, SourceFile, Statement } from "../ast";
import type { Span } from "../source";
import { withClause } from "./clauses";
import { declaration } from "./declarations";
import { dottedKey } from "./end-names";
import { expression } from "./expressions";
import { placed } from "./placement";
import type { Reader } from "./reader";
import { inBlocks, statement, type Item } from "./statements";

type Context = CompilationUnit["context"];

type Top =
  | { readonly is: "context"; readonly node: Context[number] }
  | { readonly is: "unit"; readonly node: CompilationUnit }
  | { readonly is: "declaration"; readonly node: Declaration }
  | { readonly is: "statement"; readonly node: Statement };

const LIBRARY_ITEM =
  /^(subprogram|subprogramBody|package|packageBody|packageRenaming|generic|genericRenaming|instantiation)$/;

/** Pragmas that run, or that apply to a main procedure: they belong inside a snippet wherever they stand. */
const SNIPPET_PRAGMA = /^(assert|debug|priority|cpu|relative_deadline)$/;

export function compilation(r: Reader): SourceFile {
  const tops: Top[] = [];
  while (!r.at("")) tops.push(readTop(r));
  const isLoose = ({ is, node }: Top): boolean => (is === "declaration" || is === "statement") && node.kind !== "error";
  const belongsInside = ({ node }: Top): boolean =>
    node.kind === "with" || node.kind === "use" || (node.kind === "pragma" && SNIPPET_PRAGMA.test(node.name.key));
  const isSnippet = tops.some(isLoose) || (!tops.some(({ is }) => is === "unit") && tops.some(belongsInside));
  const file: SourceFile = { source: r.source, units: [], pragmas: [], diagnostics: r.diagnostics };
  if (isSnippet) sortSnippet(r, tops, file);
  else sortUnits(r, tops, file);
  return file;
}

function readTop(r: Reader): Top {
  if (r.at("with_clause")) return { is: "context", node: r.read(withClause) };
  if (r.at("private_unit") || r.at("subunit")) return { is: "unit", node: r.read(markedUnit) };
  const node = declaration(r);
  if (!node) return { is: "statement", node: statement(r)! };
  if (node.kind === "use" || node.kind === "pragma") return { is: "context", node };
  const isUnit = LIBRARY_ITEM.test(node.kind) && !(node.kind === "subprogram" && /^(null|expression)$/.test(node.is));
  return isUnit ? { is: "unit", node: unit(node, node) } : { is: "declaration", node };
}

function markedUnit(r: Reader, at: Span): CompilationUnit {
  if (r.accept("private")) return { ...unit(at, declaration(r)!), private: true };
  r.skip();
  r.skip();
  const separate = expression(r);
  r.skip();
  const item = declaration(r)!;
  if (!item.kind.endsWith("Body")) r.report(item, 'only a body can follow "separate"', { rm: "10.1.3(7)" });
  return { ...unit(at, item), separate };
}

function unit({ source, start, end }: Span, item: Declaration): CompilationUnit {
  return { kind: "compilationUnit", source, start, end, context: [], private: false, item, pragmas: [] };
}

/** Adds a library unit or subunit to the file, with the clauses before it. */
function addUnit(file: SourceFile, node: CompilationUnit, context: Context): void {
  file.units.push({ ...node, start: (context[0] ?? node).start, context });
}

/** A pragma before a context clause belongs to the unit before it, or else to the file. */
function addPragma(file: SourceFile, node: Pragma): void {
  const last = file.units.pop();
  (last ?? file).pragmas.push(node);
  if (last) file.units.push({ ...last, end: node.end });
}

function sortUnits(r: Reader, tops: Top[], file: SourceFile): void {
  let context: Context = [];
  for (const top of tops) {
    if (top.is === "unit") {
      addUnit(file, top.node, context);
      context = [];
    } else if (top.is === "context") {
      if (top.node.kind === "pragma" && context.length === 0) addPragma(file, top.node);
      else context.push(top.node);
    }
  }
  if (context.length > 0 && tops.at(-1)?.is === "context") {
    r.report(context[0], "this clause must come before the unit that needs it", { rm: "10.1.1(3)" });
  }
}

function sortSnippet(r: Reader, tops: Top[], file: SourceFile): void {
  const staysOutside = libraryUnitTest(tops);
  const context: Context = [];
  const items: Item[] = [];
  let pending: Context = [];
  const add = (node: Declaration): void => {
    const followsStatement = node.kind === "pragma" && items.at(-1)?.statement;
    items.push(followsStatement ? { statement: node } : { declaration: placed(r, node, "body") });
  };
  const takePending = (): void => {
    for (const clause of pending) {
      const runs = clause.kind === "pragma" && SNIPPET_PRAGMA.test(clause.name.key);
      if (clause.kind === "with" || (items.length === 0 && !runs)) context.push(clause);
      else add(clause);
    }
    pending = [];
  };
  for (const top of tops) {
    if (top.is === "context") {
      const isFirst = top.node.kind === "pragma" && pending.length + items.length === 0;
      if (isFirst && !SNIPPET_PRAGMA.test(top.node.name.key)) addPragma(file, top.node);
      else pending.push(top.node);
    } else if (top.is === "unit" && staysOutside(top.node)) {
      addUnit(file, top.node, pending);
      pending = [];
    } else {
      takePending();
      if (top.is === "statement") items.push({ statement: top.node });
      else add(top.is === "unit" ? top.node.item : top.node);
    }
  }
  takePending();
  file.units.push(snippetUnit(r, context, items, file.units));
}

function fullKey({ item }: CompilationUnit): string {
  const named = item.kind === "generic" ? item.unit : item;
  if (!("aspects" in named && "name" in named)) return "";
  return named.parent ? `${dottedKey(named.parent)}.${named.name.key}` : named.name.key;
}

/** A unit moves into the snippet, where it sees the loose declarations, unless something needs it in the library. */
function libraryUnitTest(tops: Top[]): (unit: CompilationUnit) => boolean {
  const root = (key: string): string => key.split(".")[0];
  const needed = new Set<string>();
  for (const { node } of tops) {
    if (node.kind === "with") node.names.forEach((name) => needed.add(root(dottedKey(name))));
    if (node.kind !== "compilationUnit") continue;
    if (node.separate) needed.add(root(dottedKey(node.separate)));
    else if (node.private || fullKey(node).includes(".")) needed.add(root(fullKey(node)));
  }
  return (unit) => unit.separate !== undefined || needed.has(root(fullKey(unit)));
}

function snippetUnit(r: Reader, context: Context, items: Item[], others: CompilationUnit[]): CompilationUnit {
  const { source } = r;
  const own = [...context, ...items.map((item) => item.declaration ?? item.statement)];
  const start = own.reduce((least, node) => Math.min(least, node.start), source.text.length);
  const lastOwn = own.reduce((most, node) => Math.max(most, node.end), 0);
  const at = { source, start, end: others.find((other) => other.start >= lastOwn)?.start ?? source.text.length };
  const name: Identifier = { kind: "identifier", ...at, end: start, text: "Snippet", key: "snippet" };
  const firstStatement = items.findIndex((item) => item.statement);
  const declarations = items.slice(0, firstStatement < 0 ? undefined : firstStatement).map((item) => item.declaration!);
  const statements = firstStatement < 0 ? callOfMain(declarations) : inBlocks(items.slice(firstStatement));
  const head = { form: "procedure" as const, name, parameters: [], aspects: [] };
  const item: Declaration = { kind: "subprogramBody", ...at, ...head, declarations, statements, handlers: [] };
  return { ...unit(at, item), context, synthetic: true };
}

/** Declarations that end with a procedure with no parameters, which nothing before it can call, are run by calling it. */
function callOfMain(declarations: Declaration[]): Statement[] {
  const last = declarations.at(-1);
  if (last?.kind !== "subprogramBody" || last.form !== "procedure" || last.parameters.length > 0) return [];
  const completes = (other: Declaration): boolean =>
    other.kind === "generic" ? completes(other.unit) : other.kind === "subprogram" && other.name.key === last.name.key;
  if (declarations.some(completes)) return [];
  const at = { source: last.source, start: last.end, end: last.end };
  const name: Expression = { ...last.name, ...at };
  return [{ kind: "call", ...at, name }];
}
