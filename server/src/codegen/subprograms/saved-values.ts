// X'Old and X'Loop_Entry: values that are saved on entry, for an assertion to use later (RM 6.1.1(26)).
import { Walker } from "../../semantics/calls/walk";
import type { Expression } from "../../semantics/model";
import type { Context } from "../core/context";
import { declaredHome } from "../composites/lifetimes";
import { asMaster } from "../core/masters";
import { type Code, isSimple } from "../core/text";
import type { Attribute } from "../expressions/attributes";
import { freshValue } from "../expressions/creation";

class SavedValueFinder extends Walker {
  /** Each reference, and whether the assertion may not get to evaluate it. */
  readonly found: [Attribute, boolean][] = [];
  private conditionDepth = 0;

  constructor(private readonly attribute: string) {
    super();
  }

  override expression(expression: Expression): void {
    const { kind } = expression;
    const conditional = Number(kind === "shortCircuit" || kind === "if" || kind === "case");
    this.conditionDepth += conditional;
    if (kind === "attribute" && expression.name === this.attribute)
      this.found.push([expression, this.conditionDepth > 0]);
    else super.expression(expression);
    this.conditionDepth -= conditional;
  }
}

/** Appends the saving of the values to `entry`, and gives the context in which the assertion finds them. */
export function withSavedValues(cx: Context, assertion: Expression, attribute: string, entry: Code[]): Context {
  const finder = new SavedValueFinder(attribute);
  finder.expression(assertion);
  const saved = finder.found.flatMap(([reference, conditional]) => {
    if (reference.prefix.kind !== "value") return [];
    const { expression } = reference.prefix;
    const type = expression.type.classWide ?? expression.type;
    const copy = asMaster(cx, (inner) => freshValue(inner, expression, type, declaredHome(cx, type, attribute)));
    // RM 6.1.1(26): what the assertion will not evaluate must not fail on entry either.
    const attempt =
      conditional && !isSimple(copy)
        ? cx.enclosed(`try { return ${copy}; } catch (e) { return new Failure(handled(e)); }\n`)
        : copy;
    const name = cx.snapshot(attempt, entry);
    return [[reference, attempt === copy ? name : `unlessFailed(${name})`] as const];
  });
  return saved.length > 0 ? cx.binding(...saved) : cx;
}
