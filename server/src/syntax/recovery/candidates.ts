/** Proposes repairs for one syntax error. The cost of each says how unlikely its mistake is. */
import type { Recognizer, Stack } from "./recognizer";
import { END_OF_TEXT, RESERVED_WORDS, type Token } from "./tokens";

/** Puts tokens of these types in the place of the tokens from `from` up to `to`. */
export interface Repair {
  readonly is: "insertion" | "deletion" | "replacement" | "misplaced" | "skip";
  readonly from: number;
  readonly to: number;
  readonly types: readonly string[];
  readonly cost: number;
}

/** Where parsing stopped. */
export interface Stop {
  readonly recognizer: Recognizer;
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The stack before each token, up to the one refused. */
  readonly stacks: readonly Stack[];
  readonly error: number;
  /** The tokens before this one are settled by earlier repairs. */
  readonly floor: number;
}

/** What stands for skipped text, where a declaration or a statement may: a pragma with no name. */
export const PLACEHOLDER = ["pragma", "identifier", ";"];

const NEAR = 3;
const FAR = 20000;
const MAX_CLOSING = 12;
const MAX_SKIP = 24;

/** Tokens that are often left out, and how often. Any other costs `RARE`. */
const OMISSIONS: Partial<Record<string, number>> = {
  ";": 2,
  ")": 2,
  identifier: 2,
  then: 2,
  is: 2,
  loop: 2,
  begin: 2,
  ",": 3,
  ":": 3,
  "=>": 3,
  do: 3,
  "(": 3.5,
  ":=": 3.5,
  "&": 4,
  end: 4,
  when: 4,
  record: 4,
  body: 2,
  abort: 3,
  return: 2.5,
  ".": 4,
};
const RARE = 6;

/** A repair that costs this much is a way to go on, but no advice to give. */
export const GUESS = 5;

/** What was written, and what is often meant by it. */
const CONFUSIONS: Partial<Record<string, readonly string[]>> = {
  "=": [":=", "=>"],
  ":=": ["=", ":", "=>"],
  ":": [":=", ";", "=>"],
  ";": ["is", ","],
  ",": [";"],
  ".": [";", ","],
  ">=": ["=>"],
  "=>": [">="],
  "[": ["("],
  "]": [")"],
  box: ["/="],
  is: [";", "do", ":=", ":"],
  do: ["loop", "then"],
  loop: ["do", "then"],
  then: ["loop", "do", "=>", "is"],
  begin: ["do"],
  of: ["is"],
};

/** Changes to one token, or closings, at the error or just before it. */
export function* nearRepairs(stop: Stop): Generator<Repair> {
  const { tokens, error, floor } = stop;
  for (let from = error; from >= Math.max(floor, error - NEAR); from--) {
    const distance = tokens[from].startsLine ? 0 : (error - from) * 0.3;
    for (const repair of changesAt(stop, from)) yield { ...repair, cost: repair.cost + distance };
  }
  // A line that was left unfinished swallows the start of the next.
  for (let from = error - NEAR - 1; from > Math.max(floor, error - MAX_SKIP) && tokens[from].type !== ";"; from--) {
    if (!tokens[from].startsLine) continue;
    yield* closings(stop, from);
    if (tokens[from].type === "when") yield { is: "insertion", from, to: from, types: [";"], cost: 1 };
  }
}

function* changesAt(stop: Stop, from: number): Generator<Repair> {
  const { recognizer, tokens, stacks } = stop;
  const token = tokens[from];
  yield* closings(stop, from);
  for (const type of recognizer.table.tokenTypes) {
    if (/_literal$|^target_name$|^!$/.test(type) || !recognizer.takes(stacks[from], type)) continue;
    yield { is: "insertion", from, to: from, types: [type], cost: omissionCost(type, tokens[from - 1], token) };
    const cost = replacementCost(stop, token, type);
    if (cost !== undefined) yield { is: "replacement", from, to: from + 1, types: [type], cost };
  }
  if (token.type === END_OF_TEXT) return;
  if (token.type === "(" && tokens[from + 1].type === ")")
    yield { is: "deletion", from, to: from + 2, types: [], cost: 2.5 };
  const isDoubled = token.type === tokens[from - 1]?.type && token.type !== "identifier";
  yield { is: "deletion", from, to: from + 1, types: [], cost: isDoubled && token.type !== "," ? 1.5 : 4.5 };
  yield* lineRepairs(stop, from);
}

