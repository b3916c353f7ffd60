/** Names and expressions (RM 4), with the ranges and subtype indications that may stand where they do. */
import type { Span } from "../source";
import type { AccessDefinition, Aspect, Declaration } from "./declarations";

/** Also a defining operator symbol or character literal, and one used as a selector. */
export interface Identifier extends Span {
  readonly kind: "identifier";
  /** As written. Empty for the missing selector of a half-typed `X.` or `X'`. */
  readonly text: string;
  /** For comparing: in lower case. An operator symbol keeps its quotes, as `"and"`; a character literal its case, as `'A'`. */
  readonly key: string;
}

export type BinaryOperator =
  | ("and" | "or" | "xor" | "and then" | "or else")
  | ("=" | "/=" | "<" | "<=" | ">" | ">=")
  | ("+" | "-" | "&" | "*" | "/" | "mod" | "rem" | "**");

export type Expression =
  | Identifier
  | (Span &
      /** `text` is as written, with `#` for a `:`. */
      (
        | { readonly kind: "number"; readonly text: string }
        /** `key` is that of the Identifier that would declare it. */
        | { readonly kind: "character"; readonly codePoint: number; readonly key: string }
        /** Also an operator symbol used as a name, as in `"+" (A, B)`. */
        | { readonly kind: "string"; readonly value: string }
        | { readonly kind: "null" }
        | { readonly kind: "targetName" }
        | { readonly kind: "selected"; readonly prefix: Expression; readonly selector: Identifier }
        | { readonly kind: "dereference"; readonly prefix: Expression }
        /** The arguments of an attribute are an `apply` around it. */
        | { readonly kind: "attribute"; readonly prefix: Expression; readonly designator: Identifier }
        | { readonly kind: "apply"; readonly prefix: Expression; readonly associations: Association[] }
        /** `operand` is an aggregate, or a `parenthesized` expression. */
        | { readonly kind: "qualified"; readonly mark: Expression; readonly operand: Expression }
        | { readonly kind: "parenthesized"; readonly inner: Expression }
        | {
            readonly kind: "unary";
            readonly operator: "+" | "-" | "abs" | "not";
            readonly operand: Expression;
          }
        | {
            readonly kind: "binary";
            readonly operator: BinaryOperator;
            readonly operatorAt: Span;
            readonly left: Expression;
            readonly right: Expression;
          }
        | {
            readonly kind: "membership";
            readonly negated: boolean;
            readonly tested: Expression;
            readonly choices: Expression[];
          }
        /** `(null record)` has no associations and no brackets. `base` is an ancestor part, or the base of a delta. */
        | {
            readonly kind: "aggregate";
            readonly brackets: boolean;
            readonly base?: Expression;
            readonly delta: boolean;
            readonly associations: Association[];
          }
        /** `subject` is a subtype indication or a qualified expression. */
        | { readonly kind: "allocator"; readonly subpool?: Expression; readonly subject: Expression }
        | {
            readonly kind: "ifExpression";
            readonly branches: { readonly condition: Expression; readonly result: Expression }[];
            readonly otherwise?: Expression;
          }
        | {
            readonly kind: "caseExpression";
            readonly selector: Expression;
            readonly alternatives: { readonly choices: Expression[]; readonly result: Expression }[];
          }
        | {
            readonly kind: "quantified";
            readonly quantifier: "all" | "some";
            readonly iteration: Iteration;
            readonly predicate: Expression;
          }
        | { readonly kind: "declareExpression"; readonly declarations: Declaration[]; readonly result: Expression }
        | { readonly kind: "raiseExpression"; readonly exception: Expression; readonly message?: Expression }
        | { readonly kind: "range"; readonly low: Expression; readonly high: Expression }
        /**
         * A subtype indication that has a null exclusion or a scalar constraint. Any other is a plain name, or an `apply`
         * for an index or discriminant constraint, which `mark` may be too. `range` is a `range`, a Range attribute, or
         * the `box` of `Index range <>`.
         */
        | {
            readonly kind: "indication";
            readonly notNull: boolean;
            readonly mark: Expression;
            readonly digits?: Expression;
            readonly delta?: Expression;
            readonly range?: Expression;
          }
        | { readonly kind: "box" }
        | { readonly kind: "others" }
        | { readonly kind: "error" }
      ));

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

/** Of a call, constraint, instantiation, pragma or aggregate. */
export interface Association extends Span {
  readonly kind: "association";
  /** Empty when it is positional or iterated. */
  readonly choices: Expression[];
  readonly iteration?: Iteration;
  /** The `use Key` of an iterated element association. */
  readonly key?: Expression;
  readonly value: Expression;
  /** In a choice of a case statement, the name that GNAT's `is Name` or `<Name>` gives to the component. */
  readonly binding?: Identifier;
}

export interface Iteration extends Span {
  readonly kind: "iteration";
  readonly parameter: Identifier;
  readonly subtype?: Expression | AccessDefinition;
  readonly form: "in" | "of";
  readonly reverse: boolean;
  /** One range, iterator or container; only in an array aggregate can there be several choices. */
  readonly over: Expression[];
  readonly filter?: Expression;
  readonly aspects?: Aspect[];
}
