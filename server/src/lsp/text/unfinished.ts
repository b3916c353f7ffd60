/** Text that is being typed from the top down stops short. It is read as if all that is open were closed there. */
import type { Scope } from "../../semantics/scope";
import { MAX_NESTING } from "../../syntax";
import { recognizerFor } from "../../syntax/recovery";
import { tokenize } from "../../syntax/recovery/lexer";
import type { Recognizer } from "../../syntax/recovery/recognizer";
import { mend } from "../../syntax/recovery/repair";
import { sampleOf, type Token } from "../../syntax/recovery/tokens";
import { Source } from "../../syntax/source";
import type { Cursor } from "../places";
import type { Project } from "../project";

const MOST_CLOSING_TOKENS = 8 * MAX_NESTING;

/** The tokens, mended only where they are wrong: recovery must not undo the last lines because they are unfinished. */
function mendedBeginning(recognizer: Recognizer, source: Source): Token[] {
  const written = tokenize(source).tokens;
  const parses = (tokens: readonly Token[]): boolean => recognizer.steps(recognizer.start, tokens) !== undefined;
  if (parses(written.slice(0, -1))) return written.slice(0, -1);
  const mended = [...written];
  for (const { next } of mend(recognizer, source.text, mended)) {
    const [kept, resumed] = [mended.indexOf(next), written.indexOf(next)];
    const tokens = [...mended.slice(0, kept), ...written.slice(resumed, -1)];
    if (kept >= 0 && resumed >= 0 && parses(tokens)) return tokens;
  }
  return mended.slice(0, -1);
}

/**
 * The tokens before `end`, and made-up ones at `end` that close all that is open. The first of those starts a
 * declaration or a statement, if one can stand there.
 */
export function finished(source: Source, end: number): { written: Token[]; closing: Token[] } {
  const typed = new Source(source.path, source.text.slice(0, end));
  const recognizer = recognizerFor(typed.text);
  const written = mendedBeginning(recognizer, typed);
  const madeUp = (type: string): Token => ({ type, start: end, end, indent: 0, startsLine: false });
  const reached = recognizer.steps(recognizer.start, written);
  if (!reached) return { written: [], closing: [] };
  const item = ["pragma", "identifier", ";"].map(madeUp);
  const afterItem = recognizer.steps(reached, item);
  const closing = recognizer.closing(afterItem ?? reached, MOST_CLOSING_TOKENS).map(madeUp);
  return { written, closing: afterItem ? [...item, ...closing] : closing };
}

/** What `work` makes of the scope at the cursor, which it must not keep. */
export function withScopeAt<Result>(
  { workspace, open }: Project,
  { source, offset }: Cursor,
  work: (scope: Scope) => Result,
): Result {
  const inScope = (): Result => work(workspace.scopeAt(source.path, offset));
  if (!open.has(source.path) || /\bend\b/i.test(source.text.slice(offset))) return inScope();
  const closing = finished(source, offset).closing.map(({ type }) => sampleOf(type));
  return workspace.withText(source.path, `${source.text.slice(0, offset)}\n${closing.join(" ")}`, inScope);
}
