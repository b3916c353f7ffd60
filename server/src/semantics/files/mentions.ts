/** Which files can see a library unit, by the look of their text. */
import { groupedBy } from "./file-set";
import type { Finder } from "./finder";
import type { Sources } from "./sources";

/** `a.b.c`, `a.b` and `a`. */
function withAncestors(key: string): string[] {
  return key.includes(".") ? [key, ...withAncestors(key.slice(0, key.lastIndexOf(".")))] : [key];
}

export class Mentions {
  private byUnit: Map<string, string[]> | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly finder: Finder,
  ) {}

  /** The unit's own files, those of its children, and those that name one of these in a with clause. */
  filesSeeing(key: string): readonly string[] {
    this.byUnit ??= groupedBy(this.finder.allFiles(), (file) => this.unitsSeenBy(file));
    return this.byUnit.get(key) ?? [];
  }

  canSee(file: string, key: string): boolean {
    return this.unitsSeenBy(file).has(key);
  }

  /** Files have come or gone, or their with clauses have changed. */
  reset(): void {
    this.byUnit = undefined;
  }

  private unitsSeenBy(file: string): Set<string> {
    const named = [...this.sources.withsIn(file), ...this.sources.unitsIn(file).map(({ key }) => key)];
    return new Set(named.flatMap(withAncestors));
  }
}
