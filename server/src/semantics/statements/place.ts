/** Where a statement stands: what it may leave, jump to or return from. */
import type * as ast from "../../syntax/ast";
import type { Profile, Region, StatementName, Subprogram } from "../model";
import type { Scope } from "../scope";

/** What one body shares among all its statements. */
export interface Body {
  readonly region: Region;
  /** The labels and the named blocks and loops, declared ahead of the statements (RM 5.1(12)). */
  readonly names: Map<ast.Statement, StatementName>;
  /** Set by a return statement, or by something unreadable that may be one. */
  returns: boolean;
}

export interface Place {
  readonly scope: Scope;
  readonly body: Body;
  /** The enclosing loops that an exit may leave, innermost first. */
  readonly loops: readonly StatementName[];
  /** The labels of the enclosing sequences, to which a goto may jump. */
  readonly labels: readonly StatementName[];
  /** The profile of the innermost accept statement. */
  readonly accept?: Profile;
  readonly inHandler?: boolean;
  readonly inExtendedReturn?: boolean;
}

function sequencesIn(statement: ast.Statement): readonly (ast.Statement[] | undefined)[] {
  switch (statement.kind) {
    case "if":
      return [...statement.branches.map(({ statements }) => statements), statement.otherwise];
    case "case":
      return statement.alternatives.map(({ statements }) => statements);
    case "loop":
      return [statement.statements];
    case "accept":
    case "extendedReturn":
      return sequencesOf(statement);
    case "select":
      return [...statement.alternatives.map(({ statements }) => statements), statement.otherwise, statement.abortable];
    case "parallelBlock":
      return statement.arms;
    default:
      return [];
  }
}

function sequencesOf({ statements, handlers }: ast.HandledStatements): ast.Statement[][] {
  return [statements, ...handlers.map((handler) => handler.statements)];
}

/** Declares the statement names of a body or block; those of inner blocks belong to them. */
export function declareStatementNames(syntax: ast.HandledStatements, body: Body, scope: Scope): void {
  const visit = (statements: ast.Statement[] | undefined): void => {
    for (const statement of statements ?? []) {
      if ((statement.kind === "label" || statement.kind === "loop" || statement.kind === "block") && statement.name) {
        const { name, kind } = statement;
        const entity: StatementName = {
          kind: "statementName",
          name: name.text,
          at: name,
          owner: scope.region,
          of: kind,
        };
        body.names.set(statement, entity);
        scope.declare(name.key, entity);
      }
      sequencesIn(statement).forEach(visit);
    }
  };
  sequencesOf(syntax).forEach(visit);
}

/** The region of a loop or block. A named one was declared ahead, and only now learns what encloses it. */
export function regionOf(syntax: ast.Statement, of: StatementName["of"], { body, scope }: Place): StatementName {
  const named = body.names.get(syntax);
  if (named) return Object.assign(named, { owner: scope.region });
  const at = { source: syntax.source, start: syntax.start, end: syntax.start };
  return { kind: "statementName", name: "", at, owner: scope.region, of };
}

/** Records the name after `end`, when it repeats the right one. */
export function referToEnd({ endName }: ast.Ended, entity: StatementName | Subprogram, scope: Scope): void {
  if (endName?.kind === "identifier" && endName.key === entity.name.toLowerCase()) scope.refer(endName, entity, "end");
}
