/** Everything that a name can denote (RM 3.1). Entities are compared by identity. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Declaration, Instance, PackageBody, SubprogramBody } from "./declarations";
import type { Callee, Expression, StaticValue } from "./expressions";
import type { Subtype, Type } from "./types";

export type Entity =
  | ObjectEntity
  | NamedNumber
  | Component
  | Discriminant
  | EnumerationLiteral
  | Subtype
  | Subprogram
  | Package
  | Generic
  | ExceptionEntity
  | ConcurrentUnit
  | StatementName
  | UnknownEntity;

/** An entity whose declarative region holds other declarations (RM 8.1). Only Standard has no owner. */
export type Region = Package | Subprogram | Generic | ConcurrentUnit | StatementName;

interface Named {
  /** As its declaration spells it; an operator symbol keeps its quotes. */
  readonly name: string;
  /** The defining name of its first declaration. */
  readonly at: Span;
  readonly owner: Region | undefined;
  /** Declared in the private part of its package, task or protected unit. */
  readonly private?: boolean;
}

/** Keyed by lower-case name, such as `priority` or `pre'class`. A pragma or clause that sets an aspect lands here too. */
export type Aspects = ReadonlyMap<string, AspectValue>;

export interface AspectValue {
  readonly at: Span;
  /** Absent when a Boolean aspect is written with no value. Several Pre or Post pragmas are joined with `and then`. */
  readonly value?: Expression;
  /** What an aspect such as Constant_Indexing names. The parts of Aggregate have keys such as `aggregate.empty`. */
  readonly entities?: Entity[];
  /** An identifier that is specific to the aspect, in lower case, such as `by_entry` or `intrinsic`. */
  readonly word?: string;
}

export type Mode = "in" | "in out" | "out";

export interface ObjectEntity extends Named {
  readonly kind: "object";
  readonly role: "declared" | "parameter" | "loop" | "entryIndex" | "choice" | "return" | "formal" | "currentInstance";
  /** The nominal subtype. The full declaration of a deferred constant replaces it. */
  subtype: Subtype;
  readonly constant: boolean;
  readonly aliased: boolean;
  /** Of a parameter or a generic formal object. */
  readonly mode?: Mode;
  /** The initial value, or a parameter's default. */
  initial?: Expression;
  /** The renamed name, evaluated once where the renaming is elaborated. */
  readonly renames?: Expression;
  /** Of a static constant. */
  value?: StaticValue;
  aspects: Aspects;
}

export interface NamedNumber extends Named {
  readonly kind: "number";
  readonly type: Type;
  readonly value: StaticValue | undefined;
}

export interface Component extends Named {
  readonly kind: "component";
  /** The record or protected type that declares it. */
  readonly of: Type;
  readonly subtype: Subtype;
  readonly aliased: boolean;
  initial?: Expression;
  aspects: Aspects;
}

/** The partial and the full view of a type share their known discriminants. */
export interface Discriminant extends Named {
  readonly kind: "discriminant";
  readonly of: Type;
  readonly subtype: Subtype;
  initial?: Expression;
}

export interface EnumerationLiteral extends Named {
  readonly kind: "literal";
  readonly type: Type;
  readonly position: number;
}

export interface Profile {
  readonly parameters: ObjectEntity[];
  readonly result?: Subtype;
}

/** A procedure, function or entry. Its declaration and its body share the entity and its parameters. */
export interface Subprogram extends Named, Profile {
  readonly kind: "subprogram";
  readonly form: "procedure" | "function" | "entry";
  implementation: Implementation;
  /** The task or protected type of which it is an entry or protected subprogram, even one declared only in the body. */
  readonly concurrentType?: Type;
  /** The index subtype of an entry family. */
  readonly family?: Subtype;
  /** The tagged type for which it is a dispatching operation. */
  controllingType?: Type;
  /** The inherited subprograms that it overrides (RM 8.3). */
  readonly overrides: Subprogram[];
  /** Of an inherited subprogram: what replaced it, even in a private part. */
  overriddenBy?: Subprogram;
  /** Of an inherited subprogram: the entry or protected subprogram that implements it (RM 9.1(9.2), 9.4(11.1)). */
  implementedBy?: Subprogram;
  /** The indicator on its declaration. */
  readonly indicator?: "overriding" | "not overriding";
  /** Its first declaration. An implicit one has none. */
  readonly syntax?: ast.Declaration;
  /** Set when it is the subprogram that an instantiation declares. */
  instance?: Instance;
  aspects: Aspects;
}

export type Implementation =
  /** Its body is missing, or lies in a unit that has not been analysed: see `Workspace.complete`. */
  | { readonly kind: "pending" }
  /** Also an expression function (one return statement), a null procedure (none) and an entry body. */
  | { readonly kind: "body"; readonly body: SubprogramBody }
  /** A renaming, a renaming-as-body, or a formal subprogram in an instance. */
  | { readonly kind: "renaming"; readonly target: Callee }
  /** RM 3.4(17): its profile names the derived type, and a call runs the parent's or progenitor's `from`. */
  | { readonly kind: "inherited"; readonly from: Subprogram }
  /** The "/=" that comes with a Boolean "=" (RM 6.6(6)). */
  | { readonly kind: "negation"; readonly of: Subprogram }
  /** A key into runtime/src/library. */
  | { readonly kind: "intrinsic"; readonly key: string }
  /** A formal subprogram inside its generic. */
  | { readonly kind: "formal"; readonly default?: Callee | "box" | SubprogramBody }
  /** `accepted` is an entry of a task. */
  | { readonly kind: "abstract" | "imported" | "accepted" };

export interface Package extends Named {
  readonly kind: "package";
  readonly visible: Declaration[];
  readonly privatePart: Declaration[];
  body?: PackageBody;
  /** The model never mentions a renaming but in its declaration and in references. */
  readonly renames?: Package;
  instance?: Instance;
  aspects: Aspects;
}

export interface Generic extends Named {
  readonly kind: "generic";
  readonly formals: Entity[];
  /** Resolved and checked, but never run. */
  template: Package | Subprogram;
  readonly renames?: Generic;
}

export interface ExceptionEntity extends Named {
  readonly kind: "exception";
  /** Raise statements and handlers name the original, never a renaming. */
  readonly renames?: ExceptionEntity;
}

/** The region of a task or protected unit. */
export interface ConcurrentUnit extends Named {
  readonly kind: "concurrentUnit";
  readonly type: Type;
}

/** A label, or the region of a block, loop or accept statement. An unnamed region has the name "". */
export interface StatementName extends Named {
  readonly kind: "statementName";
  readonly of: "label" | "block" | "loop" | "accept";
}

/** A unit that cannot be found, anything selected from one, or a declaration too broken to read. */
export interface UnknownEntity extends Named {
  readonly kind: "unknown";
  /** It holds the place of a declaration that has not ended, and must not be named. */
  readonly isBeingDeclared?: boolean;
}
