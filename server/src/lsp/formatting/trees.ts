/** The concrete syntax that the formatter reads: every token, under the rules that grammar.js names. */
import { MAX_CHAIN, MAX_NESTING } from "../../syntax/limits";
import { recognizerFor, recover, treeOfTokens } from "../../syntax/recovery";
import { tokenize } from "../../syntax/recovery/lexer";
import type { Recognizer } from "../../syntax/recovery/recognizer";
import { mend } from "../../syntax/recovery/repair";
import type { Token } from "../../syntax/recovery/tokens";
import { Source } from "../../syntax/source";
import type { FlatTree } from "../../syntax/tree/flat-tree";
import { parseTree } from "../../syntax/tree/parser";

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

/** The tokens, mended only where they are wrong: recovery must not undo the last lines because they are unfinished. */
function mendedBeginning(recognizer: Recognizer, source: Source): Token[] {
  const written = tokenize(source).tokens;
  const parses = (tokens: readonly Token[]): boolean => recognizer.steps(recognizer.start, tokens) !== undefined;
  if (parses(written.slice(0, -1))) return written.slice(0, -1);
  const mended = [...written];
  for (const { next } of mend(recognizer, source.text, mended)) {
    const [kept, resumed] = [mended.indexOf(next), written.indexOf(next)];
    const tokens = [...mended.slice(0, kept), ...written.slice(resumed, -1)];
    if (kept >= 0 && resumed >= 0 && parses(tokens)) return tokens;
  }
  return mended.slice(0, -1);
}

/**
 * The tokens before `end`, as of a text that is typed no further. Made-up ones at `end` close all that is open.
 * The first of those starts a declaration or a statement, if one can stand there.
 */
export function tokensUpTo(source: Source, end: number): Piece[] {
  const typed = new Source(source.path, source.text.slice(0, end));
  const recognizer = recognizerFor(typed.text);
  const tokens = mendedBeginning(recognizer, typed);
  const madeUp = (type: string): Token => ({ type, start: end, end, indent: 0, startsLine: false });
  const reached = recognizer.steps(recognizer.start, tokens);
  if (!reached) return [];
  const item = ["pragma", "identifier", ";"].map(madeUp);
  const afterItem = recognizer.steps(reached, item);
  const closing = recognizer.closing(afterItem ?? reached, MAX_DEPTH).map(madeUp);
  return leavesOf(treeOfTokens(`typed ${source.path}`, [...tokens, ...(afterItem ? item : []), ...closing]));
}
