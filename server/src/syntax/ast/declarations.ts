/** Declarations, bodies, type definitions and clauses (RM 3 and 6 to 13). */
import type { Span } from "../source";
import type { Association, Expression, Identifier } from "./expressions";
import type { Block, Ended } from "./statements";

export interface Pragma extends Span {
  readonly kind: "pragma";
  readonly name: Identifier;
  readonly arguments: Association[];
}

export interface UseClause extends Span {
  readonly kind: "use";
  readonly form: "package" | "type" | "all type";
  readonly names: Expression[];
}

export interface Aspect extends Span {
  readonly mark: Identifier;
  /** Such as `priority` or `pre'class`. */
  readonly key: string;
  readonly value?: Expression;
}

/** A subtype indication or mark, or an access definition. */
export type SubtypeName = Expression | AccessDefinition;

/** Also a discriminant specification. */
export interface Parameter extends Span {
  readonly kind: "parameter";
  readonly names: Identifier[];
  readonly aliased: boolean;
  readonly mode: "in" | "in out" | "out";
  /** The mode's words; an empty span before the subtype when there are none. */
  readonly modeAt: Span;
  readonly subtype: SubtypeName;
  readonly initial?: Expression;
  readonly aspects: Aspect[];
}

export interface Profile {
  readonly parameters: Parameter[];
  readonly result?: SubtypeName;
}

/** What all declarations of one name share. */
export interface Named {
  readonly name: Identifier;
  /** The `A.B` of the child unit `A.B.C`. */
  readonly parent?: Expression;
  readonly aspects: Aspect[];
}

export interface Overriding {
  readonly indicator?: Span & { readonly not: boolean };
}

export interface Specification extends Named, Profile, Overriding {
  readonly form: "procedure" | "function";
}

export interface TypeHead extends Named {
  /** `unknown` is `(<>)`. */
  readonly discriminants?: Parameter[] | "unknown";
}

export type Declaration =
  | Pragma
  | UseClause
  | (Span &
      /** Also a component, a generic formal object (which has a `mode`) and an object renaming. */
      (
        | {
            readonly kind: "object";
            readonly names: Identifier[];
            readonly aliased: boolean;
            readonly constant: boolean;
            readonly mode?: "in" | "in out" | "out";
            /** Absent only in a renaming. */
            readonly subtype?: SubtypeName | TypeDefinitionOf<"array">;
            readonly initial?: Expression;
            readonly renames?: Expression;
            readonly aspects: Aspect[];
          }
        | { readonly kind: "namedNumber"; readonly names: Identifier[]; readonly value: Expression }
        | {
            readonly kind: "exception";
            readonly names: Identifier[];
            readonly renames?: Expression;
            readonly aspects: Aspect[];
          }
        /** Also a generic formal type, which may have an `or use` default. */
        | ({ readonly kind: "type"; readonly definition: TypeDefinition; readonly default?: Expression } & TypeHead)
        | ({ readonly kind: "subtype"; readonly indication: Expression } & Named)
        /** A subprogram with no statements. `result` is the function's subtype; `expression` that of an expression function. */
        | ({
            readonly kind: "subprogram";
            readonly is: "declared" | "abstract" | "null" | "expression" | "renaming";
            readonly expression?: Expression;
            readonly renames?: Expression;
          } & Specification)
        | ({ readonly kind: "subprogramBody" } & Specification & Block & Ended)
        | ({ readonly kind: "subprogramStub" } & Specification)
        /** `default` is a name, a `box` or `null`; a `parenthesized` expression is GNAT's default expression. */
        | ({
            readonly kind: "formalSubprogram";
            readonly abstract: boolean;
            readonly default?: Expression;
          } & Specification)
        | ({ readonly kind: "package" } & Named & Parts & Ended)
        | ({ readonly kind: "packageBody" } & Named & Block & Ended)
        | ({ readonly kind: "packageRenaming"; readonly renames: Expression } & Named)
        | { readonly kind: "generic"; readonly formals: Declaration[]; readonly unit: Declaration }
        | ({ readonly kind: "genericRenaming"; readonly form: UnitForm; readonly renames: Expression } & Named)
        /** Also a formal package, whose `(<>)` is one positional `box`. */
        | ({
            readonly kind: "instantiation";
            readonly form: UnitForm;
            readonly generic: Expression;
            readonly actuals: Association[];
          } & Named &
            Overriding)
        /** A task or protected type, or a single task or protected object. */
        | ({
            readonly kind: "concurrent";
            readonly form: "task" | "protected";
            readonly single: boolean;
            readonly progenitors: Expression[];
          } & TypeHead &
            Parts &
            Ended)
        /** A protected body has only declarations. */
        | ({ readonly kind: "concurrentBody"; readonly form: "task" | "protected" } & Named & Block & Ended)
        | ({ readonly kind: "stub"; readonly form: "package" | "task" | "protected" } & Named)
        | ({ readonly kind: "entry"; readonly family?: Expression; readonly parameters: Parameter[] } & Named &
            Overriding)
        /** `barrier` is an `error` when it is missing. */
        | ({
            readonly kind: "entryBody";
            readonly index?: { readonly name: Identifier; readonly range: Expression };
            readonly parameters: Parameter[];
            readonly barrier: Expression;
          } & Named &
            Overriding &
            Block &
            Ended)
        /** `for name use value`: an attribute definition or enumeration clause. `use at` is the attribute Address. */
        | {
            readonly kind: "representation";
            readonly name: Expression;
            readonly attribute?: Identifier;
            readonly value: Expression;
          }
        | {
            readonly kind: "recordRepresentation";
            readonly name: Expression;
            readonly components: {
              readonly name: Expression;
              readonly position: Expression;
              readonly bits: Expression;
            }[];
          }
        /** `names` are those that it seems to declare, so that their uses give no further errors. */
        | { readonly kind: "error"; readonly names?: Identifier[] }
      ));

