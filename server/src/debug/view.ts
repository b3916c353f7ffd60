/** A value as the user sees it. */
export interface View {
  readonly text: string;
  /** The characters of a string. */
  readonly unquoted?: string;
  readonly type?: string;
  /** Of an array, whose parts are asked for in pages. */
  readonly length?: number;
  parts?(start: number, count: number): Part[];
}

export type Part = readonly [name: string, view: View];

const LONGEST_SUMMARY = 100;

/** An aggregate of as many of the texts as fit on a line. */
export function summary(texts: Iterable<string>, open: string = "(", close: string = ")"): string {
  let joined = "";
  for (const text of texts) {
    const longer = joined === "" ? text : `${joined}, ${text}`;
    if (longer.length > LONGEST_SUMMARY) return `${open}${joined}${joined && ", "}...${close}`;
    joined = longer;
  }
  return `${open}${joined}${close}`;
}

export function quoted(text: string): View {
  const pieces = text.replaceAll('"', '""').replace(/\p{Cc}/gu, (control) => {
    return `" & Character'Val (${control.charCodeAt(0)}) & "`;
  });
  return { text: `"${pieces}"`.replaceAll(' & ""', ""), unquoted: text };
}
