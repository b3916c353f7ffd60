/** The tokens that recovery works on. Their types are the names that grammar.js gives them. */

export interface Token {
  type: string;
  readonly start: number;
  /** Equal to `start` in a token that recovery made up. */
  readonly end: number;
  /** The indentation of its line. */
  readonly indent: number;
  readonly startsLine: boolean;
  /** Of an `end`: the last identifier before its semicolon, in lower case. */
  endName?: string;
  /** Of an `end`: what it closed when it was last parsed. */
  closes?: { readonly rule: string; readonly first: Token };
}

export const END_OF_TEXT = "end of text";

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `abort abs abstract accept access aliased all and array at begin body case constant declare delay delta digits do else
  elsif end entry exception exit for function generic goto if in interface is limited loop mod new not null of or others
  out overriding package parallel pragma private procedure protected raise range record rem renames requeue return
  reverse select separate some subtype synchronized tagged task terminate then type until use when while with xor`.split(
    /\s+/,
  ),
);

const SAMPLES: Partial<Record<string, string>> = {
  identifier: "x",
  numeric_literal: "1",
  string_literal: '""',
  character_literal: "'c'",
  target_name: "@",
  box: "<>",
  [END_OF_TEXT]: "",
};

/** Some text that is a token of this type. */
export function sampleOf(type: string): string {
  return SAMPLES[type] ?? type;
}

export function isInvented(token: Token): boolean {
  return token.start === token.end;
}

/** Whether an apostrophe after this token starts an attribute or a qualified expression. */
export function endsName(token: Token | undefined): boolean {
  return token !== undefined && /^(identifier|string_literal|target_name|all|[)\]])$/.test(token.type);
}
