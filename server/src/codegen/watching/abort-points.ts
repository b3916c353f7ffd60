// An abort may take effect between any two assignments, not only at a completion point (RM 9.8(5, 15)). So a build for
// exploring lets it land before each assignment whose variable outlives the aborted construct, and before each
// controlled object.
import type { Callee, Expression, Partition, Statement, Type } from "../../semantics/model";
import { concurrentShapeOf, fullName } from "../../semantics/queries";
import { hasControlledParts } from "../composites/lifetimes";
import type { Compilation } from "../core/compilation";
import type { Context } from "../core/context";
import type { Statements } from "../core/text";
import { exposureOf, meaningOf, watchesAll } from "./privacy";
import { UserCodeWalker } from "./user-code";

class Aborts {
  /** The shapes of the task types that abort statements name. */
  readonly victims = new Set<object>();
  /** Whether a task is aborted whose type cannot be told. */
  anyVictim = false;
  /** The assignments in the text of an abortable part. */
  readonly enclosed = new Set<Statement>();
  hasSelect = false;
}

const aborts = (): Aborts => new Aborts();

class AbortFinder extends UserCodeWalker {
  private depth = 0;

  constructor(private readonly found: Aborts) {
    super();
  }

  override statement(statement: Statement): void {
    const { found } = this;
    if (statement.kind === "abort") for (const { type } of statement.tasks) this.noteVictim(type);
    if (statement.kind === "assignment" && this.depth > 0) found.enclosed.add(statement);
    const levels = statement.kind === "asynchronousSelect" ? 1 : 0;
    found.hasSelect ||= levels > 0;
    this.depth += levels;
    super.statement(statement);
    this.depth -= levels;
  }

  override callee(callee: Callee): void {
    this.found.anyVictim ||= callee.kind === "subprogram" && /\.abort_task$/i.test(fullName(callee.subprogram));
    super.callee(callee);
  }

  private noteVictim(type: Type): void {
    const shape = concurrentShapeOf(type);
    if (shape) this.found.victims.add(shape.unit);
    else this.found.anyVictim = true;
  }
}

export function surveyAborts(program: Compilation, partition: Partition): void {
  new AbortFinder(program.table(aborts)).partition(partition);
}

/** Whether an abort statement or Abort_Task may name a task of this type. */
export function mayBeVictim(program: Compilation, type: Type): boolean {
  const { victims, anyVictim } = program.table(aborts);
  return anyVictim || victims.has(concurrentShapeOf(type)!.unit);
}

function abortPoint(cx: Context, matters: () => boolean): Statements {
  const point = `${cx.blocking(`k.abortPoint(${cx.site()})`)};\n`;
  return cx.program.later(() => (matters() ? point : ""));
}

function hasAbortPoints({ program, predefined }: Context): boolean {
  if (!watchesAll(program) || predefined) return false;
  const { victims, anyVictim, hasSelect } = program.table(aborts);
  return victims.size > 0 || anyVictim || hasSelect;
}

export function beforeAssignment(cx: Context, assignment: Statement, target: Expression): Statements {
  if (!hasAbortPoints(cx)) return "";
  // A variable that only this body names goes with it, unless just a part of the body is aborted.
  const isEnclosed = cx.program.table(aborts).enclosed.has(assignment);
  const outlives = isEnclosed ? () => true : exposureOf(cx, meaningOf(cx, target));
  return outlives ? abortPoint(cx, outlives) : "";
}

/** Whether a controlled object has come into being decides whether it is finalized. */
export function beforeObject(cx: Context, type: Type): Statements {
  return hasAbortPoints(cx) && hasControlledParts(cx, type) ? abortPoint(cx, () => true) : "";
}
