// What a condition such as `N < 2` says of a constant in the branches that it chooses between, which spares checks.
import { Walker } from "../../semantics/calls/walk";
import type { Expression, ObjectEntity } from "../../semantics/model";
import { isDiscrete } from "../../semantics/queries";
import { clamped, type Interval, intervalOf, narrowInterval } from "./numbers";

interface Branch {
  readonly condition: Expression;
  readonly result: Expression;
}

const NEGATIONS: Partial<Record<string, string>> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "/=", "/=": "=" };

class Narrower extends Walker {
  constructor(
    private readonly constant: ObjectEntity,
    private readonly limits: Interval,
  ) {
    super();
  }

  override expression(expression: Expression): void {
    if (expression.kind === "object" && expression.object === this.constant) narrowInterval(expression, this.limits);
    // A default or a saved value is shared with other places, where the condition need not hold.
    else if (expression.kind === "call")
      for (const { value } of expression.arguments.filter(({ defaulted }) => !defaulted)) this.expression(value);
    else if (["operator", "index", "conversion", "qualified", "if"].includes(expression.kind))
      super.expression(expression);
  }
}

function limitsOf(operator: string | undefined, bound: bigint, { low, high }: Interval): Interval | undefined {
  if (operator === "<" || operator === "<=") return { low, high: operator === "<" ? bound - 1n : bound };
  if (operator === ">" || operator === ">=") return { low: operator === ">" ? bound + 1n : bound, high };
  return operator === "/=" && bound === low ? { low: low + 1n, high } : undefined;
}

function assume(condition: Expression, holds: boolean, within: readonly Expression[]): void {
  if (condition.kind !== "operator" || condition.operands.length !== 2) return;
  const [name, { value: bound }] = condition.operands;
  if (name.kind !== "object" || typeof bound !== "bigint" || !isDiscrete(name.type)) return;
  const { constant, renames, aliased, role } = name.object;
  if (!constant || renames || aliased || role !== "parameter") return;
  const limits = limitsOf(holds ? condition.operator : NEGATIONS[condition.operator], bound, intervalOf(name));
  const { low, high } = limits ? clamped(intervalOf(name), limits) : { low: 1n, high: 0n };
  if (low <= high) for (const each of within) new Narrower(name.object, { low, high }).expression(each);
}

export function narrowBranches(branches: readonly Branch[], otherwise: Expression): void {
  branches.forEach(({ condition, result }, at) => {
    assume(condition, true, [result]);
    assume(condition, false, [...branches.slice(at + 1).map((later) => later.result), otherwise]);
  });
}
