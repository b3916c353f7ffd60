/** From text to the syntax tree. Correct text takes one tree-sitter parse; any other goes through recovery first. */
import type { Expression, SourceFile } from "./ast";
import { compilation } from "./build/compilation";
import { Reader, TooDeep, type Builder } from "./build/reader";
import { statement } from "./build/statements";
import { sizeProblem } from "./decode";
import type { Diagnostic } from "./diagnostic";
import { MAX_CHAIN, MAX_NESTING, MAX_TOKENS, MAX_UNITS } from "./limits";
import { recover, type Recovered } from "./recovery";
import { lineOf, type Source } from "./source";
import { parseTree } from "./tree/parser";

const LIMIT_MESSAGES = {
  nesting: `constructs are nested more than ${MAX_NESTING} deep here, which is past the limit; this file is not checked`,
  length: "a token or a list in this file is too long to read; this file is not checked",
  units: `this file has more than ${MAX_UNITS} compilation units, which is past the limit; it is not checked`,
  chain: `this expression has more than ${MAX_CHAIN} operators in a row, which is past the limit; this file is not checked`,
};

export function parse(source: Source): SourceFile {
  const tooLarge = sizeProblem(source.text.length) ?? tokenProblem(source.text);
  const { result, diagnostics } = tooLarge
    ? refusal(source, 0, `this file ${tooLarge}`)
    : withinLimits(source, () => withFewUnits(source, readFile(source)));
  return { source, units: [], pragmas: [], ...result, diagnostics };
}

/** The count is rough, so that it takes far less than parsing. */
function tokenProblem(text: string): string | undefined {
  if (text.length <= MAX_TOKENS) return undefined;
  const token = /(?:\s|--.*){0,99}(?:"[^"\n]*"|\w+|[:/<>]=|=>|\.\.|[^])/y;
  let count = 0;
  while (count <= MAX_TOKENS && token.test(text)) count++;
  if (count <= MAX_TOKENS) return undefined;
  return `has more than ${MAX_TOKENS.toLocaleString("en")} tokens, which is past the limit; it is not checked`;
}

function withFewUnits(source: Source, built: Built<SourceFile>): Built<SourceFile> {
  const excess = built.result?.units.at(MAX_UNITS);
  return excess ? refusal(source, excess.start, LIMIT_MESSAGES.units) : built;
}

function readFile(source: Source): Built<SourceFile> {
  const tree = parseTree(source.path, source.text);
  const plain = tree && build(source, compilation, { tree, diagnostics: [], lostNames: [] });
  // A wrong name after `end` may be the only sign of a mistake further up, which recovery can find.
  const isSound = plain && !plain.diagnostics.some(({ code }) => code === "end-name");
  return isSound ? plain : build(source, compilation, recover(source, "compilation"));
}

export function parseExpression(source: Source): { expression: Expression; diagnostics: Diagnostic[] } {
  const { result, diagnostics } = withinLimits(source, () =>
    build(source, onlyExpression, recover(source, "expression")),
  );
  const at = { source, start: 0, end: source.text.length };
  // Recovery may have read the text as a declaration or a statement, and its messages would then mislead.
  if (!result && diagnostics.every(({ code }) => code !== "input-limit")) {
    diagnostics.splice(0, Infinity, {
      code: "syntax-error",
      severity: "error",
      at,
      message: "expected one expression",
    });
  }
  return { expression: result ?? { kind: "error", ...at }, diagnostics };
}

function onlyExpression(r: Reader): Expression | undefined {
  const first = statement(r);
  return first?.kind === "return" && r.at("") ? first.value : undefined;
}

interface Built<Result> {
  readonly result?: Result;
  readonly diagnostics: Diagnostic[];
}

function build<Result>(
  source: Source,
  builder: Builder<Result>,
  { tree, diagnostics, lostNames }: Recovered,
): Built<Result> {
  if (!tree) return refusal(source, diagnostics.at(-1)?.at.start ?? 0, LIMIT_MESSAGES.nesting);
  const result = new Reader(source, tree, diagnostics, lostNames).read(builder);
  return { result, diagnostics: onePerLine(diagnostics).sort((a, b) => a.at.start - b.at.start) };
}

function withinLimits<Result>(source: Source, read: () => Built<Result>): Built<Result> {
  try {
    return read();
  } catch (error) {
    // The stack or a regular expression gave out, on a token or a list of millions.
    if (error instanceof RangeError) return refusal(source, 0, LIMIT_MESSAGES.length);
    if (error instanceof TooDeep) return refusal(source, error.at.start, LIMIT_MESSAGES[error.limit]);
    throw error;
  }
}

function refusal(source: Source, start: number, message: string): Built<never> {
  return { diagnostics: [{ code: "input-limit", severity: "error", at: { source, start, end: start + 1 }, message }] };
}

/** A second error on a line is most often an echo of the first. These codes never echo, and cause no echoes. */
const INDEPENDENT = new Set(["pasted-character", "preprocessor-line", "input-limit"]);

function onePerLine(diagnostics: Diagnostic[]): Diagnostic[] {
  const lines = new Set<number>();
  return diagnostics.filter(
    ({ code, at }) => INDEPENDENT.has(code) || (!lines.has(lineOf(at)) && lines.add(lineOf(at))),
  );
}
