/** Finds the main subprograms whose programs hold a file (RM 10.2), from the with clauses of the workspace. */
import { parse } from "../../syntax";
import { Source } from "../../syntax/source";
import type { Main } from "../workspace-api";
import type { Finder } from "./finder";
import { distance } from "./folders";
import type { Mentions } from "./mentions";
import { identityOf, type Sources } from "./sources";

export class MainFinder {
  constructor(
    private readonly sources: Sources,
    private readonly finder: Finder,
    private readonly mentions: Mentions,
  ) {}

  mainsFor(file: string): Main[] {
    const id = identityOf(file);
    const { projects } = this.finder;
    const owner = projects.ownerOf(id);
    const related = owner ? [owner, ...projects.rootsOver(owner, id).flatMap((root) => projects.treeOf(root))] : [];
    const declared = new Set(related.flatMap(({ mains }) => mains));
    if ([id, ...declared].filter((each) => this.finder.adopt(each)).length > 0) this.mentions.listChanged();
    const dependents = this.dependentsOf(id);
    const needing = [...dependents].flatMap(([each, isNamed]) =>
      isNamed && !declared.has(each) ? [] : this.mainIn(each, declared),
    );
    const own = needing.filter((main) => main.file === id);
    if (own.length > 0) return own;
    const mains = needing.length > 0 ? needing : [...declared].flatMap((each) => this.mainIn(each, declared));
    return mains.sort(
      (one, other) =>
        Number(other.declared) - Number(one.declared) || distance(id, one.file) - distance(id, other.file),
    );
  }

  /** The file and all that a program needs it for, each with whether another unit names it. */
  private dependentsOf(first: string): Map<string, boolean> {
    const reached = new Map([[first, false]]);
    for (const file of reached.keys()) {
      for (const { key, part } of this.sources.unitsIn(file)) {
        const root = part === "subunit" ? key.slice(0, key.lastIndexOf(".")) : key;
        for (const client of this.mentions.filesSeeing(root)) {
          if (client === file || !this.leadsTo(client, root, file)) continue;
          if (!reached.has(client)) reached.set(client, false);
          if (this.sources.withsIn(client).includes(key)) reached.set(file, true);
        }
      }
    }
    return reached;
  }

  /** Two programs may each have a unit of that name. */
  private leadsTo(client: string, key: string, file: string): boolean {
    const homesFrom = (from: string): string[] => {
      const found = (["spec", "body", "subunit"] as const)
        .map((part) => this.finder.variants({ key, part, from, thorough: true }))
        .find(({ length }) => length > 0);
      return found?.map(identityOf) ?? [];
    };
    const homes = homesFrom(file);
    return homesFrom(client).some((each) => homes.includes(each));
  }

  private mainIn(file: string, declared: ReadonlySet<string>): Main[] {
    const { units } = parse(new Source(file, this.sources.textOf(file) ?? ""));
    const names = units.flatMap(({ item, separate }) =>
      item.kind === "subprogramBody" && !separate && item.parameters.length === 0 ? [item.name.text] : [],
    );
    return names.slice(-1).map((name) => ({ file, name, declared: declared.has(file) }));
  }
}
