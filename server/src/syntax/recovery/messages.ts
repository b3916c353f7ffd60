/** Puts each repair into words: one message for one mistake, with a fix where the repair is a safe guess. */
import type { Diagnostic, Fix } from "../diagnostic";
import { MAX_SYNTAX_ERRORS } from "../limits";
import { lineOf, textOf, type Source, type Span } from "../source";
import type { Mend } from "./repair";
import { END_OF_TEXT, RESERVED_WORDS, sampleOf, type Token } from "./tokens";

type Explanation = Omit<Diagnostic, "severity" | "code"> & { readonly code?: string };

const DECLARATION_WORDS = /^(procedure|function|package|task|protected|type|subtype|entry|generic|use|overriding)$/;
const UNIT_NAME = /(?:procedure|function|package|task|protected|entry|accept)\s+(?:(?:body|type)\s+)?([^\s(;]+)/iy;
const STATEMENT_NAME = /([\p{L}\w]+)\s*:/uy;
const MAX_QUOTE = 30;
/** The most tokens that a message offers as a choice. */
const MAX_LISTED = 4;

export function explain(source: Source, mends: readonly Mend[]): Diagnostic[] {
  const misusedWords = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  let lastSkip: Mend | undefined;
  for (const mend of mends) {
    const explanation = new Wording(source, mend).explanation();
    const word = usesWordAsName(mend) ? mend.removed[0].type : undefined;
    const followsOn = lastSkip?.next === mend.refused || misusedWords.has(word!);
    if (!followsOn || mend.is === "rest") diagnostics.push({ code: "syntax-error", severity: "error", ...explanation });
    if (word) misusedWords.add(word);
    lastSkip = mend.is === "skip" ? mend : undefined;
  }
  return diagnostics;
}

function usesWordAsName({ is, added }: Mend): boolean {
  return is === "replacement" && added[0].type === "identifier";
}

class Wording {
  constructor(
    private readonly source: Source,
    private readonly mend: Mend,
  ) {}

  explanation(): Explanation {
    const { is, isGuess, added, removed, refused, expected, previous, next } = this.mend;
    if (is === "deletion" && removed.length === 2 && removed[0].type === "(") return this.emptyParentheses(removed);
    if (is === "insertion" && previous?.type === "(" && next.type === ")")
      return this.emptyParentheses([previous, next]);
    if (isGuess && expected.length > MAX_LISTED) return this.unexpected();
    switch (is) {
      case "insertion":
        return added.some(({ closes }) => closes) && this.onlyCloses() ? this.missingEnd() : this.missing();
      case "deletion": {
        const at = this.span(removed);
        const message = removed[0].type === "end" ? `this ${quoted(at)} has nothing to close` : this.stray(at);
        return { at, message, fixes: [fix(`Remove ${quoted(at)}`, at, "")] };
      }
      case "replacement":
        return this.replacement();
      case "misplaced":
        return this.misplaced();
      case "skip":
        return this.unexpected();
      case "rest": {
        const message = `after ${MAX_SYNTAX_ERRORS} syntax errors, the rest of this file is not read; is it Ada?`;
        return { code: "input-limit", at: this.span([refused]), message };
      }
    }
  }

  private span(tokens: readonly Token[]): Span {
    return { source: this.source, start: tokens[0].start, end: tokens.at(-1)!.end };
  }

  private emptyParentheses(tokens: readonly Token[]): Explanation {
    const at = this.span(tokens);
    const message = "parentheses cannot be empty: with nothing to put in them, leave them out";
    return { at, message, fixes: [fix("Remove the parentheses", at, "")] };
  }

  private stray(at: Span): string {
    const { type } = this.mend.removed[0];
    return type === ")" ? 'this ")" has no "(" before it' : `${quoted(at)} does not belong here`;
  }

  private onlyCloses(): boolean {
    const { added } = this.mend;
    return added.length > 1 && /^(end|begin)$/.test(added[0].type);
  }

  private missing(): Explanation {
    const { added, previous, next, expected, refused } = this.mend;
    const [{ type }] = added;
    const opensLine = next.startsLine && /^(begin|exception|declare|when|or|else|generic|select|private)$/.test(type);
    const neighbour =
      previous && !opensLine && !(next.startsLine && (previous.type === ";" || type === "end")) ? previous : next;
    const at = this.span([neighbour]);
    const where = neighbour === previous ? `after ${quoted(at)}` : `before ${this.named(next)}`;
    if (type === "identifier") {
      const isSelector = previous?.type === "." || previous?.type === "'";
      const takesValue = !isSelector && next === refused && expected.includes("numeric_literal");
      const what = previous?.type === "'" ? "an attribute" : takesValue ? "an expression" : "a name";
      return { at, message: `${what} is missing ${where}` };
    }
    const text = spelled(added.map((token) => token.type));
    if (added.some((token) => token.type === "identifier" || (token.type === "end" && added.length > 1))) {
      return { at, message: `this is unfinished: "${sampleOf(type)}" is missing ${where}` };
    }
    const place = neighbour === previous ? at.end : at.start;
    const gap = opensLine ? `\n${this.indentation(next)}` : " ";
    const edit = neighbour !== previous ? text + gap : /^[;,)\]]/.test(text) ? text : ` ${text}`;
    const fixes = [fix(`Add "${text}"`, { ...at, start: place, end: place }, edit)];
    return {
      code: text === ";" ? "missing-semicolon" : "syntax-error",
      at,
      message: `"${text}" is missing ${where}`,
      fixes,
    };
  }

  private missingEnd(): Explanation {
    const { added, previous } = this.mend;
    const lines: string[] = [];
    const ends = added.filter(({ closes }) => closes);
    for (const token of ends) {
      const index = added.indexOf(token);
      const { first, rule } = token.closes!;
      const word = /^[a-z]+$/.test(added[index + 1]?.type ?? "") ? added[index + 1].type : undefined;
      if (added[index - 1]?.type === "begin")
        lines.push(`${this.indentation(first)}begin`, `${this.indentation(first)}   null;`);
      const semicolon = rule === "record_definition" && !added[index + 2] ? "" : ";";
      lines.push(this.indentation(first) + ["end", word, this.nameAt(first)].filter(Boolean).join(" ") + semicolon);
    }
    const { first, rule } = ends[0].closes!;
    const opening = this.span([first]);
    const construct = [rule.replace(/_definition$/, "").replaceAll("_", " "), this.nameAt(first)]
      .filter(Boolean)
      .join(" ");
    const ending = lines.find((line) => line.trim().startsWith("end"))!.trim();
    const missing = added[0].type === "begin" ? `"begin" and "${ending}" are` : `"${ending}" is`;
    const at = this.span([previous!]);
    const lineEnd = this.mend.next.startsLine ? at.end + this.source.text.slice(at.end).search(/[\r\n]|$/) : at.end;
    const newline = /\r\n?|\n/.exec(this.source.text)?.[0] ?? "\n";
    return {
      code: "missing-end",
      at,
      message: `${missing} missing after this line, to close the ${construct} on line ${lineOf(opening)}`,
      related: [{ at: opening, message: `the ${construct} starts here` }],
      fixes: [fix(`Add "${ending}"`, { ...at, start: lineEnd, end: lineEnd }, newline + lines.join(newline))],
    };
  }

  /** The name that the `end` of the construct starting at this token repeats. */
  private nameAt(first: Token): string | undefined {
    const pattern = first.type === "identifier" ? STATEMENT_NAME : UNIT_NAME;
    const { text } = this.source;
    pattern.lastIndex =
      first.start + (/^(not\s+)?overriding\s+/i.exec(text.slice(first.start, first.start + 80))?.[0].length ?? 0);
    return pattern.exec(text)?.[1];
  }

  private indentation(token: Token): string {
    return /^[ \t]*/.exec(this.source.lineText(this.source.position(token.start).line))![0];
  }

  private replacement(): Explanation {
    const at = this.span(this.mend.removed);
    if (usesWordAsName(this.mend)) {
      return { at, message: `${quoted(at)} is a reserved word, so it cannot be a name`, rm: "2.9(2)" };
    }
    const text = spelled(this.mend.added.map(({ type }) => type));
    const gap = RESERVED_WORDS.has(text) && /\S/.test(this.source.text[at.start - 1] ?? "") ? " " : "";
    return {
      at,
      message: `write "${text}" here, not ${quoted(at)}`,
      fixes: [fix(`Change to "${text}"`, at, gap + text)],
    };
  }

  private misplaced(): Explanation {
    const { removed, expected, refused } = this.mend;
    const [first, second] = removed;
    const at = this.span(removed.slice(0, Math.max(1, removed.indexOf(refused))));
    if (first.type === "with") {
      return { at, message: "a with clause must stand before the unit, at the top of the file", rm: "10.1.2(2)" };
    }
    const isClause = first.type === "for" && !/^(in|of|:)$/.test(removed[2].type);
    if (!DECLARATION_WORDS.test(first.type) && !isClause && !(second.type === ":" && removed[2].type === "exception")) {
      const notes = ['Statements stand after "begin", in a body or a block.'];
      return {
        code: "misplaced-statement",
        at,
        message: "a statement cannot stand among declarations",
        notes,
        rm: "3.11(2)",
      };
    }
    if (!expected.includes("delay") && first === refused) return this.unexpected();
    const notes = ['Move it before "begin", or into a block: declare ... begin ... end;'];
    return {
      code: "misplaced-declaration",
      at,
      message: "a declaration cannot stand among statements",
      notes,
      rm: "5.1(3)",
    };
  }

  private unexpected(): Explanation {
    const { refused, previous, expected } = this.mend;
    const at = this.span([refused.type === END_OF_TEXT && previous ? previous : refused]);
    const shorthand = /^([-+*]=|\+\+)/.exec(this.source.text.slice(at.start, at.start + 2))?.[0];
    if (shorthand)
      return { at, message: `Ada has no "${shorthand}"; write an assignment, as in X := X ${shorthand[0]} 1;` };
    const wanted = expectation(expected);
    const found = this.named(refused);
    return { at, message: wanted ? `expected ${wanted}, but found ${found}` : `${found} does not belong here` };
  }

  private named(token: Token): string {
    return token.type === END_OF_TEXT ? "the end of the text" : quoted(this.span([token]));
  }
}

function expectation(types: readonly string[]): string | undefined {
  if (types.includes("delay")) return "a statement";
  if (types.includes("subtype")) return "a declaration";
  if (types.includes("numeric_literal")) return "an expression";
  if (types.includes("identifier")) return "a name";
  const ends = types.length > MAX_LISTED ? types.filter((type) => /^([;)]|then|loop|is|=>|:=)$/.test(type)) : types;
  return ends.map((type) => `"${sampleOf(type)}"`).join(" or ") || undefined;
}

function spelled(types: readonly string[]): string {
  return types
    .map(sampleOf)
    .join(" ")
    .replace(/ (?=[;,)\]])/g, "");
}

function quoted(at: Span): string {
  const text = textOf(at).replace(/\s+/g, " ");
  const short = text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}...` : text;
  return text.startsWith('"') ? short : `"${short}"`;
}

function fix(title: string, at: Span, text: string): Fix {
  return { title, edits: [{ at, text }] };
}
