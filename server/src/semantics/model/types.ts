/** Types and subtypes (RM 3.2). */
import type {
  Aspects,
  Component,
  Discriminant,
  EnumerationLiteral,
  Entity,
  ObjectEntity,
  Profile,
  Region,
  Subprogram,
} from "./entities";
import type { ConcurrentBody, PragmaUse } from "./declarations";
import type { Choice, Expression, Range, Rational } from "./expressions";
import type { DeclarationOf } from "../../syntax/ast";
import type { Span } from "../../syntax/source";

/** One object for all views of a type: the incomplete, partial and full declarations share it. */
export interface Type {
  readonly kind: "type";
  readonly name: string;
  readonly at: Span;
  readonly owner: Region | undefined;
  /** What the full view is. Read it with `shapeOf`, which looks through `derived`. */
  shape: Shape;
  firstSubtype: Subtype;
  /** T'Base: no constraint, no predicate. */
  baseSubtype: Subtype;
  /** What clients see of a private type or private extension (RM 7.3). */
  partialView?: PartialView;
  /** The parent subtype of a derived type, with the constraint written on it. */
  parent?: Subtype;
  progenitors: Type[];
  tagged: boolean;
  abstract: boolean;
  /** Declared with `limited` or `synchronized`. `isLimited` gives the whole rule. */
  explicitlyLimited: boolean;
  /** A derived type with no discriminant part of its own shares its parent's entities. */
  discriminants: Discriminant[];
  /** The user-defined primitives in force: inherited ones (declared anywhere or not) unless overridden, and new ones. */
  primitives: Subprogram[];
  /** Every tagged or incomplete type has one. */
  classWide?: Type;
  /** A generic formal type, as seen inside the generic. An instance sees the actual. Also a numeric type whose bounds are unknown. */
  formal?: boolean;
  /** The `or use` of a formal type. */
  formalDefault?: Subtype;
  /** Both views' aspects, whether written as aspects, pragmas or clauses. Not inherited: see `aspectOf`. */
  aspects: Aspects;
  /** Stands for the object in per-object expressions, invariants, and task and protected bodies (RM 8.6(17)). */
  currentInstance?: ObjectEntity;
}

export interface PartialView {
  readonly at: Span;
  readonly tagged: boolean;
  readonly limited: boolean;
  readonly synchronized: boolean;
  readonly unknownDiscriminants: boolean;
  readonly discriminants: Discriminant[];
  readonly ancestor?: Subtype;
  readonly progenitors: Type[];
}

export type Shape =
  | { readonly kind: "enumeration"; readonly literals: EnumerationLiteral[]; readonly boolean: boolean }
  /** Standard's three character types, whose literals are not listed. A position is a code point. */
  | { readonly kind: "character"; readonly last: number }
  /** The base range. */
  | { readonly kind: "signed"; readonly first: bigint; readonly last: bigint }
  | { readonly kind: "modular"; readonly modulus: bigint }
  | { readonly kind: "float"; readonly digits: number }
  | FixedShape
  | { readonly kind: "universal"; readonly of: "integer" | "real" | "fixed" | "access" }
  | ArrayShape
  | RecordShape
  | AccessShape
  | AccessSubprogramShape
  | ConcurrentShape
  | { readonly kind: "interface"; readonly form: "plain" | "limited" | "synchronized" | "task" | "protected" }
  | { readonly kind: "classWide"; readonly root: Type }
  /** Derived with no extension part: the parent's shape, literals, components and entries. */
  | { readonly kind: "derived" }
  /** No full view has been seen. */
  | { readonly kind: "private" | "incomplete" }
  /** A formal `(<>)` type. */
  | { readonly kind: "discrete" }
  | { readonly kind: "unknown" };

export interface FixedShape {
  readonly kind: "fixed";
  small: Rational;
  readonly delta: Rational;
  /** Set for a decimal type. */
  readonly digits?: number;
  /** The base range, in smalls. */
  first: bigint;
  last: bigint;
}

/** The bounds of a constrained array definition are the index constraint of its first subtype. */
export interface ArrayShape {
  readonly kind: "array";
  readonly indexes: Subtype[];
  readonly component: Subtype;
  readonly aliasedComponents: boolean;
}

/** For a record extension, only the components that it adds. */
export interface RecordShape {
  readonly kind: "record";
  readonly list: ComponentList;
}

export interface ComponentList {
  readonly components: Component[];
  variantPart?: { readonly discriminant: Discriminant; readonly variants: Variant[] };
}

export interface Variant {
  readonly choices: Choice[];
  readonly list: ComponentList;
}

export interface AccessShape {
  readonly kind: "access";
  readonly designated: Subtype;
  readonly form: "pool" | "all" | "constant";
  readonly anonymous: boolean;
}

export interface AccessSubprogramShape {
  readonly kind: "accessSubprogram";
  readonly profile: Profile;
  readonly protected: boolean;
  readonly anonymous: boolean;
}

/** A task or protected type. A single task or protected object has an anonymous one, of its own name. */
export interface ConcurrentShape {
  readonly kind: "task" | "protected";
  readonly single: boolean;
  /** The declarative region of the unit: the owner of all that it declares. */
  readonly unit: Extract<Entity, { kind: "concurrentUnit" }>;
  /** Entries and protected subprograms of the declaration, in order. */
  readonly operations: Subprogram[];
  readonly components: Component[];
  readonly pragmas: PragmaUse[];
  readonly syntax: DeclarationOf<"concurrent">;
  body?: ConcurrentBody;
}

/** Also the entity that a type or subtype name denotes. */
export interface Subtype {
  readonly kind: "subtype";
  readonly name: string;
  readonly at: Span;
  readonly owner: Region | undefined;
  /** Declared in the private part of its package. */
  readonly private?: boolean;
  readonly type: Type;
  /** The subtype mark it was made from, whose constraint, predicates and null exclusion it inherits. */
  mark?: Subtype;
  /** Made by a subtype indication or a range; the declaration, allocator or loop that holds it elaborates it. */
  readonly anonymous: boolean;
  /** The constraint written here. `constraintOf` finds the one in force. */
  constraint?: Constraint;
  /** GNAT's `Low .. <>`, written here, for each dimension that has one. `fixedLowerBoundsOf` finds those in force. */
  lowerBounds?: (Expression | undefined)[];
  /** Own or inherited. */
  excludesNull: boolean;
  /** Own predicates are under `predicate`, `static_predicate` and `dynamic_predicate`. */
  aspects: Aspects;
  /** Stands for the value in its own predicates. */
  currentInstance?: ObjectEntity;
}

/** On an access subtype, an index or discriminant constraint applies to the designated subtype. */
export type Constraint =
  | { readonly kind: "range"; readonly range: Range }
  | { readonly kind: "digits" | "delta"; readonly accuracy: Expression; readonly range?: Range }
  | { readonly kind: "index"; readonly ranges: Range[] }
  /** In the order of the type's discriminants. */
  | { readonly kind: "discriminant"; readonly values: Expression[] };
