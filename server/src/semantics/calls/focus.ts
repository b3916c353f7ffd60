/**
 * The file under check counts in full: what it stores and what it overrides is known though no search by name finds
 * it. All else about calls is the same for every file, and so is kept from one file to the next.
 */
import { Changeable } from "../incremental/memo";
import type { AnalyzedFile } from "../model";
import type { WorkspaceApi } from "../workspace-api";
import { flowsOf } from "./access-values";
import { overridingsIn } from "./overriders";

const byWorkspace = new WeakMap<WorkspaceApi, Focus>();

export class Focus {
  private file: AnalyzedFile | undefined;
  /** The holders that it stores in, and the operations that it overrides. */
  private subjects = new Set<object>();
  private readonly contributions = new WeakMap<object, Changeable>();

  static on(file: AnalyzedFile, workspace: WorkspaceApi): Focus {
    let focus = byWorkspace.get(workspace);
    if (!focus) byWorkspace.set(workspace, (focus = new Focus()));
    if (focus.file !== file) focus.moveTo(file);
    return focus;
  }

  /** The file, if it has anything to add about the subject. */
  filesAbout(subject: object): AnalyzedFile[] {
    let contribution = this.contributions.get(subject);
    if (!contribution) this.contributions.set(subject, (contribution = new Changeable()));
    contribution.relyOn();
    return this.file && this.subjects.has(subject) ? [this.file] : [];
  }

  private moveTo(file: AnalyzedFile): void {
    const subjects = new Set<object>([...flowsOf(file).keys(), ...overridingsIn(file).keys()]);
    for (const subject of [...this.subjects, ...subjects]) this.contributions.get(subject)?.change();
    this.subjects = subjects;
    this.file = file;
  }
}