function omissionCost(type: string, previous: Token | undefined, next: Token): number {
  if (type === ";") return next.startsLine ? 1 : next.type.endsWith("_literal") ? RARE : 2.8;
  if (type === ":=" && previous?.startsLine && !next.startsLine) return 2.6;
  if (type === "end" && next.startsLine && next.type === "identifier" && next.indent < (previous?.indent ?? 0))
    return 1;
  if (type === ":" && next.type === "string_literal") return RARE;
  if (type === "&" && (previous?.type === "string_literal" || next.type === "string_literal")) return 2.5;
  return OMISSIONS[type] ?? RARE;
}

function replacementCost({ text }: Stop, token: Token, type: string): number | undefined {
  if (token.type === type || token.type === END_OF_TEXT) return undefined;
  if (CONFUSIONS[token.type]?.includes(type)) return 2.2;
  const isWord = RESERVED_WORDS.has(token.type);
  if (type === "identifier") return isWord ? 3.2 : undefined;
  if (token.type === "identifier") return isMisspelling(text.slice(token.start, token.end), type) ? 0.5 : undefined;
  return !token.type.endsWith("_literal") && type !== "box" && isWord === RESERVED_WORDS.has(type) ? GUESS : undefined;
}

/** Whether one letter added, dropped, changed or moved by a place turns `written` into the reserved word. */
function isMisspelling(written: string, word: string): boolean {
  const name = written.toLowerCase();
  if (!RESERVED_WORDS.has(word) || name.length < 3 || word.length < 3) return false;
  let same = 0;
  while (same < name.length && name[same] === word[same]) same++;
  const [left, right] = [name.slice(same), word.slice(same)];
  const isSwap = left[0] === right[1] && left[1] === right[0] && left.slice(2) === right.slice(2);
  return isSwap || left.slice(1) === right.slice(1) || left.slice(1) === right || left === right.slice(1);
}

