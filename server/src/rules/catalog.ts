/** Every diagnostic code of every layer. docs/diagnostics.md gives a wrong and a right example of each. */
import type { Severity } from "../syntax/diagnostic";

export interface CatalogEntry {
  readonly code: string;
  /** Unless the settings regrade it. */
  readonly severity: Severity;
  readonly title: string;
  readonly rm?: string;
  /** An `everyday` code is one that any Ada tool reports; it has nothing to do with tasks. */
  readonly group: "tasking" | "everyday";
}

const ENTRIES: CatalogEntry[] = [
  {
    code: "potentially-blocking",
    severity: "warning",
    title: "A protected action may block",
    rm: "9.5.1(8)",
    group: "tasking",
  },
];

export const catalog: ReadonlyMap<string, CatalogEntry> = new Map(ENTRIES.map((entry) => [entry.code, entry]));