export type DeclarationOf<Kind extends Declaration["kind"]> = Declaration & { readonly kind: Kind };

export type UnitForm = "package" | "procedure" | "function";

export interface Parts {
  readonly visible: Declaration[];
  readonly privatePart: Declaration[];
  /** The word `private`. */
  readonly privateAt?: Span;
  /** The closing `end`, when there is one. */
  readonly endAt?: Span;
}

export interface TypeWords {
  readonly abstract: boolean;
  readonly tagged: boolean;
  readonly limited: boolean;
  readonly synchronized: boolean;
}

/** In a formal type, a `box` stands for each range, modulus, delta and digits. */
export type TypeDefinition =
  | AccessDefinition
  | (Span &
      (
        | { readonly kind: "enumeration"; readonly literals: Identifier[] }
        /** The formal `(<>)`. */
        | { readonly kind: "discrete" }
        | { readonly kind: "signed"; readonly range: Expression }
        | { readonly kind: "modular"; readonly modulus: Expression }
        | { readonly kind: "float"; readonly digits: Expression; readonly range?: Expression }
        | {
            readonly kind: "fixed";
            readonly delta: Expression;
            readonly digits?: Expression;
            readonly range?: Expression;
          }
        /** An unconstrained index is an `indication` whose range is a `box`. */
        | {
            readonly kind: "array";
            readonly indexes: Expression[];
            readonly aliased: boolean;
            readonly component: SubtypeName;
          }
        | ({ readonly kind: "record"; readonly list: ComponentList } & TypeWords)
        | ({ readonly kind: "private" } & TypeWords)
        | {
            readonly kind: "interface";
            readonly form: "plain" | "limited" | "synchronized" | "task" | "protected";
            readonly progenitors: Expression[];
          }
        | ({
            readonly kind: "derived";
            readonly parent: Expression;
            readonly progenitors: Expression[];
            readonly extension?: ComponentList | "private";
          } & TypeWords)
        | { readonly kind: "incomplete"; readonly tagged: boolean }
        | { readonly kind: "error" }
      ));

export type TypeDefinitionOf<Kind extends TypeDefinition["kind"]> = TypeDefinition & { readonly kind: Kind };

/** Of a named or an anonymous access type. */
export type AccessDefinition = Span & { readonly notNull: boolean } & (
    | { readonly kind: "access"; readonly modifier?: "all" | "constant"; readonly designated: Expression }
    | ({ readonly kind: "accessSubprogram"; readonly protected: boolean } & Profile)
  );

export interface ComponentList extends Span {
  readonly kind: "componentList";
  /** Components, pragmas and clauses. */
  readonly items: Declaration[];
  readonly variantPart?: {
    readonly discriminant: Identifier;
    readonly variants: { readonly choices: Expression[]; readonly list: ComponentList }[];
  };
}
