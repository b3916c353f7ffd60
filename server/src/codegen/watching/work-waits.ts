// Tells the call with which an endless loop waits for work from one that waits for a lock, for room or for an answer.
import { Walker } from "../../semantics/calls";
import type { Block, Call, Statement, StatementOf, Subprogram } from "../../semantics/model";
import { componentsOf, isProtected, shapeOf } from "../../semantics/queries";
import { type Span, textOf } from "../../syntax/source";
import { variableOf } from "./mentions";

export function bodyOf({ implementation }: Subprogram): (Block & { at: Span }) | undefined {
  return implementation.kind === "body" ? implementation.body : undefined;
}

function calledBy({ callee }: Call): Subprogram | undefined {
  return callee.kind === "subprogram" ? callee.subprogram : undefined;
}

function ownBodyOf(call: Call): Block | undefined {
  const called = calledBy(call);
  return called && !called.at.source.predefined ? bodyOf(called) : undefined;
}

function isWait(statement: Statement): statement is StatementOf<"call"> {
  const called = statement.kind === "call" ? calledBy(statement) : undefined;
  return called !== undefined && (called.form === "entry" || /^(suspend_until_true|dequeue)/i.test(called.name));
}

/** What is called and assigned in some statements. */
class Contents extends Walker {
  readonly calls: Call[] = [];
  readonly assignments: StatementOf<"assignment">[] = [];

  constructor(statements: readonly Statement[] | undefined) {
    super();
    this.statements(statements);
  }

  override statement(statement: Statement): void {
    if (statement.kind === "assignment") this.assignments.push(statement);
    super.statement(statement);
  }

  override call(call: Call): void {
    this.calls.push(call);
    super.call(call);
  }
}

/** The protected object or the suspension object of a call, as it is written. */
function subjectOf({ callee, arguments: [first] }: Call): string | undefined {
  const subject = callee.kind === "subprogram" ? (callee.target ?? first?.value) : undefined;
  return subject && textOf(subject.at).toLowerCase();
}

/** The assignments that a call of a protected operation makes to the components of its object. */
function storesOf(call: Call): StatementOf<"assignment">[] {
  const type = calledBy(call)?.concurrentType;
  if (!type || !isProtected(type)) return [];
  const names = componentsOf(type).map(({ name }) => name);
  const { assignments } = new Contents(ownBodyOf(call)?.statements);
  return assignments.filter(({ target }) => names.includes(variableOf(target)));
}

function isSetTrue(call: Call): boolean {
  const called = calledBy(call);
  return called !== undefined && called.at.source.predefined && called.name === "Set_True";
}

/** It may open a barrier, or resume a task. */
function signals(call: Call): boolean {
  if (storesOf(call).length === 0) return isSetTrue(call);
  const shape = shapeOf(calledBy(call)!.concurrentType!);
  return shape.kind === "protected" && shape.operations.some(({ form }) => form === "entry");
}

/** The loop gives back what `wait` takes. */
function isLock(wait: Call, calls: readonly Call[]): boolean {
  const taken = storesOf(wait).map(({ target }) => variableOf(target));
  const undoes = (call: Call): boolean =>
    isSetTrue(call) || storesOf(call).some(({ target }) => taken.includes(variableOf(target)));
  return calls.some((call) => calledBy(call) !== calledBy(wait) && subjectOf(call) === subjectOf(wait) && undoes(call));
}

function handsOver(wait: Call): boolean {
  return storesOf(wait).some(({ value }) => value.kind === "object" && value.object.role === "parameter");
}

function isForWork(wait: StatementOf<"call">, around: readonly Statement[]): boolean {
  const { parameters, form, name } = calledBy(wait)!;
  const receives = form === "entry" ? parameters.some(({ mode = "in" }) => mode !== "in") : /^dequeue/i.test(name);
  if (receives) return true;
  const { calls } = new Contents(around);
  const asks = calls.slice(0, calls.indexOf(wait)).some(signals);
  return !asks && !/^enqueue$/i.test(name) && !handsOver(wait) && !isLock(wait, calls);
}

/** The first call in the statements of an endless loop that may wait, if it waits for the next piece of work. */
export function workWaitIn(statements: readonly Statement[], around = statements): Statement | undefined {
  for (const statement of statements) {
    if (statement.kind === "block") return workWaitIn(statement.statements, around);
    if (statement.kind === "timedCall") return undefined;
    if (statement.kind !== "call") continue;
    const wrapped = ownBodyOf(statement)?.statements ?? [];
    const [wait, context] = isWait(statement) ? [statement, around] : [wrapped.find(isWait), wrapped];
    if (wait) return isForWork(wait, context) ? wait : undefined;
  }
  return undefined;
}
