/**
 * What a name or expression may mean, before its context has had its say (RM 8.6).
 *
 * The first pass gives each construct its meanings, once, from those of its parts. The second picks one and calls its
 * closure, which builds the model, records references and reports errors.
 */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type * as model from "../model";

/** The cost of a meaning orders those that fit a context: the cheapest wins, and a tie is an ambiguity. */
export enum Cost {
  Exact = 0,
  /** It loses to a meaning that the language prefers, such as an operator of a root numeric type. */
  LessPreferred = 1,
  /** The manual rejects it, but it has one evident sense. */
  Lenient = 1e3,
  /** Something that cannot be seen may make it legal. */
  Unseen = 1e6,
  /** Kept only so that it can say what is wrong with it. */
  Illegal = 1e9,
}

export const NO_FIT = Infinity;

/** What the context asks of an expression. */
export interface Want {
  readonly type: model.Type;
  /** The subtype that gives an array aggregate its bounds. Absent where they come from elsewhere, as in `A := ...`. */
  readonly subtype?: model.Subtype;
  /** The name will be written to or renamed, which selects Variable_Indexing (RM 4.1.6). */
  readonly variable?: boolean;
}

/** A node that still lacks its first operand. A long chain of operators is built by a loop over these. */
export interface Step {
  readonly kind: "step";
  readonly first: Operand;
  readonly want: Want;
  readonly finish: (first: model.Expression) => model.Expression;
}

interface Weighed {
  readonly cost: number;
  /** It fits only because something in it is unknown, so a tie with it is no error. */
  readonly uncertain?: boolean;
  /** Its parts, which are still resolved when it cannot be. */
  readonly parts?: readonly Operand[];
}

export interface Value extends Weighed {
  readonly kind: "value";
  /** Its type. With `fit`, the types that it suggests to a context that has none in mind. */
  readonly types: readonly model.Type[];
  /** Set when it takes its type from the context, as a literal does: the further cost of taking that one. */
  readonly fit?: (type: model.Type) => number;
  /** The literal, object or function that it names or calls. */
  readonly entity?: model.Entity;
  readonly build: (want: Want) => model.Expression | Step;
  /** Of an Access attribute: the type that GNAT gives it as a prefix, where none is expected. */
  readonly typeAsPrefix?: () => model.Type;
  /** A reference object as such: what it refers to is a meaning of its own (RM 4.1.5). */
  readonly isReference?: boolean;
  /** Of an operator that no type of its operands has: reports that, when the expected type does not have it either. */
  readonly explain?: (expected: model.Type | undefined) => void;
}

export interface BoundCallee {
  readonly callee: model.Callee;
  /** The prefix of a prefixed view. */
  readonly first?: model.Expression;
}

export interface Callable extends Weighed {
  readonly kind: "callable";
  /** Without the first parameter, for a prefixed view. */
  readonly profile: model.Profile;
  readonly subprogram?: model.Subprogram;
  /** Set while an entry family still lacks its index. */
  readonly family?: model.Subtype;
  readonly bind: (role: model.Reference["role"]) => BoundCallee;
}

export interface ProcedureCall extends Weighed {
  readonly kind: "procedureCall";
  readonly entity?: model.Entity;
  readonly build: () => model.Call;
}

/** A subtype, package, exception or other entity that has no value. */
export interface Denotation extends Weighed {
  readonly kind: "entity";
  readonly entity: model.Entity;
  /** Records the references of the name. */
  readonly refer: () => void;
}

/** A Range attribute. */
export interface RangeMeaning extends Weighed {
  readonly kind: "range";
  readonly type: model.Type;
  readonly build: () => model.Range;
}

/** An attribute that takes arguments, or an operator symbol. */
export interface Applicable extends Weighed {
  readonly kind: "applicable";
  readonly apply: (actuals: Actual[], at: Span) => Meaning[];
  /** As the target of a renaming with that profile. */
  readonly asCallee?: (profile: model.Profile) => model.Callee | undefined;
}

/** It depends on something that cannot be seen, or it is wrong, which `explain` then reports. */
export interface Unknown extends Weighed {
  readonly kind: "unknown";
  readonly explain?: () => void;
}

export type Meaning = Value | Callable | ProcedureCall | Denotation | RangeMeaning | Applicable | Unknown;

/** A construct with its meanings. Each is resolved exactly once. */
export interface Operand {
  readonly at: Span;
  /** Absent for an operand that resolution itself makes up. */
  readonly syntax?: ast.Expression;
  readonly meanings: readonly Meaning[];
  /** Its meanings as an expression, calls with no arguments included. */
  readonly values: readonly Value[];
  /** The cost at which it fits any type, because something unknown is in it. */
  readonly doubt: number;
  /** The bounds of a range, or the mark of a subtype indication. */
  readonly inner?: readonly Operand[];
}

export interface Actual {
  /** The formal parameter that it names. */
  readonly name?: ast.Identifier;
  readonly operand: Operand;
}

/** A value with one of its types. */
export interface Option {
  readonly value: Value;
  readonly type: model.Type;
  readonly cost: number;
}

export function valueOfType(type: model.Type, build: Value["build"], parts?: readonly Operand[], cost = 0): Value {
  return { kind: "value", types: [type], cost, parts, build };
}

export function unknownMeaning(parts: readonly Operand[], cost = 0): Unknown {
  return { kind: "unknown", cost, parts };
}

export function mistake(explain: () => void, parts: readonly Operand[] = []): Unknown {
  return { kind: "unknown", cost: 0, parts, explain };
}

export function meaningsOfKind<Kind extends Meaning["kind"]>(
  operand: Operand,
  kind: Kind,
): Extract<Meaning, { kind: Kind }>[] {
  return operand.meanings.filter((meaning): meaning is Extract<Meaning, { kind: Kind }> => meaning.kind === kind);
}

/** Every type that the operand has, or suggests and can take. */
export function optionsOf(operand: Operand): Option[] {
  const options: Option[] = [];
  for (const value of operand.values) {
    for (const type of value.types) {
      const cost = value.cost + (value.fit?.(type) ?? 0);
      if (cost < NO_FIT) options.push({ value, type, cost });
    }
  }
  return options;
}

/** The types that the operands have or suggest, each once. */
export function typesAmong(operands: readonly Operand[]): model.Type[] {
  const types: model.Type[] = [];
  for (const operand of operands) {
    for (const value of operand.values) for (const type of value.types) if (!types.includes(type)) types.push(type);
  }
  return types;
}

/** Those of the least cost; none when nothing fits. */
export function cheapest<Item>(items: readonly Item[], costOf: (item: Item) => number): Item[] {
  let best: Item[] = [];
  let least = NO_FIT;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) {
      best = [item];
      least = cost;
    } else if (cost === least && cost < NO_FIT) best.push(item);
  }
  return best;
}

/** What explains an operand that is an operator with no type of its own. */
export function brokenOperator({ values }: Operand): Value["explain"] {
  return values.length === 1 ? values[0].explain : undefined;
}
