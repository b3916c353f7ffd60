// Looks over the user's program before a build for an `r1-` token: which variables only one task can name, and where a
// composite object is used as a whole.
import type { Call, Declaration, Expression, ObjectEntity, Partition, Statement } from "../../semantics/model";
import { fullName, isElementary, isLimited } from "../../semantics/queries";
import type { Compilation } from "../core/compilation";
import { UserCodeWalker } from "./user-code";

export interface VariableSurvey {
  /** The local variables that are named only by the body that declares them. */
  readonly confined: Set<ObjectEntity>;
  /** The composite names whose every component is read, or handed to the library to be written. */
  readonly wholeUses: Map<Expression, "read" | "write">;
}

export const variableSurvey = (): VariableSurvey => ({ confined: new Set(), wholeUses: new Map() });

export function surveyVariables(program: Compilation, partition: Partition): void {
  new Surveyor(program.table(variableSurvey)).partition(partition);
}

class Surveyor extends UserCodeWalker {
  /** The body whose statements are being walked. Defaults, aspects and the like can run anywhere, and have none. */
  private body: Declaration | undefined;
  private readonly declaredIn = new Map<ObjectEntity, Declaration>();

  constructor(private readonly survey: VariableSurvey) {
    super();
  }

  protected override runnable(declaration: Declaration): void {
    const { body } = this;
    if (declaration.kind === "subprogramBody" || declaration.kind === "concurrentBody") this.body = declaration;
    else if (declaration.kind !== "object" || declaration.object.renames) this.body = undefined;
    super.runnable(declaration);
    this.body = body;
  }

  override object(object: ObjectEntity): void {
    if (this.body && object.role === "declared" && !object.renames && !object.aliased) {
      this.declaredIn.set(object, this.body);
      this.survey.confined.add(object);
    }
    this.useWhole(object.initial, "read");
    super.object(object);
  }

  override statement(statement: Statement): void {
    if (statement.kind === "assignment" || statement.kind === "return") this.useWhole(statement.value, "read");
    super.statement(statement);
  }

  override expression(expression: Expression): void {
    if (expression.kind === "object" && this.declaredIn.get(expression.object) !== this.body) {
      this.survey.confined.delete(expression.object);
    }
    for (const operand of copiedBy(expression)) this.useWhole(operand, "read");
    super.expression(expression);
  }

  /** The library has no hooks of its own, but for the containers, whose elements are separate variables. */
  override call(call: Call): void {
    const { callee } = call;
    if (callee.kind === "subprogram" && callee.subprogram.at.source.predefined) {
      call.arguments.forEach(({ value }, at) => {
        const isContainer = value.type.at.source.predefined && /^ada\.containers\./i.test(fullName(value.type));
        const mode = callee.subprogram.parameters[at]?.mode ?? "in";
        if (!isContainer) this.useWhole(value, mode === "in" ? "read" : "write");
      });
    }
    super.call(call);
  }

  private useWhole(expression: Expression | undefined, use: "read" | "write"): void {
    if (!expression || isElementary(expression.type) || isLimited(expression.type)) return;
    if (expression.kind === "conversion" || expression.kind === "qualified") this.useWhole(expression.operand, use);
    else this.survey.wholeUses.set(expression, use);
  }
}

function copiedBy(expression: Expression): readonly (Expression | undefined)[] {
  switch (expression.kind) {
    case "operator":
      return expression.operands;
    case "allocator":
      return [expression.initial];
    case "record":
      return expression.components.map(({ value }) => value);
    case "array":
      return [...expression.positional, ...expression.named.map(({ value }) => value)];
    case "delta":
      return [expression.base];
    default:
      return [];
  }
}
