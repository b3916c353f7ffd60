/** Resolved declarations and bodies, in the order of their elaboration (RM 3.11). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Aspects, Entity, ExceptionEntity, Generic, ObjectEntity, Package, Profile, Subprogram } from "./entities";
import type { Expression } from "./expressions";
import type { Block } from "./statements";
import type { Subtype, Type } from "./types";

export type Declaration = { readonly at: Span } &
  /** One for each name of `A, B : T`; also a renaming. A deferred constant appears at its full declaration only. */
  (
    | { readonly kind: "object"; readonly object: ObjectEntity }
    /** At the full declaration. The anonymous type of an array, task or protected object comes just before the object. */
    | { readonly kind: "type"; readonly type: Type }
    | { readonly kind: "subtype"; readonly subtype: Subtype }
    | { readonly kind: "exception"; readonly exception: ExceptionEntity }
    /** A declaration or a renaming. A body that is its own declaration gives only `subprogramBody`. */
    | { readonly kind: "subprogram"; readonly subprogram: Subprogram }
    | { readonly kind: "package"; readonly package: Package }
    | { readonly kind: "generic"; readonly generic: Generic }
    /** The body of a generic: checked, but not run. */
    | { readonly kind: "genericBody"; readonly generic: Generic; readonly body: SubprogramBody | PackageBody }
    | SubprogramBody
    | PackageBody
    | ConcurrentBody
    | Instance
    /** `body` is the subunit's proper body, resolved as if it stood here; absent when it cannot be found. */
    | { readonly kind: "stub"; readonly name: string; body?: Declaration }
    | PragmaUse
    /** Named numbers, private and incomplete types, and other declarations with no effect at run time. */
    | { readonly kind: "inert"; readonly entity?: Entity }
  );

export interface SubprogramBody extends Block {
  readonly kind: "subprogramBody";
  readonly at: Span;
  readonly subprogram: Subprogram;
  readonly syntax: ast.Declaration;
  /** The profile as this text gives it, when it completes an earlier declaration. The statements use that one's. */
  readonly written?: Profile & { readonly family?: Subtype };
  /** Of an entry body. */
  readonly barrier?: Expression;
  readonly entryIndex?: ObjectEntity;
}

export interface PackageBody extends Block {
  readonly kind: "packageBody";
  readonly at: Span;
  readonly package: Package;
}

/** A task body, or a protected body, which has only declarations. */
export interface ConcurrentBody extends Block {
  readonly kind: "concurrentBody";
  readonly at: Span;
  readonly type: Type;
  readonly syntax: ast.DeclarationOf<"concurrentBody">;
  readonly aspects: Aspects;
}

/** RM 12.3. Elaborating it elaborates the actuals, the unit's declaration and then its body. */
export interface Instance {
  readonly kind: "instance";
  readonly at: Span;
  readonly generic: Generic;
  /** Each formal as a declaration: a constant or object renaming, a subtype, or a subprogram renaming. */
  readonly actuals: Declaration[];
  readonly unit: Package | Subprogram;
  /** Expands the generic's body on the first call. Undefined when there is none, or it cannot be found. */
  readonly body: () => PackageBody | SubprogramBody | undefined;
}

/** A pragma where it stands. One that sets an aspect is also in that entity's `aspects`. */
export interface PragmaUse {
  readonly kind: "pragma";
  readonly at: Span;
  /** In lower case. */
  readonly name: string;
  readonly arguments: PragmaArgument[];
}

export interface PragmaArgument {
  readonly at: Span;
  /** The name before `=>`, in lower case. */
  readonly name?: string;
  /** The argument in lower case, when it is an identifier or a dotted name. */
  readonly word?: string;
  /** Resolved where the pragma takes an expression, as Assert and Priority do. */
  readonly value?: Expression;
}
