// Tags (RM 3.9): the run-time identity of a tagged type, and its table of dispatching operations.
import type { Kernel } from "../kernel";
import { CONSTRAINT_ERROR, type ExceptionIdentity, raise, raiseAt, type Site } from "./exceptions";
import type { AdaRecord } from "./representation";
import type { Layout } from "../kernel";

export interface TagDescription {
  /** The full expanded name, in upper case. */
  readonly name: string;
  readonly external: string;
  /** The accessibility level of the type; 0 at library level. */
  readonly level: number;
  readonly abstract: boolean;
  readonly interface: boolean;
}

/** Generated code adds a property for each dispatching operation that the program calls. */
export class Tag {
  /** Itself, and every type and interface that it descends from. */
  readonly ancestors: ReadonlySet<Tag>;
  /** In a build for exploring. */
  declare readonly layout?: Layout;

  constructor(
    readonly description: TagDescription,
    readonly parent: Tag | null,
    progenitors: readonly Tag[],
  ) {
    this.ancestors = new Set([this, ...[parent, ...progenitors].flatMap((tag) => [...(tag?.ancestors ?? [])])]);
  }
}

class TagTable extends Map<string, Tag> {}

/** The tags that the run has created, by their external tag. */
export function tagsOf(k: Kernel): Map<string, Tag> {
  return k.state(TagTable, () => new TagTable());
}

export function createTag(
  k: Kernel,
  description: TagDescription,
  parent: Tag | null,
  progenitors: readonly Tag[],
  operations: object,
): Tag {
  const tag = Object.assign(new Tag(description, parent, progenitors), operations);
  tagsOf(k).set(description.external, tag);
  return tag;
}

export function isInClass(object: AdaRecord, root: Tag): boolean {
  return object.$tag === root || object.$tag!.ancestors.has(root);
}

export function checkClass(object: AdaRecord, root: Tag, site: Site): AdaRecord {
  return isInClass(object, root) ? object : tagError(site);
}

export function tagError(site: Site): never {
  raiseAt(CONSTRAINT_ERROR, "tag check failed", site);
}

/** Turns the ancestor part of an extension aggregate into the whole object, of which `blank` has the new fields. */
export function extend(ancestor: AdaRecord, blank: AdaRecord): AdaRecord {
  for (const field in blank) if (!(field in ancestor)) ancestor[field] = blank[field];
  ancestor.$tag = blank.$tag;
  return ancestor;
}

/** RM 3.9(25.2): a dispatching constructor makes only concrete descendants of `root`, no deeper than `level`. */
export function checkConstructible(
  tag: Tag | null,
  root: Tag,
  level: number,
  error: ExceptionIdentity,
  site: Site,
): void {
  if (tag === null || tag.description.abstract || !tag.ancestors.has(root)) {
    raise(error, `the tag is not that of a concrete descendant of ${root.description.name}`, site);
  }
  if (tag.description.level > level)
    raise(error, `${tag.description.name} is declared too deeply to be made here`, site);
}
