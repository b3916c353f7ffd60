/** Builds statements and exception handlers (RM 5, 6.5 and 11). */
import type { Declaration, Expression, HandledStatements, Handler, Identifier, Statement, StatementOf } from "../ast";
import { MAX_NESTING } from "../limits";
import type { Span } from "../source";
import { iteration, whenChoices } from "./associations";
import { pragma, pragmas } from "./clauses";
import { declaration, declarations, objectAfterNames } from "./declarations";
import { statementEnding } from "./end-names";
import { choices, expression, expressionAfter } from "./expressions";
import { identifier } from "./literals";
import { formalPart } from "./profiles";
import { TooDeep, type Reader } from "./reader";
import { selectStatement, strayTerminate } from "./select";
import { acceptStatement } from "./tasking";

/** Reads a sequence that must not be empty. */
function statements(r: Reader): Statement[] {
  const list = optionalStatements(r);
  if (list.length === 0 && !(r.invented && !r.at(""))) reportEmpty(r);
  return list;
}

export function reportEmpty(r: Reader, before = r.since(r.lastEnd)): void {
  const word = /(\w+|=>)$/.exec(r.source.text.slice(Math.max(0, before.end - 10), before.end))?.[0];
  if (!word) return;
  r.report({ ...before, start: before.end - word.length }, `a statement is needed after "${word}"`, {
    notes: ['To do nothing, write "null;".'],
    rm: "5.1(2)",
    fixes: [{ title: 'Add "null;"', edits: [{ at: { ...before, start: before.end }, text: " null;" }] }],
  });
}

export function optionalStatements(r: Reader): Statement[] {
  const list: Statement[] = [];
  for (let next = statement(r); next; next = statement(r)) list.push(next);
  return r.at("object_declaration") ? withLateDeclarations(r, list) : list;
}

function withLateDeclarations(r: Reader, before: Statement[]): Statement[] {
  const items: Item[] = before.map((statement) => ({ statement }));
  for (;;) {
    if (r.at("object_declaration")) {
      if (!items.at(-1)?.declaration) {
        const notes = ['Move it before "begin", or into a block: declare ... begin ... end;'];
        r.report(r.here, "a declaration cannot stand among statements", {
          code: "misplaced-declaration",
          notes,
          rm: "5.1(3)",
        });
      }
      items.push({ declaration: declaration(r)! });
    } else {
      const next = statement(r);
      if (!next) return inBlocks(items);
      items.push({ statement: next });
    }
  }
}

export type Item = { declaration: Declaration; statement?: never } | { statement: Statement; declaration?: never };

/** Each run of declarations opens a block, which reaches to the end of the sequence. */
export function inBlocks(items: readonly Item[]): Statement[] {
  const end = items.length > 0 ? (items.at(-1)!.declaration ?? items.at(-1)!.statement!).end : 0;
  const outermost: Statement[] = [];
  let block: StatementOf<"block"> | undefined;
  let depth = 0;
  for (const { declaration, statement } of items) {
    if (!declaration) {
      (block?.statements ?? outermost).push(statement);
    } else if (block?.statements.length === 0) {
      block.declarations.push(declaration);
    } else {
      if (++depth > MAX_NESTING) throw new TooDeep(declaration);
      const { source, start } = declaration;
      const outer = block?.statements ?? outermost;
      block = { kind: "block", source, start, end, declarations: [declaration], statements: [], handlers: [] };
      outer.push(block);
    }
  }
  return outermost;
}

/** Reads the next child, if it is a statement. */
export function statement(r: Reader): Statement | undefined {
  switch (r.type) {
    case "assignment_statement":
      return r.read(assignment);
    case "call_statement":
      return r.read(call);
    case "if_statement":
      return r.readNested(ifStatement);
    case "return_statement":
      return r.read(returnStatement);
    case "pragma":
      return r.read(pragma);
    case "null_statement":
      return { kind: "nullStatement", ...r.take() };
    case "loop_statement":
      return r.readNested(loop);
    case "block_statement":
      return r.readNested(block);
    case "case_statement":
      return r.readNested(caseStatement);
    case "raise_statement":
      return r.read(raise);
    case "exit_statement":
      return r.read(exit);
    case "extended_return_statement":
      return r.readNested(extendedReturn);
    case "goto_statement":
      return r.read((_, at) => conditional(r, { kind: "goto", ...at, label: expressionAfter(r, "goto")! }));
    case "label":
      return r.read(label);
    case "parallel_block":
      return r.readNested(parallelBlock);
    case "accept_statement":
      return r.readNested(acceptStatement);
    case "select_statement":
      return r.readNested(selectStatement);
    case "requeue_statement":
      return r.read(requeue);
    case "delay_statement":
      return r.read(delay);
    case "abort_statement":
      return r.read(abort);
    case "terminate_alternative":
      return strayTerminate(r);
    default:
      return undefined;
  }
}

function assignment(r: Reader, { source, start, end }: Span): Statement {
  const target = expression(r);
  r.skip();
  return { kind: "assignment", source, start, end, target, value: expression(r) };
}

function call(r: Reader, { source, start, end }: Span): Statement {
  return { kind: "call", source, start, end, name: expression(r) };
}

function label(r: Reader, at: Span): Statement {
  r.skip();
  return { kind: "label", ...at, name: identifier(r) };
}

function ifStatement(r: Reader, { source, start, end }: Span): Statement {
  const branches: StatementOf<"if">["branches"] = [];
  while (r.accept("if") || r.accept("elsif")) {
    const condition = expression(r);
    r.skip();
    branches.push({ condition, statements: statements(r) });
  }
  return { kind: "if", source, start, end, branches, otherwise: r.accept("else") ? statements(r) : undefined };
}

