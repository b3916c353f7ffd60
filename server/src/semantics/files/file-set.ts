/** An index of some files. */
import { stemOf } from "./file-names";
import type { Sources } from "./sources";

export function groupedBy(files: readonly string[], keysOf: (file: string) => Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const file of files) {
    for (const key of keysOf(file)) {
      const group = groups.get(key);
      if (group) group.push(file);
      else groups.set(key, [file]);
    }
  }
  return groups;
}

/** Some files, by name and, once each has been scanned, by the units that they hold. */
export class FileSet {
  private byStem: Map<string, string[]> | undefined;
  private byUnit: Map<string, string[]> | undefined;

  constructor(
    readonly files: readonly string[],
    private readonly sources: Sources,
  ) {}

  named(stems: readonly string[]): string[] {
    const byStem = (this.byStem ??= groupedBy(this.files, (file) => [stemOf(file)]));
    const files: string[] = [];
    for (const stem of stems) files.push(...(byStem.get(stem) ?? []));
    return files;
  }

  holding(key: string): string[] {
    this.byUnit ??= groupedBy(this.files, (file) => this.sources.unitsIn(file).map((unit) => unit.key));
    return this.byUnit.get(key) ?? [];
  }

  unitsChanged(): void {
    this.byUnit = undefined;
  }
}
