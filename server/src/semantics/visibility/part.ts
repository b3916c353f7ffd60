/** The names and use clauses of one stretch of a declarative region (RM 8.1). */
import type { Entity, Region, Type } from "../model";

/**
 * A package's region is cut into its `visible`, `private` and `body` parts, so that a body never changes what its
 * declaration holds. `formal` is a generic formal part, `parameters` a formal part while it is being read, `type` the
 * inside of a record type, and `context` a context clause with the name of its unit.
 */
export type PartKind = "visible" | "private" | "body" | "formal" | "parameters" | "type" | "context";

export class Part {
  readonly names = new Map<string, Entity[]>();
  usedPackages: readonly Region[] = NOTHING;
  usedTypes: readonly { readonly type: Type; readonly all: boolean }[] = NOTHING;
  /** It may declare names that we cannot know, such as the operations inherited from an unknown type. */
  declaresUnknown = false;
  /** It stands for a declaration that cannot be found, which may hide any name from further out. */
  isLost = false;
  /** A use clause here names something unknown. */
  usesUnknown = false;
  /** A `use type` here names something unknown, which may have any operator. */
  usesUnknownType = false;

  constructor(
    readonly region: Region,
    readonly kind: PartKind,
  ) {}

  add(key: string, entity: Entity): void {
    const entities = this.names.get(key);
    // A look-up may have handed out the old list.
    this.names.set(key, entities ? [...entities, entity] : [entity]);
  }

  remove(key: string, entity: Entity): void {
    const entities = this.names.get(key);
    if (entities?.includes(entity))
      this.names.set(
        key,
        entities.filter((each) => each !== entity),
      );
  }
}

export function lostPartOf(region: Region): Part {
  return Object.assign(new Part(region, "visible"), { declaresUnknown: true, isLost: true });
}

const NOTHING: readonly never[] = [];

/** What outlives the declaration of a package, generic, task or protected unit. */
export interface Parts {
  /** Of a generic; and of a formal package, whose `<>` formals can be named (RM 12.7(10)). */
  formal?: Part;
  visible?: Part;
  private?: Part;
}

/** A symbol keeps them out of the model's walks. A WeakMap would too, but is slow to ask and to collect. */
const PARTS = Symbol("parts");

type Holder = Region & { [PARTS]?: Parts };

export function partsOf(region: Holder): Parts {
  return (region[PARTS] ??= { formal: undefined, visible: undefined, private: undefined });
}

/** For a copy of a region, which must not share the original's. */
export function detachParts(copy: Holder): void {
  if (copy[PARTS]) copy[PARTS] = undefined;
}
