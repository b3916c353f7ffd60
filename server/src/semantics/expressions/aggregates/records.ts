/** Record and extension aggregates (RM 4.3.1, 4.3.2). */
import type * as ast from "../../../syntax/ast";
import { MAX_REPEATED_VALUES } from "../../../syntax/limits";
import type { Span } from "../../../syntax/source";
import { LimitExceeded } from "../../limit-exceeded";
import type * as model from "../../model";
import * as queries from "../../queries";
import type { Scope } from "../../scope";
import { valueSetOf, valuesOfChoice, within } from "../../static";
import { resolveInClass, resolveOperand, salvageAll, unknownExpression, wantOf } from "../choosing";
import { excerpt, reportError, type Details } from "../messages";
import { subtypeDenotedBy } from "../names";
import { operandOf } from "../operands";
import { hasKey } from "../selection";
import { resolveMarkOperand } from "../subtypes";
import { respelling } from "../suggestions";
import { hasUnknownParts } from "../uncertainty";
import { nominalSubtypeOf } from "../variables";
import { isPartial } from "../views";
import { counted, listed } from "../../wording";
import type { Aggregate } from "./index";

type Member = model.Component | model.Discriminant;

/** How often, in all aggregates so far, one association has given a further component its value. */
let repeats = 0;

/** Hands out the associations of one aggregate to the components that need them. */
class Associations {
  readonly values: model.ComponentValue[] = [];
  /** Set after an error, or where the needed components cannot be told. No further error is reported. */
  failed = false;
  private readonly positional: ast.Association[];
  private readonly others: ast.Association | undefined;
  private readonly named = new Map<string, { association: ast.Association; choice: ast.Identifier }>();
  private readonly resolved = new Map<ast.Association, model.Expression>();
  private readonly missing: Member[] = [];
  private readonly repeatsBefore = repeats;
  private readonly repeatsWithin = new Map<ast.Association, number>();

  constructor(
    private readonly syntax: Aggregate,
    private readonly type: model.Type,
    private readonly scope: Scope,
  ) {
    this.positional = syntax.associations.filter(({ choices }) => choices.length === 0).reverse();
    for (const association of syntax.associations) {
      if (association.iteration) this.fail(association, "only an array or container aggregate can have a loop");
      for (const choice of association.choices) {
        if (choice.kind === "others") this.others = association;
        else if (choice.kind === "error") this.failed = true;
        else if (choice.kind !== "identifier")
          this.fail(choice, `${excerpt(choice)} is not a component of ${type.name}`);
        else if (this.named.has(choice.key)) this.fail(choice, `component ${choice.text} is given twice`);
        else this.named.set(choice.key, { association, choice });
      }
    }
  }

  fail(at: Span, message: string, details?: Details): void {
    if (!this.failed) reportError(this.scope, "invalid-aggregate", at, message, { rm: "4.3.1(16)", ...details });
    this.failed = true;
  }

  isNamed(component: Member): boolean {
    return this.named.has(queries.keyOf(component.name));
  }

  supply(component: Member): void {
    const key = queries.keyOf(component.name);
    const byName = this.named.get(key);
    const byPosition = this.positional.pop();
    if (byName && byPosition) this.fail(byName.choice, `component ${component.name} is given twice`);
    if (byName) this.scope.refer(byName.choice, component, "use");
    this.named.delete(key);
    const association = byPosition ?? byName?.association ?? this.others;
    if (!association) this.missing.push(component);
    else if (association.value.kind === "box") this.values.push({ component });
    else this.values.push({ component, value: this.valueFor(association, component) });
  }

  /** The components that share an association share its node, when they have the same type. */
  private valueFor(association: ast.Association, { subtype }: Member): model.Expression {
    const earlier = this.resolved.get(association);
    const before = repeats;
    const isShared = earlier && (earlier.type === subtype.type || earlier.kind === "unknown");
    const value = isShared
      ? earlier
      : resolveOperand(operandOf(association.value, this.scope), wantOf(subtype), this.scope);
    this.resolved.set(association, value);
    if (!earlier) this.repeatsWithin.set(association, repeats - before);
    else if (value.kind !== "literal") this.countRepeat(isShared ? (this.repeatsWithin.get(association) ?? 0) : 0);
    return value;
  }

  /** Each `others` around another doubles the work of all that follows resolution. */
  private countRepeat(inner: number): void {
    repeats += 1 + inner;
    if (repeats - this.repeatsBefore <= MAX_REPEATED_VALUES) return;
    throw new LimitExceeded(
      `declaration has a record aggregate that repeats values more than ${MAX_REPEATED_VALUES.toLocaleString("en")} times`,
    );
  }

  /** Reports what is left over or lacking, and returns the values that were resolved. */
  finish(): model.Expression[] {
    const { type, scope, syntax } = this;
    const members = [...queries.discriminantsOf(type), ...queries.componentsOf(type)];
    for (const { choice, association } of this.named.values()) {
      if (members.some((member) => hasKey(member, choice.key))) {
        // GNAT lets a box pass, as it gives no value.
        if (association.value.kind === "box") continue;
        this.fail(
          choice,
          `component ${choice.text} does not belong here: it is in another variant, or in the ancestor part`,
        );
      } else this.fail(choice, `${type.name} has no component ${choice.text}`, respelling(choice, members));
    }
    const extra = this.positional.at(-1);
    if (extra) this.fail(extra, `too many values: ${type.name} needs ${counted(this.values.length, "component")}`);
    if (this.missing.length > 0) {
      const notes = ["Give each a value, or end with `others => <>` to take the defaults."];
      this.fail(syntax, `the aggregate gives no value for ${listed(this.missing.map(({ name }) => name))}`, { notes });
    }
    if (!this.failed) return [];
    const unused = syntax.associations.filter((each) => !this.resolved.has(each) && !each.iteration);
    return [
      ...this.resolved.values(),
      ...salvageAll(
        unused.map(({ value }) => operandOf(value, scope)),
        scope,
      ),
    ];
  }
}

