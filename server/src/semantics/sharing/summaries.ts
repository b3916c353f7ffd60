/** What the text of one body or loop says by itself. A body is analysed anew when it changes, so these last with it. */
import { Walker, wholeObjectOf } from "../calls";
import type {
  Block,
  Call,
  Declaration,
  Expression,
  Instance,
  ObjectEntity,
  Statement,
  StatementOf,
  SubprogramBody,
} from "../model";
import { hasTasks, isElementary } from "../queries";

function remembered<Key extends object, Result>(summarize: (key: Key) => Result): (key: Key) => Result {
  const summaries = new WeakMap<Key, Result>();
  return (key) => {
    if (!summaries.has(key)) summaries.set(key, summarize(key));
    return summaries.get(key) as Result;
  };
}

/** `once` and `onePlace` are by one assignment statement: the first runs at most once, the second may run again. */
export type Changes = "once" | "onePlace" | "many";

/** The objects that the block, or a body inside it, may change after their declaration. */
export const changedIn = remembered((block: Block): ReadonlyMap<ObjectEntity, Changes> => {
  const finder = new ChangeFinder();
  finder.block(block);
  return finder.changed;
});

class ChangeFinder extends Walker {
  readonly changed = new Map<ObjectEntity, Changes>();
  private mayRepeat = false;

  override declaration(declaration: Declaration): void {
    const { mayRepeat } = this;
    this.mayRepeat = true;
    super.declaration(declaration);
    this.mayRepeat = mayRepeat;
  }

  override statement(statement: Statement): void {
    const { kind } = statement;
    if (statement.kind === "assignment") this.note(statement.target, this.mayRepeat ? "onePlace" : "once");
    if (statement.kind === "unknown") for (const part of statement.parts) this.note(part);
    const mayRepeat = this.mayRepeat || kind === "label";
    this.mayRepeat = mayRepeat || kind === "loop";
    super.statement(statement);
    this.mayRepeat = mayRepeat;
  }

  override expression(expression: Expression): void {
    if (expression.kind === "unknown") for (const part of expression.parts) this.note(part);
    if (expression.kind === "attribute" && expression.prefix.kind === "value" && /access|address/.test(expression.name))
      this.note(expression.prefix.expression);
    super.expression(expression);
  }

  override call(call: Call): void {
    const { callee } = call;
    const profile = callee.kind === "subprogram" ? callee.subprogram : "profile" in callee ? callee.profile : undefined;
    call.arguments.forEach(({ value }, index) => profile?.parameters[index]?.mode !== "in" && this.note(value));
    super.call(call);
  }

  override expansion({ actuals }: Instance): void {
    for (const actual of actuals)
      if (actual.kind === "object" && actual.object.renames) this.note(actual.object.renames);
  }

  private note(name: Expression, how: Changes = "many"): void {
    const whole = wholeObjectOf(name);
    if (whole.kind === "object") this.changed.set(whole.object, this.changed.has(whole.object) ? "many" : how);
  }
}

/** Walks statements, but not expressions or the bodies declared among them. */
export class StatementWalker extends Walker {
  override declaration(_declaration: Declaration): void {}

  override expression(_expression: Expression): void {}
}

/** The statements and all that are nested in them, but not those of the bodies declared there. */
export function statementsIn(statements: readonly Statement[]): Statement[] {
  const collector = new StatementCollector();
  collector.statements(statements);
  return collector.found;
}

class StatementCollector extends StatementWalker {
  readonly found: Statement[] = [];

  override statement(statement: Statement): void {
    this.found.push(statement);
    super.statement(statement);
  }
}

/** The statements inside the loop that leave it. */
export const waysOutOf = remembered((loop: StatementOf<"loop">): readonly Statement[] => {
  const finder = new WayOutFinder();
  finder.statements(loop.statements);
  return finder.jumps.filter(
    (jump) => !finder.targets.has(jump.kind === "exit" ? jump.loop : "label" in jump && jump.label),
  );
});

class WayOutFinder extends StatementWalker {
  readonly jumps: Statement[] = [];
  readonly targets = new Set<unknown>();

  override statement(statement: Statement): void {
    if (statement.kind === "loop") this.targets.add(statement.region);
    if (statement.kind === "label") this.targets.add(statement.label);
    const isNever = statement.kind === "exit" && statement.condition?.value === 0n;
    if (["exit", "goto", "return", "extendedReturn", "unknown"].includes(statement.kind) && !isNever)
      this.jumps.push(statement);
    const { length } = this.jumps;
    super.statement(statement);
    // A return statement there only ends the rendezvous (RM 6.5(4)).
    if (statement.kind === "accept") this.jumps.length = length;
  }
}

export interface Contents {
  /** The subprograms, outermost first, that create a task or hold a body that does. */
  readonly creators: ReadonlySet<SubprogramBody>;
  readonly taskBodies: readonly Extract<Declaration, { kind: "concurrentBody" }>[];
  /** It creates a task, or has a protected procedure that may be a handler. */
  readonly isConcurrent: boolean;
}

export const contentsOf = remembered((declaration: Declaration): Contents => {
  const finder = new ContentsFinder();
  if (declaration.kind === "packageBody") finder.package(declaration.package);
  finder.declaration(declaration);
  return finder;
});

class ContentsFinder extends Walker implements Contents {
  readonly creators = new Set<SubprogramBody>();
  readonly taskBodies: Extract<Declaration, { kind: "concurrentBody" }>[] = [];
  isConcurrent = false;
  private readonly enclosing: SubprogramBody[] = [];

  override declaration(declaration: Declaration): void {
    if (declaration.kind === "concurrentBody" && declaration.type.shape.kind === "task") {
      this.taskBodies.push(declaration);
      this.isConcurrent = true;
    }
    if (declaration.kind !== "subprogramBody") return super.declaration(declaration);
    this.isConcurrent ||= declaration.subprogram.aspects.has("attach_handler");
    this.enclosing.push(declaration);
    super.declaration(declaration);
    this.enclosing.pop();
  }

  override object(object: ObjectEntity): void {
    const { type } = object.subtype;
    if (!object.renames && !isElementary(type) && hasTasks(type)) this.creates();
    super.object(object);
  }

  override expression(expression: Expression): void {
    if (expression.kind === "allocator" && hasTasks(expression.subtype.type)) this.creates();
    if (expression.kind === "attribute" && expression.name === "access" && expression.prefix.kind === "callee") {
      const { callee } = expression.prefix;
      if (callee.kind === "subprogram" && callee.subprogram.concurrentType) this.creates();
    }
    super.expression(expression);
  }

  private creates(): void {
    this.isConcurrent = true;
    for (const body of this.enclosing) this.creators.add(body);
  }
}