function caseStatement(r: Reader, at: Span): Statement {
  r.skip();
  const selector = expression(r);
  r.skip();
  pragmas(r);
  const alternatives = r.readAll("case_alternative", caseAlternative);
  return { kind: "case", ...at, selector, alternatives };
}

function caseAlternative(r: Reader): StatementOf<"case">["alternatives"][number] {
  r.inCaseChoices = true;
  const list = whenChoices(r);
  r.inCaseChoices = false;
  return { choices: list, statements: statements(r) };
}

function statementName(r: Reader): Identifier | undefined {
  if (!r.at("identifier")) return undefined;
  const name = identifier(r);
  r.skip();
  return name;
}

type Loop = StatementOf<"loop">;

function loop(r: Reader, { source, start, end }: Span): Statement {
  const name = statementName(r);
  const condition = expressionAfter(r, "while");
  const parallel = r.at("parallel_prefix");
  const chunks = parallel ? r.read(chunkSpecification) : undefined;
  const scheme = r.accept("for") ? r.read(iterationScheme) : undefined;
  r.skip();
  return {
    kind: "loop",
    source,
    start,
    end,
    name,
    parallel,
    chunks,
    condition,
    iteration: scheme?.iteration,
    procedural: scheme?.procedural,
    statements: statements(r),
    endName: statementEnding(r, "loop", name),
  };
}

/** The grammar reads `(Chunk in 1 .. 4)` as a membership test. */
function chunkSpecification(r: Reader): Loop["chunks"] {
  r.skip();
  const chunks = expressionAfter(r, "(");
  if (chunks?.kind !== "membership" || chunks.tested.kind !== "identifier") return chunks;
  const { source, start, end, tested, choices } = chunks;
  return { kind: "iteration", source, start, end, parameter: tested, form: "in", reverse: false, over: choices };
}

function iterationScheme(r: Reader, at: Span): Pick<Loop, "iteration" | "procedural"> {
  if (r.at("identifier")) return { iteration: iteration(r, at) };
  const names = (): Identifier[] => (r.skip(), r.list(identifier));
  const parameters = r.at("formal_part") ? formalPart(r) : r.read(names);
  r.skip();
  r.accept("reverse");
  return { procedural: { parameters, call: expression(r) } };
}

function block(r: Reader, at: Span): Statement {
  const name = statementName(r);
  const declared = r.accept("declare") ? declarations(r, "body") : [];
  r.skip();
  const handled = handledStatements(r);
  return { kind: "block", ...at, name, declarations: declared, ...handled, endName: statementEnding(r, "block", name) };
}

function parallelBlock(r: Reader, at: Span): Statement {
  r.skip();
  r.skip();
  return { kind: "parallelBlock", ...at, arms: r.list(statements, "and") };
}

export function handledStatements(r: Reader): HandledStatements {
  return { statements: statements(r), handlers: r.at("exception_handlers") ? r.read(handlers) : [] };
}

function handlers(r: Reader): Handler[] {
  r.skip();
  pragmas(r);
  return r.readAll("exception_handler", handler);
}

function handler(r: Reader, at: Span): Handler {
  r.skip();
  const occurrence = r.following === ":" ? statementName(r) : undefined;
  const handled = choices(r);
  r.skip();
  return { kind: "handler", ...at, occurrence, choices: handled, statements: statements(r) };
}

/** Reads the word that opens a statement, and the expression after it, if there is one. */
function operand(r: Reader): Expression | undefined {
  r.skip();
  return r.at(";") || r.at("when") ? undefined : expression(r);
}

/** GNAT's `goto`, `return` or `raise` with a `when` is read as the if statement that it stands for. */
function conditional(r: Reader, transfer: Statement): Statement {
  if (!r.at("when")) return transfer;
  const statements = [{ ...transfer, end: r.lastEnd }];
  r.noteExtension(r.take(), `"${transfer.kind} ... when"`, "Write an if statement.");
  const { source, start, end } = transfer;
  return { kind: "if", source, start, end, branches: [{ condition: expression(r), statements }] };
}

function exit(r: Reader, { source, start, end }: Span): Statement {
  return { kind: "exit", source, start, end, loop: operand(r), condition: expressionAfter(r, "when") };
}

function returnStatement(r: Reader, { source, start, end }: Span): Statement {
  return conditional(r, { kind: "return", source, start, end, value: operand(r) });
}

function extendedReturn(r: Reader, at: Span): Statement {
  r.skip();
  const { start } = r;
  const object = { ...objectAfterNames(r, at, [identifier(r)]), ...r.since(start) };
  const handled = r.accept("do") ? handledStatements(r) : { statements: [], handlers: [] };
  return { kind: "extendedReturn", ...at, object, ...handled };
}

function raise(r: Reader, { source, start, end }: Span): Statement {
  return conditional(r, {
    kind: "raise",
    source,
    start,
    end,
    exception: operand(r),
    message: expressionAfter(r, "with"),
  });
}

function requeue(r: Reader, at: Span): Statement {
  return { kind: "requeue", ...at, name: operand(r)!, withAbort: r.at("with") };
}

function delay(r: Reader, at: Span): Statement {
  r.skip();
  return { kind: "delay", ...at, until: r.accept("until"), time: expression(r) };
}

function abort(r: Reader, at: Span): Statement {
  r.skip();
  return { kind: "abort", ...at, tasks: r.list(expression) };
}
