/** Resolved names and expressions (RM 4). */
import type { Span } from "../../syntax/source";
import type { Declaration } from "./declarations";
import type { Component, Discriminant, Entity, ExceptionEntity, ObjectEntity, Profile, Subprogram } from "./entities";
import type { Subtype, Type } from "./types";

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A bigint for an integer or the position of an enumeration value, a Rational for a real, a string for a string. */
export type StaticValue = bigint | Rational | string;

interface Typed {
  readonly at: Span;
  /**
   * The type after resolution. A literal, named number or static universal expression has the type that its context
   * expects. A universal value that is not static, such as A'Length, stays universal under an implicit conversion.
   */
  readonly type: Type;
  /** Set exactly when the expression is static (RM 4.9). */
  readonly value?: StaticValue;
  readonly parenthesized?: boolean;
}

export type Expression = Typed &
  /** A numeric, character or enumeration literal, or a named number. `value` holds it. */
  (
    | { readonly kind: "literal" }
    /** `positions` are those of its characters in the component type. */
    | { readonly kind: "string"; readonly positions: number[] }
    | { readonly kind: "null" }
    | { readonly kind: "object"; readonly object: ObjectEntity }
    /** Inside its own type, task or protected body, a bare component name has the current instance as its prefix. */
    | { readonly kind: "component"; readonly prefix: Expression; readonly component: Component | Discriminant }
    | { readonly kind: "index"; readonly prefix: Expression; readonly indexes: Expression[] }
    | { readonly kind: "slice"; readonly prefix: Expression; readonly range: Range }
    | { readonly kind: "dereference"; readonly prefix: Expression }
    | ({ readonly kind: "call" } & Call)
    /** A predefined operator, with one or two operands. A user-defined one is a call. */
    | { readonly kind: "operator"; readonly operator: Operator; readonly operands: Expression[] }
    | {
        readonly kind: "shortCircuit";
        readonly operator: "and then" | "or else";
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: "membership";
        readonly negated: boolean;
        readonly tested: Expression;
        readonly choices: Choice[];
      }
    | {
        readonly kind: "conversion";
        readonly subtype: Subtype;
        readonly operand: Expression;
        readonly implicit: boolean;
      }
    | { readonly kind: "qualified"; readonly subtype: Subtype; readonly operand: Expression }
    /** `name` is in lower case. The dimension of an array attribute is a static argument. */
    | {
        readonly kind: "attribute";
        readonly name: string;
        readonly prefix: AttributePrefix;
        readonly arguments: Expression[];
      }
    /** `initial` is the qualified expression, when there is one. */
    | { readonly kind: "allocator"; readonly subtype: Subtype; readonly initial?: Expression }
    | RecordAggregate
    | ArrayAggregate
    | {
        readonly kind: "delta";
        readonly base: Expression;
        readonly components: ComponentValue[];
        readonly elements: ArrayAssociation[];
      }
    | ContainerAggregate
    | {
        readonly kind: "if";
        readonly branches: { condition: Expression; result: Expression }[];
        readonly otherwise?: Expression;
      }
    | {
        readonly kind: "case";
        readonly selector: Expression;
        readonly alternatives: { choices: Choice[]; result: Expression }[];
      }
    | {
        readonly kind: "quantified";
        readonly quantifier: "all" | "some";
        readonly iteration: Iteration;
        readonly predicate: Expression;
      }
    | { readonly kind: "declare"; readonly declarations: Declaration[]; readonly result: Expression }
    /** RM 4.5.10. `step` combines `accumulator` with the next element: a function's result, or a procedure's effect. */
    | {
        readonly kind: "reduce";
        readonly iteration: Iteration;
        readonly accumulator: ObjectEntity;
        readonly initial: Expression;
        readonly step: Expression | Call;
      }
    | { readonly kind: "raise"; readonly exception: ExceptionEntity; readonly message?: Expression }
    /** The `@` of the enclosing assignment. */
    | { readonly kind: "targetName" }
    /** Not resolved. `parts` are the operands that were, so that calls in them are still seen. */
    | { readonly kind: "unknown"; readonly parts: Expression[] }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export type Operator =
  | "and"
  | "or"
  | "xor"
  | "not"
  | "="
  | "/="
  | "<"
  | "<="
  | ">"
  | ">="
  | "+"
  | "-"
  | "&"
  | "*"
  | "/"
  | "mod"
  | "rem"
  | "**"
  | "abs";

export type AttributePrefix =
  | { readonly kind: "value"; readonly expression: Expression }
  | { readonly kind: "subtype"; readonly subtype: Subtype }
  /** Of 'Access, 'Address, 'Result, 'Count and 'Caller. */
  | { readonly kind: "callee"; readonly callee: Callee }
  /** An exception, package or label. */
  | { readonly kind: "entity"; readonly entity: Entity };

/** What a call, a requeue, a subprogram renaming or an 'Access names. */
export type Callee =
  | SubprogramCallee
  | { readonly kind: "access"; readonly pointer: Expression; readonly profile: Profile }
  /** These three only as the target of a renaming or as a generic actual; the renaming's profile gives the types. */
  | { readonly kind: "operator"; readonly operator: Operator }
  | { readonly kind: "literal"; readonly position: number }
  | { readonly kind: "attribute"; readonly name: string; readonly subtype: Subtype }
  | { readonly kind: "unknown" };

export interface SubprogramCallee {
  readonly kind: "subprogram";
  readonly subprogram: Subprogram;
  /**
   * The task or protected object of an external call (RM 9.5(5)); absent in an internal one. Outside a call, also the
   * prefix of a prefixed view, which is then the first parameter of a `subprogram` that has no `concurrentType`.
   */
  readonly target?: Expression;
  /** The member of an entry family. */
  readonly index?: Expression;
}

export interface Call {
  readonly at: Span;
  readonly callee: Callee;
  /** One for each formal parameter, in their order. The prefix of a prefixed call is the first. */
  readonly arguments: Argument[];
  /** RM 3.9.2: the tag of a dynamically tagged operand, or of the context when all are tag-indeterminate. */
  readonly dispatching?: "operand" | "context";
}

export interface Argument {
  readonly value: Expression;
  /** `value` is the formal's default expression, shared with its declaration. */
  readonly defaulted: boolean;
}

export type Range = { readonly at: Span; readonly type: Type } & (
  | { readonly kind: "bounds"; readonly low: Expression; readonly high: Expression }
  /** A subtype mark or indication, or S'Range of a scalar subtype. */
  | { readonly kind: "subtype"; readonly subtype: Subtype }
  /** A'Range (dimension), counted from 1, of an array or a constrained array subtype. */
  | {
      readonly kind: "arrayRange";
      readonly prefix: Extract<AttributePrefix, { kind: "value" | "subtype" }>;
      readonly dimension: number;
    }
);

/** In a membership test, a `subtype` range may be of any type. */
export type Choice =
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "range"; readonly range: Range }
  | { readonly kind: "others" };

