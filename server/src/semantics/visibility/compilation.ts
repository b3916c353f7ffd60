/** What a place knows of the compilation unit that it lies in. */
import type * as ast from "../../syntax/ast";
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Span } from "../../syntax/source";
import type { CopyBudget } from "../generics/budget";
import type { Declaration, Entity, Generic, Package, Reference, Region, Subtype, Type } from "../model";
import type { Standard } from "../scope";
import type { Place } from "./place";

export interface WithedUnit {
  readonly entity: Entity;
  /** Named only by `private with`. */
  readonly privateOnly: boolean;
}

export interface Compilation {
  readonly standard: Standard;
  readonly contextEnd: Span;
  /** A unit under Ada, System, Interfaces or GNAT, for which GNAT eases some rules. */
  readonly isRunTimeUnit: boolean;
  readonly diagnostics: Diagnostic[];
  readonly references: Reference[];
  /** The library units that are visible, by parent and key (RM 8.3(20)). */
  readonly withed: Map<Region, Map<string, WithedUnit>>;
  readonly hasUnknownWiths: boolean;
  readonly copyBudget: CopyBudget;
  /** What has had its body or stub. Shared with the subunits. */
  readonly completed: Set<Entity | Type>;
  /** The place inside each declaration list, and that of each parameter by its offset: see `Workspace.scopeAt`. */
  readonly places: Map<object | number, Place>;
  /** The packages and subtypes that a limited view made for a declaration, which it now takes over. */
  readonly foreseen: ReadonlyMap<ast.Declaration, Package | Subtype>;
  /** Changes an entity that may belong to another unit. It is changed back when this unit is dropped. */
  assign<Target extends object, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void;
  predefinedUnit(key: string): Package;
  /** A snippet sees each library unit that it names, with no with clause. One whose withs are unknown sees an unknown child. */
  supplyUnit(parent: Region, key: string): readonly Entity[];
  /** GNAT keeps the generic packages of Text_IO as child units, which need no with clause. */
  textIoChild(parent: Package, key: string): Entity | undefined;
  /** Analyses the library body that holds the generic's body, and makes this unit depend on it. */
  requireBodyOf(generic: Generic): void;
  /** Resolves the subunit of a stub, if it can be found. */
  resolveSubunit(name: ast.Identifier, place: Place): Declaration | undefined;
  /** For a child of a predefined unit, which may rely on what only GNAT's version has: the hint that stands for its errors. */
  readonly excuse: Diagnostic | undefined;
  /** Adds what the units around can tell about a name that is not visible. */
  explainUndeclared(diagnostic: Diagnostic, place: Place): Diagnostic;
}
