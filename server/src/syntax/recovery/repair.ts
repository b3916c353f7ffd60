/**
 * Mends a list of tokens until the grammar takes it. At each error it tries many small repairs, and keeps the one that
 * lets parsing go furthest; among equals, the likeliest, and the one that agrees best with the indentation.
 */
import { MAX_NESTING, MAX_SYNTAX_ERRORS } from "../limits";
import {
  farRepairs,
  misplacedItems,
  nearRepairs,
  PLACEHOLDER,
  skips,
  GUESS,
  type Repair,
  type Stop,
} from "./candidates";
import { probe, WRONG_NAME, type Recognizer, type Stack } from "./recognizer";
import type { Token } from "./tokens";

/** A repair that was made. */
export interface Mend {
  readonly is: Repair["is"] | "rest";
  readonly isGuess: boolean;
  readonly removed: readonly Token[];
  readonly added: readonly Token[];
  readonly previous: Token | undefined;
  readonly next: Token;
  /** The token that the grammar refused, and the types that it would have taken. */
  readonly refused: Token;
  readonly expected: readonly string[];
}

interface Outcome {
  /** The index of the next token refused; past the last if there is none. */
  readonly reach: number;
  readonly misfits: number;
}

interface Trial extends Outcome {
  readonly repair: Repair;
  /** That of the repair, and of the semicolons that the next lines lack after it. */
  readonly cost: number;
}

const MISFIT_COST = 3;
const SEMICOLON_COST = 1.5;
/** A repair this cheap, after which all the rest parses, needs no rival. */
const OBVIOUS = 2.5;
/** Trials whose stacks agree this many tokens after the error have the same future. */
const MERGE_DISTANCE = 30;
const MAX_FINAL_CLOSING = 8 * MAX_NESTING;

/** Changes `tokens`. They still do not parse if they nest far past the limit. */
export function mend(recognizer: Recognizer, text: string, tokens: Token[]): Mend[] {
  const mends: Mend[] = [];
  const stacks = [recognizer.start];
  for (let floor = 0; ;) {
    const refused = advance(recognizer, tokens, stacks);
    const parses = refused === tokens.length;
    const error = parses ? firstWrongName(stacks, floor) : refused;
    const givesUp = mends.length >= MAX_SYNTAX_ERRORS;
    if (error < 0 || (parses && givesUp)) return mends;
    const stop: Stop = { recognizer, text, tokens, stacks, error, floor };
    const search = new Search(stop);
    const repair = parses
      ? search.forWrongName()
      : ((givesUp ? undefined : search.best()) ?? lastResort(stop, givesUp));
    if (!repair) return mends;
    const { from, to } = repair;
    const added = tokensFor(repair, tokens);
    const expected = recognizer.table.tokenTypes.filter((type) => recognizer.takes(stacks[error], type));
    const around = { previous: tokens[from - 1], next: tokens[to], refused: tokens[error], expected };
    const removed = tokens.splice(from, to - from, ...added);
    mends.push({ is: givesUp ? "rest" : repair.is, isGuess: repair.cost >= GUESS, removed, added, ...around });
    if (added.length >= MAX_FINAL_CLOSING) return mends;
    stacks.length = from + 1;
    floor = from + added.length;
  }
}

/** Parses on from the last stack, and gives the index of the first token refused. */
function advance(recognizer: Recognizer, tokens: readonly Token[], stacks: Stack[]): number {
  for (let index = stacks.length - 1; index < tokens.length; index++) {
    const stack = recognizer.step(stacks[index], tokens[index]);
    if (!stack) return index;
    stacks.push(stack);
  }
  return tokens.length;
}

/** Text may parse and still be misread, as when `;` stands for `is`. A wrong name after `end` gives that away. */
function firstWrongName(stacks: readonly Stack[], floor: number): number {
  return stacks.findIndex((stack, index) => index >= floor && stacks[index + 1]?.misfits - stack.misfits >= WRONG_NAME);
}

/** Drops the refused token; at the end of the text, or of our patience, closes all that is open. */
function lastResort({ recognizer, tokens, stacks, error }: Stop, givesUp: boolean): Repair {
  const last = tokens.length - 1;
  if (error < last && !givesUp) return { is: "skip", from: error, to: error + 1, types: [], cost: 0 };
  return {
    is: "insertion",
    from: error,
    to: last,
    types: recognizer.closing(stacks[error], MAX_FINAL_CLOSING),
    cost: 0,
  };
}

/** A made-up token has no width. It clings to the token before it, but an `end` stays open up to the next one. */
function tokensFor({ is, from, to, types }: Repair, tokens: readonly Token[]): Token[] {
  const first = tokens[from];
  if (is === "replacement") return types.map((type) => ({ ...first, type, end: tokens[to - 1].end }));
  // Deleting the word `end` leaves the space that followed it.
  const indent = tokens[to].indent - Number(types.join() === "end");
  let place = to > from || from === 0 ? first.start : tokens[from - 1].end;
  return types.map((type) => {
    if (type === "end") place = tokens[to].start;
    else if (type === ";" && types === PLACEHOLDER) place = tokens[to - 1].end;
    return { type, start: place, end: place, indent, startsLine: false };
  });
}