function resolveAncestor(syntax: ast.Expression, type: model.Type, scope: Scope): model.Expression | model.Subtype {
  const operand = operandOf(syntax, scope);
  if (operand.values.length === 0 && subtypeDenotedBy(operand)) return resolveMarkOperand(operand, scope);
  const includes = (own: model.Type): boolean => own !== type && queries.isDescendant(type, own);
  return resolveInClass(operand, { description: `an ancestor of ${type.name}`, includes }, scope);
}

/** What gives a discriminant its value: the aggregate, or the constraint on the parent of some ancestor. */
function discriminantValue(
  wanted: model.Discriminant,
  type: model.Type,
  values: model.ComponentValue[],
): model.Expression | undefined {
  const given = values.find(({ component }) => component === wanted);
  if (given) return given.value ?? wanted.initial;
  for (let each = type; each.parent; each = each.parent.type) {
    const index = queries.discriminantsOf(each.parent.type).indexOf(wanted);
    const constraint = queries.constraintOf(each.parent);
    if (index < 0 || constraint?.kind !== "discriminant") continue;
    const value = constraint.values[index];
    const renamed = value.kind === "component" && value.component.kind === "discriminant" ? value.component : undefined;
    return renamed ? discriminantValue(renamed, type, values) : value;
  }
  return undefined;
}

function supplyList(
  { components, variantPart }: model.ComponentList,
  type: model.Type,
  associations: Associations,
): void {
  for (const component of components) associations.supply(component);
  if (!variantPart) return;
  const governing = discriminantValue(variantPart.discriminant, type, associations.values);
  const variants = variantPart.variants;
  const selects = ({ choices }: model.Variant, value: bigint): boolean =>
    choices.some((choice) => choice.kind === "others" || valuesOfChoice(choice)?.some((each) => within(value, each)));
  // RM 4.3.1(17): a value that is not static will do when all of its subtype selects one variant.
  const known = governing?.value;
  const possible =
    typeof known === "bigint" ? [{ low: known, high: known }] : governing && valueSetOf(nominalSubtypeOf(governing));
  const selected = new Set(
    possible?.flatMap(({ low, high }) => [low, high].map((value) => variants.find((each) => selects(each, value)))),
  );
  const readable = variants.every(({ choices }) =>
    choices.every((choice) => choice.kind === "others" || valuesOfChoice(choice)),
  );
  if (selected.size === 1 && readable) {
    const [variant] = selected;
    if (variant) supplyList(variant.list, type, associations);
  } else if (governing && readable && !hasUnknownParts(governing)) {
    const message = `${variantPart.discriminant.name} selects a variant, so its value must be static`;
    associations.fail(governing.at, message, { rm: "4.3.1(17)" });
  } else associations.failed = true;
}

export function resolveRecordAggregate(syntax: Aggregate, type: model.Type, scope: Scope): model.Expression {
  const ancestor = syntax.base && resolveAncestor(syntax.base, type, scope);
  const from = ancestor && queries.specificOf(ancestor.type);
  const associations = new Associations(syntax, type, scope);
  if (from && queries.isUnknown(from)) associations.failed = true;
  const lists: model.ComponentList[] = [];
  for (
    let each: model.Type | undefined = type;
    each && each !== from && !associations.failed;
    each = queries.parentOf(each)
  ) {
    if (each.shape.kind === "record") lists.unshift(each.shape.list);
    if (isPartial(each, scope) || each.shape.kind === "private") {
      const notes = [`Start from a value or the name of that type: (${each.name} with ...).`];
      associations.fail(
        syntax,
        `${type.name} descends from the private type ${each.name}, so it needs an ancestor part`,
        { notes },
      );
    }
  }
  const inherited = from ? queries.discriminantsOf(from) : [];
  const unconstrainedMark = ancestor?.kind === "subtype" && !queries.constraintOf(ancestor);
  for (const discriminant of associations.failed ? [] : queries.discriminantsOf(type)) {
    if (unconstrainedMark || !inherited.includes(discriminant)) associations.supply(discriminant);
  }
  for (const list of lists) if (!associations.failed) supplyList(list, type, associations);
  const parts = associations.finish();
  if (associations.failed)
    return unknownExpression(syntax, ancestor && ancestor.kind !== "subtype" ? [ancestor, ...parts] : parts, scope);
  return { kind: "record", at: syntax, type, ancestor, components: associations.values };
}

export function resolveDeltaComponents(syntax: Aggregate, type: model.Type, scope: Scope): model.ComponentValue[] {
  const associations = new Associations(syntax, type, scope);
  for (const component of queries.componentsOf(type).toReversed())
    if (associations.isNamed(component)) associations.supply(component);
  associations.finish();
  // RM 4.3.4(14): the components are assigned in the order written.
  return associations.values.toSorted((a, b) => (a.value?.at.start ?? 0) - (b.value?.at.start ?? 0));
}
