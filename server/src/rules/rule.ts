/** What a rule is: hooks that the one walk over a file calls, each with the place that the walk has reached. */
import type { CallGraph } from "../semantics/calls";
import type {
  AnalyzedFile,
  Call,
  ConcurrentBody,
  ConcurrentShape,
  Declaration,
  Expression,
  ObjectEntity,
  Package,
  PackageBody,
  PragmaUse,
  Region,
  Statement,
  StatementOf,
  Subprogram,
  SubprogramBody,
  SubprogramCallee,
  Type,
  Unit,
} from "../semantics/model";
import type { WorkspaceApi } from "../semantics/workspace-api";
import type { Diagnostic } from "../syntax/diagnostic";
import type { Span } from "../syntax/source";
import type { RuleCode } from "./catalog";

export type Body = SubprogramBody | PackageBody | ConcurrentBody;

/** Something that encloses a place. A subprogram or a package stands for its declaration, a type for its definition. */
export type Construct =
  | Body
  | StatementOf<"accept" | "asynchronousSelect" | "block">
  | Subprogram
  | Package
  | Type
  | { readonly kind: "barrier" }
  | { readonly kind: "genericBody" };

export type Details = Partial<Pick<Diagnostic, "notes" | "rm" | "related" | "fixes" | "severity">>;

export interface Place {
  readonly workspace: WorkspaceApi;
  readonly file: AnalyzedFile;
  readonly calls: CallGraph;
  /** The outermost first. It does not hold the construct that a hook is given. */
  readonly enclosing: readonly Construct[];
  /** The severity and the paragraph, unless `details` has them, come from the catalog. */
  report(code: RuleCode, at: Span, message: string, details?: Details): void;
}

export interface Rule {
  unit?(unit: Unit, place: Place): void;
  declaration?(declaration: Declaration, place: Place): void;
  body?(body: Body, place: Place): void;
  object?(object: ObjectEntity, place: Place): void;
  /** `at` is the full declaration. */
  type?(type: Type, at: Span, place: Place): void;
  concurrentType?(type: Type, shape: ConcurrentShape, place: Place): void;
  /** The first declaration of a subprogram or entry. */
  subprogram?(subprogram: Subprogram, place: Place): void;
  pragma?(pragma: PragmaUse, place: Place): void;
  statement?(statement: Statement, place: Place): void;
  expression?(expression: Expression, place: Place): void;
  call?(call: Call, place: Place): void;
  /** A name of a subprogram or entry, in a call, a requeue, a renaming or an Access attribute. */
  callee?(callee: SubprogramCallee, at: Span, place: Place): void;
}

function isBody(construct: Construct): construct is Body {
  return construct.kind === "subprogramBody" || construct.kind === "packageBody" || construct.kind === "concurrentBody";
}

export function innermostBody({ enclosing }: Place): Body | undefined {
  return enclosing.findLast(isBody);
}

/** The constructs between the innermost body and the place. */
export function withinBody({ enclosing }: Place): readonly Construct[] {
  return enclosing.slice(enclosing.findLastIndex(isBody) + 1);
}

/** The innermost body of an operation of that task or protected type. */
export function enclosingOperation({ enclosing }: Place, type: Type): SubprogramBody | undefined {
  return enclosing.findLast(
    (each): each is SubprogramBody => each.kind === "subprogramBody" && each.subprogram.concurrentType === type,
  );
}

/** The innermost enclosing program unit. */
export function regionOf({ enclosing }: Place): Region | undefined {
  for (const each of enclosing.toReversed()) {
    if (each.kind === "package" || each.kind === "subprogram") return each;
    if (each.kind === "subprogramBody") return each.subprogram;
    if (each.kind === "packageBody") return each.package;
    if (each.kind === "concurrentBody" && "unit" in each.type.shape) return each.type.shape.unit;
  }
  return undefined;
}
