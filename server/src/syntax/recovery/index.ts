/**
 * Reads text that the grammar refused. It mends the tokens, has tree-sitter parse a plain spelling of them, and gives
 * that tree the places of the user's own tokens. So the builders never meet a tree with an error in it.
 */
import type { Diagnostic } from "../diagnostic";
import type { Source, Span } from "../source";
import type { FlatTree } from "../tree/flat-tree";
import { grammarModule, parseTree } from "../tree/parser";
import { mendAcceptBodies } from "./accept-bodies";
import { tokenize } from "./lexer";
import { explain } from "./messages";
import { ParseTable } from "./parse-table";
import { Recognizer } from "./recognizer";
import { mend, type Mend } from "./repair";
import { sampleOf, type Token } from "./tokens";

export interface Recovered {
  /** Absent when the text nests too deeply to be closed. */
  readonly tree: FlatTree | undefined;
  readonly diagnostics: Diagnostic[];
  /** The names that skipped text seems to declare. */
  readonly lostNames: Span[];
}

let table: ParseTable | undefined;

export function recognizerFor(text: string): Recognizer {
  return new Recognizer((table ??= new ParseTable(grammarModule())), text);
}

/** The tree of tokens that the grammar takes, with their places. Versions of one text should share a `key`. */
export function treeOfTokens(key: string, tokens: readonly Token[]): FlatTree | undefined {
  const tree = parseTree(key, tokens.map(({ type }) => sampleOf(type)).join(" "));
  if (tree) placeAt(tree, tokens);
  return tree;
}

/** An expression is read as that of a return statement. */
export function recover(source: Source, goal: "compilation" | "expression"): Recovered {
  const { tokens, diagnostics } = tokenize(source);
  if (goal === "expression") {
    const last = tokens.at(-1)!;
    tokens.unshift({ ...last, type: "return", start: 0, end: 0 });
    tokens.splice(-1, 0, { ...last, type: ";" });
  }
  const recognizer = recognizerFor(source.text);
  diagnostics.push(...mendAcceptBodies(recognizer, source, tokens));
  const mends = mend(recognizer, source.text, tokens);
  return {
    tree: treeOfTokens(`repaired ${source.path}`, tokens),
    diagnostics: [...diagnostics, ...explain(source, mends)],
    lostNames: mends.flatMap(declaredIn).map(({ start, end }) => ({ source, start, end })),
  };
}

/** The tree's leaves are the tokens, in order. */
function placeAt({ count, starts, ends, afters }: FlatTree, tokens: readonly Token[]): void {
  for (let node = 0, leaves = 0; node < count; node++) {
    starts[node] = tokens[leaves].start;
    if (afters[node] === node + 1) ends[node] = tokens[leaves++].end;
  }
  for (let node = 0; node < count; node++) ends[node] = ends[afters[node] - 1];
}

function declaredIn({ is, removed }: Mend): Token[] {
  if (is === "rest") return [];
  const opensDeclaration = /^(procedure|function|package|task|protected|type|subtype|entry|body)$/;
  return removed.filter(
    ({ type }, index) =>
      type === "identifier" &&
      (opensDeclaration.test(removed[index - 1]?.type ?? "") || /^[:,]$/.test(removed[index + 1]?.type ?? "")),
  );
}
