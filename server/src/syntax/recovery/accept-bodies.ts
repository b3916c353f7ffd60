/**
 * Mends an accept statement that is written like a subprogram body, with declarations or a `begin` after `do`. The
 * grammar takes its `end` for a block's, so the mistake shows far off, and no one small repair mends it.
 */
import type { Diagnostic, Edit } from "../diagnostic";
import type { Source, Span } from "../source";
import { probe, type Recognizer } from "./recognizer";
import { END_OF_TEXT, type Token } from "./tokens";

/** Indexes of tokens. */
interface Body {
  /** The first after `do`. */
  readonly first: number;
  readonly end: number;
}

/** Makes a block of what each such statement holds. Changes `tokens`. */
export function mendAcceptBodies(recognizer: Recognizer, source: Source, tokens: Token[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (let accept = 0; accept < tokens.length; accept++) {
    const body = tokens[accept].type === "accept" ? bodyOf(accept, recognizer, source, tokens) : undefined;
    if (!body) continue;
    const [first, end] = [tokens[body.first], tokens[body.end]];
    diagnostics.push(explain(source, tokens[body.first - 1], first, end));
    tokens.splice(body.end, 0, madeUp("end", end, first.indent), madeUp(";", end, first.indent));
    if (!opensBlock(first)) tokens.splice(body.first, 0, madeUp("declare", first, first.indent));
  }
  return diagnostics;
}

function opensBlock({ type }: Token): boolean {
  return type === "begin" || type === "declare";
}

function madeUp(type: string, { start }: Token, indent: number): Token {
  return { type, start, end: start, indent, startsLine: false };
}

/** The text after `do`, if it parses as one block that the accept statement's own `end` closes. */
function bodyOf(accept: number, recognizer: Recognizer, { text }: Source, tokens: readonly Token[]): Body | undefined {
  let index = accept;
  let heading = recognizer.step(recognizer.start, tokens[index]);
  while (heading && tokens[index].type !== "do") {
    if (recognizer.takes(heading, END_OF_TEXT)) return undefined;
    heading = recognizer.step(heading, tokens[++index]);
  }
  if (!heading) return undefined;
  const first = index + 1;
  const declares = !opensBlock(tokens[first]);
  const name = text.slice(tokens[accept + 1].start, tokens[accept + 1].end).toLowerCase();
  let block = declares ? recognizer.step(recognizer.start, probe("declare")) : recognizer.start;
  for (let end = first; block && tokens[++index].type !== END_OF_TEXT;) {
    const token = tokens[index];
    if (token.type === "end") end = index;
    block = recognizer.step(block, token);
    if (!block || token.type !== ";" || !recognizer.takes(block, END_OF_TEXT)) continue;
    const { endName, indent } = tokens[end];
    const isLast = tokens[index + 1].type !== "end" || tokens[index + 1].indent < tokens[accept].indent;
    const isOwn = endName === name || (declares && endName === undefined && isLast && indent === tokens[accept].indent);
    return isOwn ? { first, end } : undefined;
  }
  return undefined;
}

function explain(source: Source, wordDo: Token, first: Token, end: Token): Diagnostic {
  const span = (start: number, end = start): Span => ({ source, start, end });
  const details = { severity: "error", at: span(first.start, first.end), rm: "9.5.2(3)" } as const;
  if (first.type === "begin") {
    return {
      ...details,
      code: "syntax-error",
      message: 'an accept statement has no "begin": its statements follow "do"',
      fixes: [{ title: 'Remove "begin"', edits: [{ at: span(wordDo.end, first.end), text: "" }] }],
    };
  }
  const edits: Edit[] = [{ at: span(end.start), text: end.startsLine ? `end;\n${" ".repeat(end.indent)}` : "end; " }];
  if (first.type !== "declare") edits.unshift({ at: span(wordDo.end), text: " declare" });
  return {
    ...details,
    code: "misplaced-declaration",
    message: "an accept statement has no declarative part",
    notes: ["Put a block inside it, with an end of its own: do declare ... begin ... end; end;"],
    fixes: [{ title: "Put the declarations in a block", edits }],
  };
}
