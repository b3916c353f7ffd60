/**
 * A legal program with variants in its comments. `--! TEXT -- CODE` is a line that gives exactly that one error when it
 * is put in; `--+ TEXT` is a line that gives none.
 */
export interface Variant {
  readonly line: number;
  readonly text: string;
  readonly isLegal: boolean;
  readonly code?: string;
  readonly program: string;
}

export function variantsOf(source: string): Variant[] {
  const lines = source.split("\n");
  const plain = lines.map((line) => (/^\s*--/.test(line) ? "" : line));
  return lines.flatMap((content, index) => {
    const [, sign, text, code] = /^\s*--([!+]) (.*?)(?: +-- ([a-z-]+))?$/.exec(content) ?? [];
    if (!sign) return [];
    return { line: index + 1, text, isLegal: sign === "+", code, program: plain.with(index, text).join("\n") };
  });
}
