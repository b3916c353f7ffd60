/**
 * Checks a file's own text after an edit. An edit inside one body changes nothing that the other bodies can see, so
 * those that were clean are not read again.
 */
import type { WorkspaceApi } from "../../semantics/workspace-api";
import type { Diagnostic } from "../../syntax/diagnostic";
import { differenceBetween } from "../../syntax/difference";
import type { Source } from "../../syntax/source";
import { ownCheckOf, type Check } from "../check";
import { outlineOf, shifted, withoutInsides, type OutlinedBody } from "./outline";

interface LastCheck {
  readonly text: string;
  /** What `changesBeside` said then. */
  readonly changes: number;
  readonly bodies: readonly OutlinedBody[];
}

const HAS_SUBUNITS = /\bis\s+separate\b|^\s*separate\s*\(/im;

export class OwnChecker {
  private last: LastCheck | undefined;

  constructor(private readonly workspace: WorkspaceApi) {}

  /** Only the lines and columns of the spans are true of `whole`, which is the text of the open buffer. */
  check(whole: Source): Diagnostic[] {
    const { workspace, last } = this;
    const { path, text } = whole;
    const changes = workspace.changesBeside(path);
    const partial = last?.changes === changes && last.text !== text ? this.checkEdited(whole, last) : undefined;
    const isDraft = last?.text !== text && HAS_SUBUNITS.test(text);
    const check = partial ?? (isDraft ? this.checkDraft(path, text) : ownCheckOf(workspace, path));
    this.remember(whole, check);
    return check.diagnostics;
  }

  /** The next edit starts from this check. */
  remember(whole: Source, { file, diagnostics, isSeparable }: Check): void {
    const bodies = isSeparable ? outlineOf(file.syntax, whole, diagnostics) : [];
    this.last = { text: whole.text, changes: this.workspace.changesBeside(whole.path), bodies };
  }

  private checkDraft(path: string, text: string): Check {
    return this.workspace.withText(path, text, () => ownCheckOf(this.workspace, path));
  }

  private checkEdited(whole: Source, last: LastCheck): Check | undefined {
    const edit = differenceBetween(last.text, whole.text);
    const before = last.bodies.findLast(({ headEnd, end }) => headEnd < edit.start && edit.oldEnd < end);
    if (!before) return undefined;
    const edited = shifted(before, edit);
    const unaffected = last.bodies.filter(({ start, end }) => end <= edit.start || start >= before.end);
    const skipped = outermost(unaffected.filter(({ isClean }) => isClean).map((body) => shifted(body, edit))).filter(
      ({ insideStart, insideEnd }) => whole.position(insideStart).line < whole.position(insideEnd).line,
    );
    if (skipped.length === 0) return undefined;
    const check = this.checkDraft(whole.path, withoutInsides(whole, skipped));
    if (!check.isSeparable || !staysWithin(edited, check, whole)) return undefined;
    const diagnostics = check.diagnostics.filter((each) => !skipped.some((body) => isOn(body, each, whole)));
    return { ...check, diagnostics };
  }
}

function outermost(bodies: readonly OutlinedBody[]): OutlinedBody[] {
  let end = 0;
  return bodies.filter((body) => body.start >= end && (end = body.end) > 0);
}

function isOn({ start, end }: OutlinedBody, { at }: Diagnostic, whole: Source): boolean {
  const offset = whole.offset(at.source.position(at.start));
  return start <= offset && offset < end;
}

/** A half-typed body may swallow its neighbours, or let go of its own declarations. */
function staysWithin(edited: OutlinedBody, { file: { syntax } }: Check, whole: Source): boolean {
  const isKept = outlineOf(syntax, whole, []).some(
    ({ start, headEnd, end }) => start === edited.start && headEnd === edited.headEnd && end === edited.end,
  );
  return isKept && syntax.diagnostics.every((each) => isOn(edited, each, whole));
}
