/** Statements (RM 5, 6.5, 9 and 11). */
import type { Span } from "../source";
import type { Declaration, DeclarationOf, Parameter, Pragma } from "./declarations";
import type { Expression, Identifier, Iteration } from "./expressions";

export type Statement =
  | Pragma
  | (Span &
      (
        | { readonly kind: "nullStatement" }
        /** A label stands in the sequence, before the statement that it marks. */
        | { readonly kind: "label"; readonly name: Identifier }
        | { readonly kind: "goto"; readonly label: Expression }
        | { readonly kind: "assignment"; readonly target: Expression; readonly value: Expression }
        /** A procedure call, an entry call or a code statement. */
        | { readonly kind: "call"; readonly name: Expression }
        | {
            readonly kind: "if";
            readonly branches: { readonly condition: Expression; readonly statements: Statement[] }[];
            readonly otherwise?: Statement[];
          }
        | {
            readonly kind: "case";
            readonly selector: Expression;
            readonly alternatives: { readonly choices: Expression[]; readonly statements: Statement[] }[];
          }
        | ({
            readonly kind: "loop";
            readonly name?: Identifier;
            readonly parallel: boolean;
            /** The chunk specification of a parallel loop. */
            readonly chunks?: Expression | Iteration;
            readonly condition?: Expression;
            readonly iteration?: Iteration;
            /** RM 5.5.3: `for (A, B) of Call loop`. */
            readonly procedural?: { readonly parameters: Identifier[] | Parameter[]; readonly call: Expression };
            readonly statements: Statement[];
          } & Ended)
        | ({ readonly kind: "block"; readonly name?: Identifier } & Block & Ended)
        | { readonly kind: "parallelBlock"; readonly arms: Statement[][] }
        | { readonly kind: "exit"; readonly loop?: Expression; readonly condition?: Expression }
        | { readonly kind: "return"; readonly value?: Expression }
        | ({ readonly kind: "extendedReturn"; readonly object: DeclarationOf<"object"> } & HandledStatements)
        | { readonly kind: "raise"; readonly exception?: Expression; readonly message?: Expression }
        | ({
            readonly kind: "accept";
            readonly name: Identifier;
            readonly index?: Expression;
            readonly parameters: Parameter[];
            readonly hasBody: boolean;
          } & HandledStatements &
            Ended)
        | { readonly kind: "requeue"; readonly name: Expression; readonly withAbort: boolean }
        | { readonly kind: "delay"; readonly until: boolean; readonly time: Expression }
        | { readonly kind: "abort"; readonly tasks: Expression[] }
        | { readonly kind: "terminate" }
        /** `form` is `malformed` when it breaks a Syntax Rule of RM 9.7, which has been reported. */
        | {
            readonly kind: "select";
            readonly form: "selectiveAccept" | "timedCall" | "conditionalCall" | "asynchronous" | "malformed";
            readonly alternatives: SelectAlternative[];
            readonly otherwise?: Statement[];
            readonly abortable?: Statement[];
          }
        | { readonly kind: "error" }
      ));

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface Ended {
  /** The name after `end`. */
  readonly endName?: Expression;
}

export interface HandledStatements {
  readonly statements: Statement[];
  readonly handlers: Handler[];
}

export interface Block extends HandledStatements {
  readonly declarations: Declaration[];
}

export interface Handler extends Span {
  readonly kind: "handler";
  readonly occurrence?: Identifier;
  readonly choices: Expression[];
  readonly statements: Statement[];
}

export interface SelectAlternative extends Span {
  readonly kind: "selectAlternative";
  readonly guard?: Expression;
  /** The first is the accept, delay, terminate or call. Pragmas before it are put after it. */
  readonly statements: Statement[];
}
