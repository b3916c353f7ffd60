/** Runs part of a document: an Ada block of Markdown, or a selection. The rest turns blank, so places stay true. */

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface AdaBlock extends Stretch {
  /** Where its opening fence starts. */
  readonly fence: number;
}

const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*([^\s`]*)[^`\r\n]*$/gm;
/** The comments, pragmas and with and use clauses that open a file. */
const CONTEXT = /^(?:\s|--.*|(?:limited|private\s+with|with|use|pragma)\b(?:--.*$|[^;])*?;)*/imy;

export function adaBlocks(markdown: string): AdaBlock[] {
  const blocks: AdaBlock[] = [];
  let opening: RegExpExecArray | undefined;
  const close = (end: number): void => {
    if (opening?.[2].toLowerCase() === "ada")
      blocks.push({ fence: opening.index, start: opening.index + opening[0].length, end });
    opening = undefined;
  };
  for (const fence of markdown.matchAll(FENCE)) {
    if (!opening) opening = fence;
    else if (fence[1].startsWith(opening[1]) && fence[2] === "") close(fence.index);
  }
  close(markdown.length);
  return blocks;
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

export function excerptOf(text: string, { start, end }: Stretch): string {
  return blank(text.slice(0, start)) + text.slice(start, end);
}

/** A selection of Ada keeps the context clause of its file. */
export function selectionOf(text: string, selection: Stretch): string {
  CONTEXT.lastIndex = 0;
  const context = CONTEXT.exec(text.slice(0, selection.start))?.[0] ?? "";
  return context + excerptOf(text, selection).slice(context.length);
}
