/** The two halves of resolution meet here: declarations keep the Scope, and expressions and statements ask it. */
import type * as ast from "../syntax/ast";
import type { Diagnostic } from "../syntax/diagnostic";
import type { Span } from "../syntax/source";
import type * as model from "./model";

/** One place in the program text, with all that is visible there (RM 8). */
export interface Scope {
  readonly standard: Standard;
  /** The innermost enclosing region; its `owner` chain gives the rest. */
  readonly region: model.Region;
  /** What a direct name may denote, use clauses included and homographs hidden (RM 8.3, 8.4). No predefined operator. */
  lookUp(key: string): readonly model.Entity[];
  /** What the expanded name `region.key` may denote here (RM 4.1.3). */
  lookUpIn(region: model.Region, key: string): readonly model.Entity[];
  /** The keys worth trying with `lookUp`, or with `lookUpIn` for a region: for completion and spelling hints. */
  keys(region?: model.Region, wanted?: (key: string, entity: model.Entity) => boolean): Set<string>;
  /** An empty span where a with or use clause can be inserted: the start of the library item's line. */
  readonly contextEnd: Span;
  /** A use clause or an ancestor that cannot be seen may declare any name, so a failed look-up is no error. */
  readonly hasUnknownNames: boolean;
  readonly hasUnknownOperators: boolean;
  /** False once the unit has so many errors that they are only stated. */
  readonly seeksCures: boolean;
  /** Which view of the type this place has. */
  viewOf(type: model.Type): "full" | "partial" | "incomplete";
  seesFullDeclarationOf(type: model.Type): boolean;
  /** Whether the type's predefined operators are directly visible (RM 8.3, 8.4(8)). */
  seesOperatorsOf(type: model.Type): boolean;
  /** Whether a component, or an operation of a task or protected type or for a prefixed view, is visible here. */
  sees(entity: model.Entity): boolean;
  /** The object that a type's name denotes within its own declaration or body (RM 8.6(17)). */
  currentInstanceOf(subtype: model.Subtype): model.ObjectEntity | undefined;
  /** Opens an inner region. This scope stays as it is. */
  nested(region: model.Region): Scope;
  /** Declares a loop parameter, label or the like here; reports a homograph and records the reference. */
  declare(key: string, entity: model.Entity): void;
  report(diagnostic: Diagnostic): void;
  refer(at: Span, entity: model.Entity, role: model.Reference["role"]): void;
  /** A predefined unit that the language itself needs, such as `system` for 'Address; it joins the partition. */
  predefinedUnit(key: string): model.Package;
}

export interface Standard {
  readonly package: model.Package;
  readonly boolean: model.Subtype;
  readonly integer: model.Subtype;
  readonly natural: model.Subtype;
  readonly positive: model.Subtype;
  readonly float: model.Subtype;
  readonly duration: model.Subtype;
  readonly character: model.Subtype;
  readonly wideCharacter: model.Subtype;
  readonly wideWideCharacter: model.Subtype;
  readonly string: model.Subtype;
  readonly wideString: model.Subtype;
  readonly wideWideString: model.Subtype;
  readonly universalInteger: model.Subtype;
  readonly universalReal: model.Subtype;
  readonly universalFixed: model.Subtype;
  readonly universalAccess: model.Subtype;
  /** It matches every type, in silence. */
  readonly unknown: model.Subtype;
}

/** A class of types that a context accepts (RM 8.6(20)). */
export type TypeClass = "any" | "boolean" | "discrete" | "integer" | "real" | "numeric" | "scalar" | "task";

/** What `./expressions` and `./statements` export for the declarations. Each reports its own errors, once. */
export interface ExpressionResolution {
  /** Given a subtype, an array aggregate knows that `others` has bounds. */
  resolveExpression(
    syntax: ast.Expression,
    expected: model.Subtype | model.Type | TypeClass,
    scope: Scope,
  ): model.Expression;
  /** A name that denotes a package, generic, exception, label or the like; all of them when it is overloaded. */
  resolveEntities(name: ast.Expression, scope: Scope): readonly model.Entity[];
  /** Takes 'Class and 'Base. */
  resolveSubtypeMark(name: ast.Expression, scope: Scope): model.Subtype;
  /** A mark gives its subtype; a constraint or null exclusion gives a new anonymous one. */
  resolveSubtypeIndication(syntax: ast.Expression, scope: Scope): model.Subtype;
  /** With no type, a discrete subtype definition (RM 3.6(17)). */
  resolveRange(syntax: ast.Expression, expected: model.Type | undefined, scope: Scope): model.Range;
  /** The choices of a case or variant part, one list for each alternative; checks that they cover the subtype once. */
  resolveAlternatives(choices: ast.Expression[][], subtype: model.Subtype, at: Span, scope: Scope): model.Choice[][];
  /** The target of a subprogram renaming, or a generic actual subprogram. */
  resolveCallee(name: ast.Expression, profile: model.Profile, scope: Scope): model.Callee;
  /** Declares the labels and the block and loop names (RM 5.1(12)), then resolves the statements and handlers. */
  resolveBodyStatements(syntax: ast.HandledStatements, scope: Scope): model.HandledStatements;
}

/** What `./declarations` exports for the expressions and statements. */
export interface DeclarationResolution {
  /** Also checks that each declaration has its completion. */
  resolveDeclarativePart(syntax: ast.Declaration[], scope: Scope): model.Declaration[];
  /** The parameters of an accept statement, declared in `scope`. */
  declareParameters(syntax: ast.Parameter[], scope: Scope): model.ObjectEntity[];
  resolveSubtypeName(syntax: ast.SubtypeName, scope: Scope): model.Subtype;
  declareReturnObject(syntax: ast.DeclarationOf<"object">, scope: Scope): model.ObjectEntity;
  resolvePragma(syntax: ast.Pragma, scope: Scope): model.PragmaUse;
}
