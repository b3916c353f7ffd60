/**
 * Bounds the memory of the bodies that calls lead into. One that is condensed and then read has given a wrong answer, so
 * it is forgotten as if it had been edited, and the work that read it must be done again.
 */
import { condense } from "../calls/condense";
import type { AnalyzedFile } from "../model";
import type { Library } from "../units/library";
import type { FileRecord } from "../units/records";

export class KeptBodies {
  private readonly condensed = new WeakSet<FileRecord>();
  private readonly misread = new Set<FileRecord>();

  constructor(private readonly library: Library) {}

  /** The files that could be condensed, if all that are held have more than that many characters. */
  surplus(limit: number): string[] {
    const files = [...this.library.files.values()];
    const length = files.reduce((sum, { syntax }) => sum + syntax.source.text.length, 0);
    return length > limit ? files.filter((file) => this.isCondensable(file)).map(({ path }) => path) : [];
  }

  /** For a file that is about to be read. */
  forgetIfCondensed(id: string): void {
    const file = this.library.files.get(id);
    if (file && this.condensed.has(file)) this.library.drop(id);
  }

  condense(file: FileRecord, analyzed: AnalyzedFile): void {
    if (!this.isCondensable(file)) return;
    this.condensed.add(file);
    condense(analyzed, this.library.standard.unknown.type, () => this.misread.add(file));
    file.units[0].analysis?.compilation?.completed.clear();
    // The steps that were found in it hold its expressions.
    file.meaning.change();
  }

  /** Gives the files that it has forgotten. */
  forgetMisread(): string[] {
    const paths = [...this.misread].map(({ path }) => path);
    this.misread.clear();
    for (const path of paths) this.library.drop(path);
    return paths;
  }

  private isCondensable(file: FileRecord): boolean {
    const { units, syntax } = file;
    if (units.length !== 1 || syntax.source.predefined || this.condensed.has(file)) return false;
    const [{ part, analysis, syntax: unit }] = units;
    return part === "body" && unit.item.kind === "packageBody" && analysis?.unit?.declaration.kind === "packageBody";
  }
}
