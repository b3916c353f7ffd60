// Tells the call with which an endless loop waits for work from one that waits for a lock, for room or for an answer.
import { Walker } from "../../semantics/calls";
import type { Block, Call, Expression, ObjectEntity, Statement, StatementOf, Subprogram } from "../../semantics/model";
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

/** What is called and assigned in some statements, and in the plain subprograms that they call. */
class Contents extends Walker {
  /** Each with its protected object or suspension object, as the outermost caller writes it. */
  readonly calls = new Map<Call, string | undefined>();
  private readonly entered = new Set<Block>();
  private readonly actuals = new Map<ObjectEntity, string>();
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
    const { callee, arguments: operands } = call;
    const subject = callee.kind === "subprogram" ? (callee.target ?? operands[0]?.value) : undefined;
    if (!this.calls.has(call)) this.calls.set(call, subject && this.wordsFor(subject));
    super.call(call);
    const [called, body] = [calledBy(call), ownBodyOf(call)];
    if (!called || !body || called.concurrentType || this.entered.has(body)) return;
    this.entered.add(body);
    called.parameters.forEach((formal, at) => this.actuals.set(formal, this.wordsFor(operands[at].value)));
    this.statements(body.statements);
  }

  private wordsFor(name: Expression): string {
    return (name.kind === "object" && this.actuals.get(name.object)) || textOf(name.at).toLowerCase();
  }
}

/** The assignments that a call of a protected operation makes to the components of its object. */
function storesOf(call: Call): StatementOf<"assignment">[] {
  const type = calledBy(call)?.concurrentType;
  if (!type || !isProtected(type)) return [];
  const names = componentsOf(type).map(({ name }) => name);
  const { assignments } = new Contents(ownBodyOf(call)?.statements);
  return assignments.filter(({ target }) => names.includes(variableOf(target)));
}

function isOfLibrary(call: Call, name: string): boolean {
  const called = calledBy(call);
  return called !== undefined && called.at.source.predefined && called.name === name;
}

/** It may open a barrier, resume a task, or set an alarm. */
function signals(call: Call): boolean {
  if (storesOf(call).length === 0) return isOfLibrary(call, "Set_True") || isOfLibrary(call, "Set_Handler");
  const shape = shapeOf(calledBy(call)!.concurrentType!);
  return shape.kind === "protected" && shape.operations.some(({ form }) => form === "entry");
}

/** The loop gives back what `wait` takes. */
function isLock(wait: Call, calls: Contents["calls"]): boolean {
  const taken = storesOf(wait).map(({ target }) => variableOf(target));
  const undoes = (call: Call): boolean =>
    isOfLibrary(call, "Set_True") || storesOf(call).some(({ target }) => taken.includes(variableOf(target)));
  return [...calls].some(
    ([call, subject]) => calledBy(call) !== calledBy(wait) && subject === calls.get(wait) && undoes(call),
  );
}

function handsOver(wait: Call): boolean {
  return storesOf(wait).some(({ value }) => value.kind === "object" && value.object.role === "parameter");
}

function isForWork(wait: StatementOf<"call">, around: readonly Statement[]): boolean {
  const { parameters, form, name } = calledBy(wait)!;
  const receives = form === "entry" ? parameters.some(({ mode = "in" }) => mode !== "in") : /^dequeue/i.test(name);
  if (receives) return true;
  const { calls } = new Contents(around);
  const inOrder = [...calls.keys()];
  const asks = inOrder.slice(0, inOrder.indexOf(wait)).some(signals);
  return !asks && !/^enqueue$/i.test(name) && !handsOver(wait) && !isLock(wait, calls);
}

/** The first call in the statements of an endless loop that may wait, if it waits for the next piece of work. */
export function workWaitIn(statements: readonly Statement[], around = statements): Statement | undefined {
  for (const statement of statements) {
    if (statement.kind === "block") return workWaitIn(statement.statements, around);
    if (statement.kind === "timedCall") return undefined;
    if (statement.kind !== "call") continue;
    const wait = isWait(statement) ? statement : ownBodyOf(statement)?.statements.find(isWait);
    if (wait) return isForWork(wait, around) ? wait : undefined;
  }
  return undefined;
}
