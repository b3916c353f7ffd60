/**
 * The diagnostics of one open file, in two stages. Its own errors come at once. The rules that follow calls may have to
 * read a whole project, so they run in slices, and until they are done their earlier warnings stay.
 */
import { withAllowance } from "../../semantics/incremental/allowance";
import type { WorkspaceApi } from "../../semantics/workspace-api";
import type { Diagnostic } from "../../syntax/diagnostic";
import { differenceBetween } from "../../syntax/difference";
import { lineOf, Source, type Span } from "../../syntax/source";
import { fullCheckOf, ownCheckOf } from "../check";
import { OwnChecker } from "./own-checker";

/** About a thousand lines of analysis, which is all of most programs. */
const FIRST_SLICE = 40_000;
const SLICE = 15_000;
/** Each slice begins the rules again. They grow, so that this overhead stays small and the work surely ends. */
const SLICE_GROWTH = 1.01;
/** A shorter text is checked in one stage, unless that has proved slow. */
const SHORT_TEXT = 20_000;

export class EditChecker {
  private readonly own: OwnChecker;
  private whole: Source;
  /** With `whole`, what the results are true of. */
  private changes = -1;
  private slices = 0;
  private isSlow = false;
  private complete: Diagnostic[] | undefined;
  /** What only the second stage found, when it last ended. */
  private later: readonly Diagnostic[] = [];

  constructor(
    private readonly workspace: WorkspaceApi,
    private readonly path: string,
  ) {
    this.own = new OwnChecker(workspace);
    this.whole = new Source(path, "");
  }

  get isComplete(): boolean {
    return this.complete !== undefined;
  }

  /** For the buffer, which holds `text`. Until they are complete, only the lines and columns of the spans are true. */
  begin(text: string): Diagnostic[] {
    this.follow(text);
    const complete = this.complete ?? (text.length < SHORT_TEXT && !this.isSlow ? this.advance() : undefined);
    if (complete) return complete;
    const own = this.own.check(this.whole);
    const faultyLines = new Set(own.filter(({ severity }) => severity === "error").map(({ at }) => lineOf(at)));
    const kept = this.later.filter(({ at }) => !faultyLines.has(lineOf(at)));
    return [...own, ...kept].sort((one, other) => lineOf(one.at) - lineOf(other.at));
  }

  /** Does a slice of the second stage, and gives all the diagnostics once that has ended. */
  advance(): Diagnostic[] | undefined {
    if (this.complete) return this.complete;
    const allowance = this.slices++ === 0 ? FIRST_SLICE : SLICE * SLICE_GROWTH ** this.slices;
    const check = withAllowance(allowance, () => fullCheckOf(this.workspace, this.path));
    this.isSlow ||= !check;
    if (!check) return undefined;
    const own = new Set(check.own.diagnostics);
    this.own.remember(this.whole, check.own);
    this.later = check.diagnostics.filter((each) => !own.has(each));
    return (this.complete = check.diagnostics);
  }

  /** Those that can be had without a long wait, with true spans and fixes. */
  current(text: string): Diagnostic[] {
    this.follow(text);
    return this.advance() ?? ownCheckOf(this.workspace, this.path).diagnostics;
  }

  private follow(text: string): void {
    const changes = this.workspace.changesBeside(this.path);
    if (text === this.whole.text && changes === this.changes) return;
    const whole = new Source(this.path, text);
    this.later = carriedOver(this.later, this.whole.text, whole);
    this.whole = whole;
    this.changes = changes;
    this.slices = 0;
    this.complete = undefined;
  }
}

/** Moves diagnostics along with an edit, and drops those that it touches. */
function carriedOver(diagnostics: readonly Diagnostic[], before: string, source: Source): Diagnostic[] {
  if (diagnostics.length === 0) return [];
  const edit = differenceBetween(before, source.text);
  const moved = <Placed extends { readonly at: Span }>(placed: Placed): Placed[] => {
    const { start, end } = placed.at;
    if (placed.at.source.path !== source.path) return [placed];
    if (start < edit.oldEnd && edit.start < end) return [];
    const shift = start < edit.start ? 0 : edit.newEnd - edit.oldEnd;
    return [{ ...placed, at: { source, start: start + shift, end: end + shift } }];
  };
  return diagnostics.flatMap(moved).map((each) => ({ ...each, related: each.related?.flatMap(moved), fixes: [] }));
}
