/** A call on an entry for which its task has no accept statement. */
import { renamedCalleeOf, Walker } from "../../semantics/calls";
import type { Call, ConcurrentBody, Declaration, Expression, Statement, Subprogram, Type } from "../../semantics/model";
import { contains } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { describeType, headOf, shortName } from "../wording";

/** The calls that a select may give up. */
const cancellable = new WeakSet<Statement | Call>();

export const unacceptedEntries: Rule = {
  statement(statement, place) {
    if (statement.kind === "timedCall") cancellable.add(statement.call);
    if (statement.kind === "asynchronousSelect") cancellable.add(statement.trigger);
    if (statement.kind !== "call" && statement.kind !== "requeue") return;
    if (statement.callee.kind !== "subprogram" || cancellable.has(statement)) return;
    const called = renamedCalleeOf(statement.callee).subprogram;
    const entry = called.implementedBy ?? called;
    const type = entry.concurrentType;
    const body = type && taskBodyOf(type, place);
    if (!body || mayAccept(body, entry)) return;
    place.report("entry-never-accepted", headOf(statement.at), `entry ${shortName(entry)} is never accepted`, {
      notes: [
        `The caller waits until ${describeType(type)} ends, then gets Tasking_Error. Add "accept ${entry.name}" to its body.`,
      ],
      related: [{ at: body.syntax.name, message: "this body has no accept statement for it" }],
    });
  },
};

function taskBodyOf({ shape, at }: Type, { workspace }: Place): ConcurrentBody | undefined {
  if (shape.kind !== "task" || at.source.predefined) return undefined;
  if (!shape.body) {
    const unit = workspace.analyze(at.source.path).units.find(({ syntax }) => contains(syntax, at));
    if (unit?.part === "declaration") workspace.bodyOf(unit);
  }
  return shape.body;
}

const acceptedByBody = new WeakMap<ConcurrentBody, AcceptCollector>();

function mayAccept(body: ConcurrentBody, entry: Subprogram): boolean {
  let collector = acceptedByBody.get(body);
  if (!collector) {
    acceptedByBody.set(body, (collector = new AcceptCollector()));
    collector.block(body);
  }
  return collector.isUnsure || collector.accepted.has(entry);
}

class AcceptCollector extends Walker {
  readonly accepted = new Set<Subprogram>();
  /** Something in the body could not be read or resolved. */
  isUnsure = false;

  override declaration(declaration: Declaration): void {
    // A misplaced accept statement has its own error.
    if (declaration.kind === "subprogramBody" || declaration.kind === "packageBody") super.declaration(declaration);
  }

  override statement(statement: Statement): void {
    if (statement.kind === "accept" && statement.entry) this.accepted.add(statement.entry);
    else if (statement.kind === "accept" || statement.kind === "unknown") this.isUnsure = true;
    super.statement(statement);
  }

  override expression(_expression: Expression): void {}
}
