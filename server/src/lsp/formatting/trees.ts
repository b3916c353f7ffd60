/** The concrete syntax that the formatter reads: every token, under the rules that grammar.js names. */
import { MAX_CHAIN, MAX_NESTING } from "../../syntax/limits";
import { recover, treeOfTokens } from "../../syntax/recovery";
import { tokenize } from "../../syntax/recovery/lexer";
import type { Source } from "../../syntax/source";
import type { FlatTree } from "../../syntax/tree/flat-tree";
import { parseTree } from "../../syntax/tree/parser";
import { finished } from "../text/unfinished";

export interface Piece {
  readonly type: string;
  readonly start: number;
  /** Equal to `start` in a token that was made up to complete the text. */
  readonly end: number;
  readonly parent: Piece | undefined;
  /** Among its parent's children. */
  readonly index: number;
  readonly children: Piece[];
}

export interface Tokens {
  /** In the order of the text. There are none if it nests past the limits. */
  readonly tokens: readonly Piece[];
  /** The text is not Ada as it stands, so its indentation had a say in how it was read. */
  readonly isRepaired: boolean;
}

const MAX_DEPTH = MAX_CHAIN + 8 * MAX_NESTING;
/** The tokens of `end A.B.C;`, and the end of the text. */
const LONGEST_ENDING = 8;

function leavesOf(tree: FlatTree | undefined): Piece[] {
  if (!tree) return [];
  const leaves: Piece[] = [];
  const open: { piece: Piece; after: number }[] = [];
  for (let node = 0; node < tree.count; node++) {
    while (open.length > 0 && open[open.length - 1].after <= node) open.pop();
    if (open.length > MAX_DEPTH) return [];
    const parent = open.at(-1)?.piece;
    const [type, start, end] = [tree.typeNames[tree.types[node]], tree.starts[node], tree.ends[node]];
    const piece: Piece = { type, start, end, parent, index: parent?.children.length ?? 0, children: [] };
    parent?.children.push(piece);
    if (tree.afters[node] > node + 1) open.push({ piece, after: tree.afters[node] });
    else if (parent) leaves.push(piece);
  }
  return leaves;
}

export function tokensOf(source: Source): Tokens {
  const plain = parseTree(source.path, source.text);
  if (plain) return { tokens: leavesOf(plain), isRepaired: false };
  const isCutShort = !tokenize(source)
    .tokens.slice(-LONGEST_ENDING)
    .some(({ type, endName }) => type === "end" && endName);
  const tokens = isCutShort ? tokensUpTo(source, source.text.length) : leavesOf(recover(source, "compilation").tree);
  return { tokens, isRepaired: true };
}

/** The tokens before `end`, and those that close them, as of a text that is typed no further. */
export function tokensUpTo(source: Source, end: number): Piece[] {
  const { written, closing } = finished(source, end);
  return leavesOf(treeOfTokens(`typed ${source.path}`, [...written, ...closing]));
}