export interface ComponentValue {
  readonly component: Component | Discriminant;
  /** Absent for `<>`. */
  readonly value?: Expression;
}

/** One value for each needed component, discriminants first, with `others` and `|` expanded. */
export interface RecordAggregate {
  readonly kind: "record";
  readonly ancestor?: Expression | Subtype;
  readonly components: ComponentValue[];
}

/** In all but the last dimension, each value is an array aggregate or string of the same type, one dimension on. */
export interface ArrayAggregate {
  readonly kind: "array";
  /** Counted from 1. */
  readonly dimension: number;
  readonly positional: Expression[];
  readonly named: ArrayAssociation[];
}

export interface ArrayAssociation {
  /** Empty under an `iteration`. */
  readonly choices: Choice[];
  /** Absent for `<>`. */
  readonly value?: Expression;
  /** The I of `for I in choices => value`. */
  readonly parameter?: ObjectEntity;
  /** Of `for E of Items => value`. */
  readonly iteration?: Iteration;
}

/** RM 4.3.5, as calls: `container` starts as `empty`, and each step adds to it, once or for each iteration. */
export interface ContainerAggregate {
  readonly kind: "container";
  readonly container: ObjectEntity;
  readonly empty: Expression;
  readonly steps: { readonly iteration?: Iteration; readonly add: Call }[];
}

export type Iteration = { readonly parameter: ObjectEntity; readonly filter?: Expression } & (
  | { readonly kind: "range"; readonly range: Range; readonly reverse: boolean }
  /** `for E of An_Array`: the parameter renames each component. */
  | { readonly kind: "array"; readonly array: Expression; readonly reverse: boolean }
  /**
   * RM 5.5.2, as calls. The `setUp` objects (the container's renaming, the iterator) are elaborated, then `cursor` with
   * its initial value. While `hasElement`, the body runs and `cursor` becomes `next`. Under `of`, the parameter renames
   * `element`; under `in`, it is the cursor.
   */
  | {
      readonly kind: "iterator";
      readonly setUp: ObjectEntity[];
      readonly cursor: ObjectEntity;
      readonly hasElement: Expression;
      readonly next: Expression;
      readonly element?: Expression;
    }
  | { readonly kind: "unknown"; readonly parts: Expression[] }
);
