/** Code that never ends, and loops that an abort cannot end. */
import { expressionsIn, renamedCalleeOf, Walker } from "../calls";
import type {
  Block,
  Call,
  Declaration,
  Expression,
  ObjectEntity,
  Statement,
  StatementOf,
  SubprogramBody,
} from "../model";
import { isDiscrete, isInteger, isScalar, staticDiscreteBoundsOf } from "../queries";
import type { Conducts, Deed, Link } from "./conduct";
import type { Reach } from "./reach";
import { StatementWalker, statementsIn, waysOutOf } from "./summaries";

type Loop = StatementOf<"loop">;

export function isEndless(loop: Loop): boolean {
  const { iteration, condition } = loop;
  return !iteration && (!condition || condition.value === 1n) && waysOutOf(loop).length === 0;
}

function bodyCalledBy({ callee, dispatching }: Call, reach: Reach): SubprogramBody | undefined {
  const named = callee.kind === "subprogram" && !dispatching ? renamedCalleeOf(callee).subprogram : undefined;
  return named && !named.concurrentType ? reach.resolve(named).body : undefined;
}

/** The way to a loop that the code always comes to and never leaves, unless by an exception that it does not expect. */
export function endlessnessOf(
  { statements, handlers }: Block,
  reach: Reach,
  seen = new Set<Block>(),
): Link[] | undefined {
  if (handlers.some(({ exceptions }) => exceptions !== "others")) return undefined;
  for (const statement of statements) {
    const { at } = statement;
    const inside = statementsIn([statement]);
    const offersToEnd = inside.some(
      (each) => each.kind === "selectiveAccept" && each.alternatives.some(({ head }) => head.kind === "terminate"),
    );
    if (offersToEnd) return undefined;
    if (statement.kind === "loop" && isEndless(statement)) return [{ at, action: "loops with no way out" }];
    const body = statement.kind === "call" ? bodyCalledBy(statement, reach) : undefined;
    const inner = statement.kind === "block" ? statement : body;
    const chain =
      inner && !seen.has(inner) && seen.size < 100 ? endlessnessOf(inner, reach, seen.add(inner)) : undefined;
    if (chain) return body ? [{ at, callee: body.subprogram }, ...chain] : chain;
    if (
      inside.some(
        ({ kind }) =>
          ["return", "extendedReturn", "goto", "exit", "unknown"].includes(kind) && statement.kind !== "loop",
      )
    )
      return undefined;
    if (
      statement.kind === "loop" &&
      waysOutOf(statement).some((each) => each.kind !== "exit" || each.loop !== statement.region)
    )
      return undefined;
  }
  return undefined;
}

/** RM 9.8(15-19), and what else makes GNAT look for an abort: the end of any stretch in which it defers abort. */
const COMPLETION_POINTS: readonly Deed[] = ["delay", "io", "rendezvous", "synchronizes", "finalizes", "unseen"];

/** Whether the variable is written before the abort, which may be what ends a loop that tests it. */
type IsSignal = (flag: ObjectEntity) => boolean;

/** The way to a loop that may run for ever with no abort completion point. */
export function spinIn(
  statements: readonly Statement[],
  conducts: Conducts,
  isSignal: IsSignal = () => false,
): Link[] | undefined {
  const finder = new SpinFinder(conducts, isSignal);
  finder.statements(statements);
  return finder.found;
}

class SpinFinder extends Walker {
  found: Link[] | undefined;
  private readonly calls: Link[] = [];
  private readonly seen = new Set<SubprogramBody>();
  /** Inside a loop that has a completion point, one that can end at all only makes the abort late. */
  private isInsideLoop = false;

  constructor(
    private readonly conducts: Conducts,
    private readonly isSignal: IsSignal,
  ) {
    super();
  }

  override declaration(declaration: Declaration): void {
    if (declaration.kind === "object") super.declaration(declaration);
  }

  override statement(statement: Statement): void {
    if (this.found) return;
    if (statement.kind !== "loop") return super.statement(statement);
    const { deeds } = this.conducts.ofStatements([statement]);
    const hasPoint = COMPLETION_POINTS.some((deed) => deeds.has(deed));
    if (!hasPoint && (this.isInsideLoop ? isEndless(statement) : !looksFinite(statement, this.isSignal))) {
      this.found = [...this.calls, { at: statement.at, action: "loops with no abort completion point" }];
      return;
    }
    const { isInsideLoop } = this;
    this.isInsideLoop = true;
    super.statement(statement);
    this.isInsideLoop = isInsideLoop;
  }

  override call(call: Call): void {
    super.call(call);
    const body = this.found || this.calls.length > 8 ? undefined : bodyCalledBy(call, this.conducts.reach);
    if (!body || this.seen.has(body)) return;
    this.seen.add(body);
    this.calls.push({ at: call.at, callee: body.subprogram });
    this.block(body);
    this.calls.pop();
  }
}

/** More rounds than a processor makes in a minute. */
const ENDLESS_COUNT = 10n ** 11n;

/** It counts, narrows a range or walks along a list towards the condition that ends it, or is told to stop. */
function looksFinite(loop: Loop, isSignal: IsSignal): boolean {
  const { iteration, condition } = loop;
  if (iteration) {
    const bounds = iteration.kind === "range" ? staticDiscreteBoundsOf(iteration.range) : undefined;
    return !bounds || bounds.high - bounds.low < ENDLESS_COUNT || waysOutOf(loop).length > 0;
  }
  if (isEndless(loop)) return false;
  const progress = new ProgressFinder();
  progress.statements(loop.statements);
  const tests = [...(condition ? [condition] : []), ...(waysOutOf(loop).length > 0 ? progress.conditions : [])];
  return tests
    .flatMap(expressionsIn)
    .some((part) =>
      part.kind === "object" ? (progress.steps.get(part.object) ?? isSignal(part.object)) : narrows(part),
    );
}

function narrows(test: Expression): boolean {
  const isOrder = test.kind === "operator" && /^[<>]/.test(test.operator);
  return isOrder && test.operands.every(({ type, value }) => isDiscrete(type) && value === undefined);
}

class ProgressFinder extends StatementWalker {
  readonly conditions: Expression[] = [];
  /** Whether each assignment to the variable is a step. */
  readonly steps = new Map<ObjectEntity, boolean>();

  override statement(statement: Statement): void {
    if (statement.kind === "exit" && statement.condition) this.conditions.push(statement.condition);
    if (statement.kind === "if") this.conditions.push(...statement.branches.map(({ condition }) => condition));
    if (statement.kind === "assignment" && statement.target.kind === "object") {
      const { object } = statement.target;
      this.steps.set(object, this.steps.get(object) !== false && isStep(statement.value));
    }
    super.statement(statement);
  }
}

function isStep(value: Expression): boolean {
  if (!isScalar(value.type) || value.kind === "attribute") return true;
  if (value.kind !== "operator" || !isInteger(value.type)) return false;
  const isSum =
    (value.operator === "+" || value.operator === "-") && value.operands.every(({ kind }) => kind !== "operator");
  return isSum || ["/", "mod", "rem"].includes(value.operator);
}
