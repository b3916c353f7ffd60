/** The tokens just before the cursor. Completion reads these, because a half-typed line may have no useful tree. */
import { RESERVED_WORDS } from "../../syntax";
import { positionOf, type Cursor } from "../places";

export interface Token {
  readonly kind: "name" | "reserved" | "literal" | "comment" | "delimiter";
  /** In lower case. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

/** No call or name that is being typed starts further back. */
const LINES_READ = 60;
const TOKEN = /(--.*)|([\p{L}\p{Nl}][\p{L}\p{M}\p{N}\p{Pc}]*)|("[^"\r\n]*"?|\d[\w#]*(?:\.\d[\w#]*)?|'.')|\.\.|=>|\S/gu;

function kindOf([, comment, word, literal]: RegExpExecArray, previous: Token | undefined): Token["kind"] {
  if (comment) return "comment";
  // Access, Range and some others are attributes after a tick.
  if (word) return RESERVED_WORDS.has(word.toLowerCase()) && previous?.key !== "'" ? "reserved" : "name";
  return literal ? "literal" : "delimiter";
}

function endsName(token: Token | undefined): boolean {
  return token !== undefined && (token.kind === "name" || token.key === ")" || token.key === "all");
}

/** The tokens that start before the cursor, each in full. A comment is kept only when the cursor is in it. */
export function tokensBefore({ source, offset }: Cursor): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = source.lineStarts[Math.max(0, positionOf(source, offset).line - LINES_READ)];
  for (let match = TOKEN.exec(source.text); match && match.index < offset; match = TOKEN.exec(source.text)) {
    const start = match.index;
    const isTick = match[0][0] === "'" && endsName(tokens.at(-1));
    if (isTick) TOKEN.lastIndex = start + 1;
    const kind = isTick ? "delimiter" : kindOf(match, tokens.at(-1));
    const end = TOKEN.lastIndex;
    if (kind !== "comment" || end >= offset)
      tokens.push({ kind, key: isTick ? "'" : match[0].toLowerCase(), start, end });
  }
  return tokens;
}

/** The index of the parenthesis that is still open at `tokens[index]`, within the statement; else -1. */
export function openParenthesisAt(tokens: readonly Token[], index: number): number {
  for (let depth = 0; index >= 0 && tokens[index].key !== ";"; index--) {
    if (tokens[index].key === ")") depth++;
    else if (tokens[index].key === "(" && depth-- === 0) return index;
  }
  return -1;
}

/** Matches a name in any letter case, wherever it stands. */
export function patternFor(name: string): RegExp {
  return new RegExp(name.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"), "iu");
}
