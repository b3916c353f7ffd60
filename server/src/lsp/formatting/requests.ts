/** Format Document, Format Selection and format on typing. */
import type * as lsp from "vscode-languageserver";
import type { Source } from "../../syntax/source";
import { textEdit } from "../edits";
import { offsetOf } from "../places";
import type { Project } from "../project";
import { formatLines, formatTyped, type Run } from "./format";
import type { Lines } from "./indentation";
import { Page, type Style } from "./page";

export const FORMAT_TRIGGERS = { firstTriggerCharacter: "\n", moreTriggerCharacter: [";", ">", " "] };

const [USUAL_STEP, WIDEST_STEP] = [3, 16];
/** A blank or an arrow moves its line only when it shows what the line is. */
const TELLING_STARTS: Partial<Record<string, RegExp>> = {
  " ": /^\s*(when|end|elsif|else|or|then|is|begin|exception|private|record|package|procedure|function) $/i,
  ">": /^\s*when\b.*=>$/i,
};
const LONGEST_RUN = 100;

/** The step under most of the file's `begin` and `private` lines, if they agree. */
function stepIn(source: Source): number | undefined {
  const page = new Page(source, 1);
  const steps = [...source.text.matchAll(/^ *(?:begin|private)\r?\n +\w/gim)].map(({ index }) => {
    const line = page.lineOf({ start: index });
    return page.written(line + 1) - page.written(line);
  });
  const middle = steps.sort((a, b) => a - b)[steps.length >> 1];
  return middle > 1 && steps.filter((step) => step === middle).length >= 0.8 * steps.length ? middle : undefined;
}

/**
 * An editor that guesses the tab size from the text takes Ada's continuation lines, which hang by two, for levels.
 * A client says so with the option `isGuessed`.
 */
function styleFor(source: Source, { tabSize, insertSpaces, isGuessed }: lsp.FormattingOptions): Style {
  const given = Number.isInteger(tabSize) && tabSize > 0 && tabSize <= WIDEST_STEP ? tabSize : USUAL_STEP;
  const usesTabs = insertSpaces === false;
  return { usesTabs, step: isGuessed && !usesTabs && given === 2 ? (stepIn(source) ?? USUAL_STEP) : given };
}

function within({ lineStarts }: Source, first: number, last: number): Lines {
  return { first: Math.max(first, 0), last: Math.min(last, lineStarts.length - 1) };
}

export function formatDocument(
  project: Project,
  { textDocument, options }: lsp.DocumentFormattingParams,
): lsp.TextEdit[] {
  const source = project.sourceOf(textDocument.uri);
  return formatLines(source, within(source, 0, Infinity), styleFor(source, options)).map(textEdit);
}

export function formatSelection(project: Project, params: lsp.DocumentRangeFormattingParams): lsp.TextEdit[] {
  const source = project.sourceOf(params.textDocument.uri);
  const { start, end } = params.range;
  const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
  return formatLines(source, within(source, start.line, last), styleFor(source, params.options)).map(textEdit);
}

/** An editor drops an answer that comes after the next key. So each answer covers all the lines typed in one go. */
export class Typist {
  private run: (Run & { readonly uri: string; readonly linesBelow: number }) | undefined;

  format(
    project: Project,
    { textDocument, position, ch, options }: lsp.DocumentOnTypeFormattingParams,
  ): lsp.TextEdit[] {
    const source = project.sourceOf(textDocument.uri);
    const { line } = position;
    if (line >= source.lineStarts.length) return [];
    const lines = this.runTo(textDocument.uri, source, ch === "\n" ? line - 1 : line, line);
    const typed = source.text.slice(source.lineStarts[line], offsetOf(source, position));
    if (TELLING_STARTS[ch]?.test(typed) === false || typed.includes("--")) return [];
    return formatTyped(source, lines, ch === "\n", styleFor(source, options)).map(textEdit);
  }

  /** Lines that are typed push the rest of the text down: a cursor that was moved does not. */
  private runTo(uri: string, source: Source, first: number, last: number): Run {
    const { run } = this;
    const linesBelow = source.lineStarts.length - last;
    const goesOn = run?.uri === uri && run.linesBelow === linesBelow && last >= run.last;
    const lines = within(source, goesOn ? Math.max(Math.min(run.first, first), last - LONGEST_RUN) : first, last);
    this.run = { ...lines, uri, linesBelow, guesses: goesOn ? run.guesses : new Map() };
    return this.run;
  }
}