class Search {
  private readonly futures = new Map<string, Outcome>();

  constructor(private readonly stop: Stop) {}

  best(): Repair | undefined {
    const { stop } = this;
    const near = this.bestOf(nearRepairs(stop));
    if (near?.reach === stop.tokens.length && finishesPhrase(near.repair)) return near.repair;
    const small = this.bestOf(farRepairs(stop), near, true);
    const whole = this.bestOf(misplacedItems(stop));
    // Passing over more text must not win by hiding the next mistake.
    const simple = whole && (!small || (whole.repair.to <= small.reach && this.isBetter(whole, small))) ? whole : small;
    const asItStands = MISFIT_COST * stop.stacks[stop.error].misfits;
    if (simple?.reach === stop.tokens.length && scoreOf(simple) <= asItStands + OBVIOUS) return simple.repair;
    const limit = simple && simple.repair.cost <= OBVIOUS && this.settlesItsLine(simple) ? simple.reach : Infinity;
    return this.bestOf(
      [...skips(stop)].filter(({ to }) => to <= limit),
      simple,
    )?.repair;
  }

  /** If parsing gets to a later line, what stops it there may be another mistake. */
  private settlesItsLine({ reach }: Trial): boolean {
    const { tokens, error } = this.stop;
    const passed = tokens.slice(error + 1, Math.min(reach, error + MERGE_DISTANCE));
    return passed.some(({ startsLine }) => startsLine);
  }

  /** Going further is better, but a few more tokens, a few lines on, are as likely luck. */
  private isBetter(trial: Trial, rival: Trial): boolean {
    const stopsSoon =
      Math.max(trial.reach, rival.reach) < Math.min(this.stop.error + MERGE_DISTANCE, this.stop.tokens.length);
    const isTie =
      trial.reach === rival.reach || (stopsSoon && this.settlesItsLine(trial) && this.settlesItsLine(rival));
    return isTie ? scoreOf(trial) < scoreOf(rival) : trial.reach > rival.reach;
  }

  forWrongName(): Repair | undefined {
    const { tokens, stacks } = this.stop;
    const best = this.bestOf(farRepairs(this.stop), undefined, true);
    const helps = best?.reach === tokens.length && best.misfits <= stacks[tokens.length].misfits - WRONG_NAME;
    return helps ? best.repair : undefined;
  }

  private bestOf(repairs: Iterable<Repair>, rival?: Trial, isFar = false): Trial | undefined {
    let best = rival;
    for (const repair of repairs) {
      const trial = this.attempt(repair, isFar);
      if (!trial || trial.reach <= Math.max(this.stop.error, repair.to)) continue;
      if (!best || this.isBetter(trial, best)) best = trial;
    }
    return best;
  }

  /** A far repair is given up as soon as it fits the indentation worse than the text as it stands. */
  private attempt(repair: Repair, isFar: boolean): Trial | undefined {
    const { recognizer, tokens, stacks, error } = this.stop;
    let stack = recognizer.steps(stacks[repair.from], tokensFor(repair, tokens));
    if (!stack) return undefined;
    const merge = Math.max(error + MERGE_DISTANCE, repair.to);
    let { cost } = repair;
    for (let index = repair.to; index < Math.min(merge, tokens.length); index++) {
      const token = tokens[index];
      let next: Stack | undefined = recognizer.step(stack, token);
      if (!next && token.startsLine && index > Math.max(error, repair.to)) {
        next = recognizer.steps(stack, [probe(";"), token]);
        cost += SEMICOLON_COST;
      }
      if (!next) return { repair, cost, reach: index, misfits: stack.misfits };
      if (isFar && index < error && next.misfits > stacks[index + 1].misfits) return undefined;
      stack = next;
    }
    const future = this.future(stack, merge);
    return { repair, cost, reach: future.reach, misfits: stack.misfits + future.misfits };
  }

  private future(from: Stack, start: number): Outcome {
    const { recognizer, tokens } = this.stop;
    let key = String(start);
    for (let cell: Stack | undefined = from; cell; cell = cell.below) key += ` ${cell.state}:${cell.first.indent}`;
    let outcome = this.futures.get(key);
    if (outcome) return outcome;
    let stack = from;
    let reach = Math.min(start, tokens.length);
    for (let next; reach < tokens.length && (next = recognizer.step(stack, tokens[reach])); reach++) stack = next;
    this.futures.set(key, (outcome = { reach, misfits: stack.misfits - from.misfits }));
    return outcome;
  }
}

/** What text lacks while it is being typed. The search stops at such a repair, as most edits need no more. */
function finishesPhrase({ is, types, cost }: Repair): boolean {
  return is === "insertion" && cost < GUESS - 1 && /^(identifier|[;)]|then|loop)$/.test(types[0]);
}

function scoreOf({ cost, misfits }: Trial): number {
  return cost + MISFIT_COST * misfits;
}
