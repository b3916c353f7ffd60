/**
 * Checks a file again after an edit. An edit inside one subprogram body changes nothing that the other bodies can see,
 * so those that were clean are not read again. That fails for the rules that look from one body into another, so a file
 * that they apply to is always checked whole.
 */
import type { WorkspaceApi } from "../../semantics/workspace-api";
import type { Diagnostic } from "../../syntax/diagnostic";
import { differenceBetween } from "../../syntax/difference";
import { Source } from "../../syntax/source";
import { fullCheckOf, type Check } from "../check";
import { applySettings, type CheckSettings } from "../settings";
import { outlineOf, shifted, withoutInsides, type OutlinedBody } from "./outline";

interface LastCheck {
  readonly text: string;
  /** What `changesBeside` said then. */
  readonly changes: number;
  readonly bodies: readonly OutlinedBody[];
}

export class EditChecker {
  private readonly lastChecks = new Map<string, LastCheck>();

  constructor(private readonly workspace: WorkspaceApi) {}

  /** As `checkFile` of the buffer that holds `text`, but only the lines and columns of the spans are true of it. */
  check(path: string, text: string, settings: CheckSettings = {}): Diagnostic[] {
    const whole = new Source(path, text);
    const changes = this.workspace.changesBeside(path);
    const last = this.lastChecks.get(path);
    const partial = last?.changes === changes && last.text !== text ? this.checkEdited(whole, last) : undefined;
    const { file, diagnostics, isLocal } = partial ?? fullCheckOf(this.workspace, path);
    const bodies = isLocal ? outlineOf(file.syntax, whole, diagnostics) : [];
    this.lastChecks.set(path, { text, changes, bodies });
    return applySettings(diagnostics, settings);
  }

  forget(path: string): void {
    this.lastChecks.delete(path);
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
    const check = this.workspace.withText(whole.path, withoutInsides(whole, skipped), () =>
      fullCheckOf(this.workspace, whole.path),
    );
    if (!check.isLocal || !staysWithin(edited, check, whole)) return undefined;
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