/** Finishes the innermost open construct, or the innermost two, and so on. */
function* closings({ recognizer, tokens, stacks }: Stop, from: number): Generator<Repair> {
  const next = tokens[from];
  const types = recognizer.closing(stacks[from], MAX_CLOSING);
  const isHalfTyped = /^[.']$/.test(tokens[from - 1]?.type ?? "");
  for (let length = 2; length <= types.length; length++) {
    const cost = next.startsLine ? (isHalfTyped ? 0 : 1.2) + 0.3 * length : 3 + length;
    yield { is: "insertion", from, to: from, types: types.slice(0, length), cost };
  }
}

/** Mistakes that leave a line readable, so that they show only later. */
function* lineRepairs({ text, tokens }: Stop, from: number): Generator<Repair> {
  const token = tokens[from];
  const next = tokens[from + 1];
  if (token.type === "else" && next.type === "if" && !next.startsLine) {
    yield { is: "replacement", from, to: from + 2, types: ["elsif"], cost: 1 };
  } else if (token.type === "identifier") {
    const closed = /^end_?(if|loop|case|select|record)$/i.exec(text.slice(token.start, token.end))?.[1];
    if (closed) yield { is: "replacement", from, to: from + 1, types: ["end", closed.toLowerCase()], cost: 0.5 };
  } else if (/^(task|protected|package)$/.test(token.type) && next.type === "identifier") {
    yield { is: "insertion", from: from + 1, to: from + 1, types: ["body"], cost: 2 };
  } else if (token.type === "end") {
    const length = tokens.slice(from, from + 4).findIndex(({ type }) => type === ";") + 1;
    if (length > 0) yield { is: "deletion", from, to: from + length, types: [], cost: 4 };
  }
}

/** Changes to earlier lines whose indentation disagrees with how they were parsed. */
export function* farRepairs(stop: Stop): Generator<Repair> {
  const { text, tokens, error, floor } = stop;
  for (let from = Math.max(floor + 1, error - FAR); from < error; from++) {
    const token = tokens[from];
    if (!token.startsLine) continue;
    const previous = tokens[from - 1];
    yield* lineRepairs(stop, from);
    if (previous.type === ";" && token.indent <= parenthesisIndent(stop.stacks[from - 1])) {
      yield { is: "insertion", from: from - 1, to: from - 1, types: [")"], cost: 2 };
    }
    if (previous.type === ";" && (token.type === "begin" || token.indent > previous.indent)) {
      yield { is: "replacement", from: from - 1, to: from, types: ["is"], cost: 2.2 };
    }
    if (token.indent > previous.indent || (token.indent === previous.indent && previous.type === ";")) continue;
    if (previous.type === "is") yield { is: "replacement", from: from - 1, to: from, types: [";"], cost: 1.9 };
    if (token.type === "identifier" && isMisspelling(text.slice(token.start, token.end), "end")) {
      yield { is: "replacement", from, to: from + 1, types: ["end"], cost: 0.5 };
    }
    if (token.type === "identifier" && tokens[from + 1].type === ";") {
      yield { is: "insertion", from, to: from, types: ["end"], cost: 1 };
    }
    for (const repair of closings(stop, from)) {
      if (repair.types.includes("end") && repair.types.at(-1) === ";") yield { ...repair, cost: repair.cost - 0.1 };
    }
  }
}

/** The indentation of the line with the innermost open parenthesis, or -1. */
function parenthesisIndent(stack: Stack): number {
  for (let cell: Stack | undefined = stack, left = MAX_SKIP; cell && left > 0; cell = cell.below, left--) {
    if (cell.first.type === "(") return cell.first.indent;
  }
  return -1;
}

/** The first token of the declaration or statement that holds the error. */
function itemStart({ recognizer, stacks, error, floor }: Stop): number | undefined {
  for (let from = error; from >= Math.max(floor, error - MAX_SKIP); from--) {
    if (recognizer.takes(stacks[from], "pragma")) return from;
  }
  return undefined;
}

/** Whole statements among declarations, or declarations among statements. The top of a file takes both. */
export function* misplacedItems(stop: Stop): Generator<Repair> {
  const { recognizer, tokens, stacks } = stop;
  const from = itemStart(stop);
  if (from === undefined) return;
  let alone: Stack | undefined = recognizer.start;
  let inPlace: Stack | undefined = stacks[from];
  let to = from;
  for (let index = from; alone && tokens[index].type !== END_OF_TEXT; index++) {
    alone = recognizer.step(alone, tokens[index]);
    inPlace &&= recognizer.step(inPlace, tokens[index]);
    if (!alone || tokens[index].type !== ";" || !recognizer.takes(alone, END_OF_TEXT)) continue;
    if (inPlace) break;
    to = index + 1;
    inPlace = stacks[from];
  }
  if (to > from) yield { is: "misplaced", from, to, types: PLACEHOLDER, cost: 4 };
}

/** Passes over a stretch of the declaration or statement that holds the error. */
export function* skips(stop: Stop): Generator<Repair> {
  const { tokens, error, floor } = stop;
  const start = itemStart(stop);
  let last = error;
  const endsItem = (index: number): boolean =>
    index > error && tokens[index - 1].type === ";" && tokens[index].startsLine;
  while (last < error + MAX_SKIP && tokens[last].type !== END_OF_TEXT && !endsItem(last)) last++;
  for (let from = error; from >= (start ?? Math.max(floor, error - MAX_SKIP)); from--) {
    const closing = stop.recognizer.closing(stop.stacks[from], 3);
    const fillings = from === start ? [PLACEHOLDER] : [["identifier"], [], closing.slice(0, 2), closing];
    for (let to = Math.max(error, from + 1); to <= last; to++) {
      for (const types of fillings) {
        // What is dropped without a trace may change the meaning of what is left.
        const cost = RARE + (to - from) * 0.2 + (types.includes("identifier") ? 0 : 1);
        yield { is: "skip", from, to, types, cost };
      }
    }
  }
}
