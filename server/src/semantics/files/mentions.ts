/** Which files can see a library unit and hold some text. It goes by their look, and parses none. */
import type { ScannedUnit } from "../../syntax";
import { charge, stopIfSpent } from "../incremental/allowance";
import { Changeable } from "../incremental/memo";
import { groupedBy } from "./file-set";
import type { Finder } from "./finder";
import type { Sources } from "./sources";

/** Looking through text, against analysing as much. */
const SCAN_COST = 1 / 10;
const MATCH_COST = 1 / 200;

/** `a.b.c`, `a.b` and `a`. */
function withAncestors(key: string): string[] {
  return key.includes(".") ? [key, ...withAncestors(key.slice(0, key.lastIndexOf(".")))] : [key];
}

class Query extends Changeable {
  answer: readonly string[] = [];
  /** The `version` of the workspace that the answer is true of. */
  version = -1;

  constructor(
    readonly key: string,
    readonly patterns: readonly RegExp[],
  ) {
    super();
  }
}

export class Mentions {
  private byUnit: Map<string, string[]> | undefined;
  private readonly queries = new Map<string, Query>();
  /** By file, and then by pattern. */
  private readonly matches = new Map<string, Map<string, boolean>>();
  private version = 0;

  constructor(
    private readonly sources: Sources,
    private readonly finder: Finder,
    private readonly isWanted: (file: string) => boolean,
  ) {}

  /** The unit's own files, those of its children, and those within the scope of a with clause for one of these. */
  filesSeeing(key: string): readonly string[] {
    return (this.byUnit ??= this.indexed()).get(key) ?? [];
  }

  /** The wanted files that see the unit, and that match every pattern. */
  filesMatching(key: string, patterns: readonly RegExp[]): readonly string[] {
    const name = `${key} ${patterns.join(" ")}`;
    let query = this.queries.get(name);
    if (!query) this.queries.set(name, (query = new Query(key, patterns)));
    this.answer(query);
    query.relyOn();
    return query.answer;
  }

  /** What rests on an answer that has changed expires here. */
  bringUpToDate(): void {
    for (const query of this.queries.values()) if (query.isReliedOn) this.answer(query);
  }

  textChanged(id: string): void {
    this.matches.delete(id);
    this.version++;
  }

  /** Files have come or gone, or their with clauses have changed. */
  listChanged(): void {
    this.byUnit = undefined;
    this.version++;
  }

  wantedChanged(): void {
    for (const query of this.queries.values()) query.change();
    this.version++;
  }

  reset(): void {
    this.listChanged();
    this.matches.clear();
  }

  private answer(query: Query): void {
    if (query.version === this.version) return;
    const { key, patterns } = query;
    const answer = this.filesSeeing(key).filter(
      (file) => patterns.every((pattern) => this.isMatch(file, pattern)) && this.isWanted(file),
    );
    if (answer.join("\n") !== query.answer.join("\n")) query.change();
    query.answer = answer;
    query.version = this.version;
  }

  private isMatch(file: string, pattern: RegExp): boolean {
    let known = this.matches.get(file);
    if (!known) this.matches.set(file, (known = new Map<string, boolean>()));
    let isMatch = known.get(pattern.source);
    if (isMatch === undefined) {
      stopIfSpent();
      const text = this.sources.textOf(file) ?? "";
      charge(text.length * MATCH_COST);
      known.set(pattern.source, (isMatch = pattern.test(text)));
    }
    return isMatch;
  }

  /** A with clause reaches the unit's body, children and subunits too (RM 10.1.2(5)). */
  private indexed(): Map<string, string[]> {
    const { sources } = this;
    const files = this.finder.allFiles();
    for (const file of files.filter((each) => !sources.hasScanned(each))) {
      stopIfSpent();
      charge((sources.textOf(file)?.length ?? 0) * SCAN_COST);
      sources.withsIn(file);
      sources.unitsIn(file);
    }
    const byUnit = groupedBy(files, (file) => sources.unitsIn(file).map(({ key, part }) => `${part} ${key}`));
    const outerFilesOf = ({ key, part }: ScannedUnit): string[] =>
      withAncestors(key).flatMap((outer) =>
        (part === "subunit" ? ["spec", "body", "subunit"] : ["spec"]).flatMap(
          (each) => byUnit.get(`${each} ${outer}`) ?? [],
        ),
      );
    return groupedBy(files, (file) => {
      const units = sources.unitsIn(file);
      const withs = [...new Set([file, ...units.flatMap(outerFilesOf)])].flatMap((each) => sources.withsIn(each));
      return new Set([...new Set([...withs, ...units.map(({ key }) => key)])].flatMap(withAncestors));
    });
  }
}
