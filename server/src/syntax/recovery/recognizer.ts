/** An LR parser that builds nothing. Its stacks share their cells, so a repair can be tried from any earlier token. */
import { ParseTable } from "./parse-table";
import { END_OF_TEXT, isInvented, type Token } from "./tokens";

export interface Stack {
  readonly state: number;
  readonly below: Stack | undefined;
  /** The first token of this cell's piece of text. */
  readonly first: Token;
  /** The piece's `end`, until the construct that it closes is complete. */
  readonly closer: Token | undefined;
  /** How many constructs so far were closed by an `end` whose indentation or name belongs to another. */
  readonly misfits: number;
}

/** At each step, the first of these that the grammar takes leads soonest to the end of the open constructs. */
const CLOSING_ORDER = `) ] ; end begin procedure identifier then is loop do for : => at use in .. range of when if case
  select record private return null >> with (`.split(/\s+/);

/** A wrong name after `end` counts as this many misfits. */
export const WRONG_NAME = 2;

const HEADING_LENGTH = 200;

export class Recognizer {
  readonly start: Stack;
  private readonly closingOrder: readonly string[];

  constructor(
    readonly table: ParseTable,
    private readonly text: string,
  ) {
    this.start = { state: ParseTable.START_STATE, below: undefined, first: probe(""), closer: undefined, misfits: 0 };
    this.closingOrder = [...CLOSING_ORDER, ...table.tokenTypes];
  }

  /** The stack after `token`, or nothing if the token cannot come next. */
  step(from: Stack, token: Token): Stack | undefined {
    if (token.type === "identifier" && this.cannotBeEndName(from, token)) return undefined;
    const symbol = this.table.symbolOf(token.type);
    for (let stack = from; ;) {
      const action = this.table.action(stack.state, symbol);
      if (!action) return undefined;
      if (action.is === "accept") return stack;
      if (action.is === "shift") {
        const closer = token.type === "end" ? token : undefined;
        return { state: action.state, below: stack, first: token, closer, misfits: stack.misfits };
      }
      stack = this.reduce(stack, action.symbol, action.length);
    }
  }

  steps(from: Stack, tokens: readonly Token[]): Stack | undefined {
    let stack: Stack | undefined = from;
    for (let index = 0; stack && index < tokens.length; index++) stack = this.step(stack, tokens[index]);
    return stack;
  }

  takes(stack: Stack, type: string): boolean {
    return this.step(stack, probe(type)) !== undefined;
  }

  /** The types of the tokens that would close all that is open, or the first `limit` of them. */
  closing(from: Stack, limit: number): string[] {
    const types: string[] = [];
    for (let stack = from; types.length < limit && !this.takes(stack, END_OF_TEXT);) {
      const namesType = (types.at(-1) ?? stack.first.type) === ":";
      const type = namesType ? "identifier" : this.closingOrder.find((next) => this.takes(stack, next))!;
      types.push(type);
      stack = this.step(stack, probe(type))!;
    }
    return types;
  }

  /**
   * If `end` or `end loop` lacks its semicolon, the grammar takes the next call for the name that closes the construct.
   * What is written like the start of a statement is that name only if the construct's heading has it.
   */
  private cannotBeEndName(stack: Stack, name: Token): boolean {
    const closer = stack.closer ?? (/^(loop|record)$/.test(stack.first.type) ? stack.below?.closer : undefined);
    if (!closer || isInvented(closer)) return false;
    const startsStatement = name.startsLine
      ? name.indent <= closer.indent
      : /^ *[(:]/.test(this.text.slice(name.end, name.end + 8));
    if (!startsStatement) return false;
    const opening = this.steps(stack, [probe(";"), probe("pragma")]) && closer.closes?.first;
    return opening !== undefined && !this.isNamed(opening, closer, this.text.slice(name.start, name.end).toLowerCase());
  }

  private reduce(top: Stack, symbol: number, length: number): Stack {
    let { first, misfits } = top;
    let closer: Token | undefined;
    let below = top;
    for (let count = 0; count < length; count++, below = below.below!) {
      first = below.first;
      closer ??= below.closer;
    }
    const rule = this.table.names[symbol];
    if (closer && !rule.startsWith("_")) {
      closer.closes = { rule, first };
      misfits += this.misfit(first, closer);
      closer = undefined;
    }
    return { state: this.table.stateAfter(below.state, symbol), below, first, closer, misfits };
  }

  /** A made-up `end` has the indentation of the text after it, which should be outside the construct. */
  private misfit(first: Token, closer: Token): number {
    if (isInvented(closer)) return Number(closer.indent > first.indent);
    if (closer.endName === undefined) return Number(closer.indent !== first.indent);
    return this.isNamed(first, closer, closer.endName) ? 0 : WRONG_NAME;
  }

  private isNamed(first: Token, closer: Token, key: string): boolean {
    const heading = this.text.slice(first.start, Math.min(closer.start, first.start + HEADING_LENGTH));
    const [words] = heading.toLowerCase().split(/[(;]|\b(?:is|do|loop|begin|declare)\b/, 1);
    return words.split(/[\s.:-]+/).includes(key);
  }
}

/** A token with no place, for asking what the grammar takes. */
export function probe(type: string): Token {
  return { type, start: 0, end: 0, indent: 0, startsLine: false };
}
