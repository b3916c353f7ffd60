/** Explains characters pasted from slides or word processors, and spellings brought from other languages. */
import type { Diagnostic, Edit } from "../diagnostic";
import { MAX_SYNTAX_ERRORS } from "../limits";
import { textOf, type Span } from "../source";

/** Each pasted character's name, and what Ada has in its place. */
const PASTED: Partial<Record<string, readonly [name: string, plain: string]>> = {
  "\u201c": ["left curly quote", '"'],
  "\u201d": ["right curly quote", '"'],
  "\u201e": ["low curly quote", '"'],
  "\u2018": ["left curly apostrophe", "'"],
  "\u2019": ["right curly apostrophe", "'"],
  "\u00b4": ["acute accent", "'"],
  "\u2032": ["prime", "'"],
  "\u2010": ["typographic hyphen", "-"],
  "\u2011": ["no-break hyphen", "-"],
  "\u2013": ["en dash", "-"],
  "\u2014": ["em dash", "-"],
  "\u2212": ["minus sign", "-"],
  "\u2026": ["ellipsis", ".."],
  "\u21d2": ["double arrow", "=>"],
  "\u2260": ["not-equal sign", "/="],
  "\u2264": ["less-or-equal sign", "<="],
  "\u2265": ["greater-or-equal sign", ">="],
  "\u00d7": ["multiplication sign", "*"],
  "\uff1b": ["full-width semicolon", ";"],
  "\uff0c": ["full-width comma", ","],
  "\uff08": ["full-width parenthesis", "("],
  "\uff09": ["full-width parenthesis", ")"],
  "\u00a0": ["no-break space", " "],
  "\u202f": ["narrow no-break space", " "],
  "\u2002": ["en space", " "],
  "\u2003": ["em space", " "],
  "\u2009": ["thin space", " "],
  "\u3000": ["ideographic space", " "],
  "\u200b": ["zero-width space", ""],
  "\ufeff": ["byte order mark", ""],
  "\u00ad": ["soft hyphen", ""],
  "\u001b": ["terminal colour code", ""],
};

/** Operators of other languages, and Ada's. */
export const FOREIGN_OPERATORS: Partial<Record<string, string>> = {
  "==": "=",
  "!=": "/=",
  "&&": "and",
  "||": "or",
  "%": "mod",
  "^": "**",
};

export function plainFormOf(character: string): string | undefined {
  return PASTED[character]?.[1];
}

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

interface Paste {
  readonly at: Span;
  readonly character: string;
  readonly edits: Edit[];
}

/** Collects a file's pasted characters, so that one fix can replace them all. */
export class Pastes {
  private readonly pastes: Paste[] = [];
  private readonly firstSpaces = new Map<string, Paste>();

  /** `at` holds `character`, and should read `plain`. Spaces come by the hundred, so each kind is reported once. */
  add(at: Span, character: string, plain: string): void {
    const edit = { at, text: plain };
    const first = this.firstSpaces.get(character);
    if (first) return void first.edits.push(edit);
    const paste = { at, character, edits: [edit] };
    this.pastes.push(paste);
    if (plain.trim() === "") this.firstSpaces.set(character, paste);
  }

  diagnostics(): Diagnostic[] {
    const all = { title: "Replace all pasted characters", edits: this.pastes.flatMap(({ edits }) => edits) };
    return this.pastes.slice(0, MAX_SYNTAX_ERRORS).map(({ at, character, edits }) => {
      const [name, usual] = PASTED[character]!;
      const plain = edits[0].text === "--" ? "--" : usual;
      const advice = plain === "" ? "remove it" : plain === " " ? "use a plain space" : `write ${plain} instead`;
      const title =
        plain === "" ? `Remove each ${name}` : `Replace with ${plain === " " ? "plain spaces" : edits[0].text}`;
      return {
        code: "pasted-character",
        severity: "error",
        at,
        message: `this ${name} (${codePointName(character)}) is not Ada; ${advice}`,
        notes: edits.length > 1 ? [`The file has them in ${edits.length} places.`] : undefined,
        rm: "2.2(1)",
        fixes: this.pastes.length > 1 ? [{ title, edits }, all] : [{ title, edits }],
      };
    });
  }
}

export function respelling(at: Span, message: string, text: string): Diagnostic {
  const title = text === "" ? `Remove ${textOf(at)}` : `Change to ${text.trim()}`;
  return { code: "malformed-token", severity: "error", at, message, fixes: [{ title, edits: [{ at, text }] }] };
}
