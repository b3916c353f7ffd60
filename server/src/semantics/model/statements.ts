/** Resolved statements (RM 5, 6.5, 9 and 11). */
import type { Span } from "../../syntax/source";
import type { Declaration, PragmaUse } from "./declarations";
import type { ExceptionEntity, ObjectEntity, StatementName, Subprogram } from "./entities";
import type { Call, Callee, Choice, Expression, Iteration } from "./expressions";

export type Statement = { readonly at: Span } & (
  | { readonly kind: "null" }
  /** A label stands in the sequence, before the statement that it marks. */
  | { readonly kind: "label" | "goto"; readonly label: StatementName }
  | { readonly kind: "assignment"; readonly target: Expression; readonly value: Expression }
  /** A procedure call or an entry call. */
  | ({ readonly kind: "call" } & Call)
  | {
      readonly kind: "if";
      readonly branches: { condition: Expression; statements: Statement[] }[];
      readonly otherwise?: Statement[];
    }
  | {
      readonly kind: "case";
      readonly selector: Expression;
      readonly alternatives: { choices: Choice[]; statements: Statement[] }[];
    }
  | {
      readonly kind: "loop";
      readonly region: StatementName;
      readonly condition?: Expression;
      readonly iteration?: Iteration;
      readonly statements: Statement[];
    }
  /** Also a parallel block, whose arms run in sequence. */
  | ({ readonly kind: "block"; readonly region: StatementName } & Block)
  | { readonly kind: "exit"; readonly loop: StatementName; readonly condition?: Expression }
  | { readonly kind: "return"; readonly value?: Expression }
  | ({ readonly kind: "extendedReturn"; readonly object: ObjectEntity } & HandledStatements)
  /** With no exception, it raises the handled one again. */
  | { readonly kind: "raise"; readonly exception?: ExceptionEntity; readonly message?: Expression }
  | Accept
  | { readonly kind: "requeue"; readonly callee: Callee; readonly withAbort: boolean }
  | { readonly kind: "delay"; readonly until: boolean; readonly time: Expression }
  | { readonly kind: "abort"; readonly tasks: Expression[] }
  | { readonly kind: "selectiveAccept"; readonly alternatives: SelectAlternative[]; readonly otherwise?: Statement[] }
  /** A conditional entry call when it has no `delay`: `otherwise` is then the else part. */
  | {
      readonly kind: "timedCall";
      readonly call: StatementOf<"call">;
      readonly statements: Statement[];
      readonly delay?: StatementOf<"delay">;
      readonly otherwise: Statement[];
    }
  | {
      readonly kind: "asynchronousSelect";
      readonly trigger: StatementOf<"call" | "delay">;
      readonly statements: Statement[];
      readonly abortable: Statement[];
    }
  | PragmaUse
  /** Not resolved, or malformed. It keeps the parts that were resolved. */
  | { readonly kind: "unknown"; readonly parts: Expression[]; readonly statements: Statement[] }
);

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface HandledStatements {
  readonly statements: Statement[];
  readonly handlers: Handler[];
}

export interface Block extends HandledStatements {
  readonly declarations: Declaration[];
}

export interface Handler {
  readonly at: Span;
  readonly occurrence?: ObjectEntity;
  readonly exceptions: ExceptionEntity[] | "others";
  readonly statements: Statement[];
}

export interface Accept extends HandledStatements {
  readonly kind: "accept";
  readonly region: StatementName;
  /** Absent when the name matches no entry. */
  readonly entry?: Subprogram;
  readonly index?: Expression;
  /** Its own entities, in the order of the entry's. */
  readonly parameters: ObjectEntity[];
}

export interface SelectAlternative {
  readonly at: Span;
  readonly guard?: Expression;
  readonly head: StatementOf<"accept" | "delay"> | { readonly kind: "terminate"; readonly at: Span };
  readonly statements: Statement[];
}
