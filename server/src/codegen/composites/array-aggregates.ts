// Array aggregates (RM 4.3.3): first the bounds of every dimension, then the components.
import type { ArrayAssociation, Choice, Expression, ExpressionOf, Subtype, Type } from "../../semantics/model";
import { isElementary, predicatedSubtypesOf, staticDiscreteBoundsOf } from "../../semantics/queries";
import { valueSetOf } from "../../semantics/static";
import type { Context, HomeSource } from "../core/context";
import { anyOf, type Code, require, sequence, type Statements, statementsOf, whole } from "../core/text";
import { initialValue } from "../expressions/creation";
import { value } from "../expressions/expression";
import { stringLiteral } from "../expressions/strings";
import { type Interval, isNarrow } from "../scalars/numbers";
import { iterate } from "../statements/iteration";
import { defaultInvariantCheck } from "../subprograms/invariants";
import { inBounds } from "../subtypes/checks";
import { boundsCheck, type BoundsCode, evaluateRange, subtypeBounds } from "../subtypes/constraints";
import { arrayShapeOf, boundsArguments, storageOf } from "./arrays";
import { defaultElement, elementHome } from "./initialization";
import { needsHome } from "./lifetimes";

type Aggregate = ExpressionOf<"array">;

function isOthers({ choices }: ArrayAssociation): boolean {
  return choices[0]?.kind === "others";
}

function staticIntervalsOf(choice: Choice): readonly Interval[] | undefined {
  if (choice.kind === "others") return [];
  if (choice.kind === "value") {
    const position = choice.value.value;
    return typeof position === "bigint" ? [{ low: position, high: position }] : undefined;
  }
  const { range } = choice;
  if (range.kind === "subtype" && predicatedSubtypesOf(range.subtype).length > 0) return valueSetOf(range.subtype);
  const bounds = staticDiscreteBoundsOf(range);
  return bounds && [bounds];
}

function boundsOfInterval({ low, high }: Interval): BoundsCode {
  return { first: whole(low), last: whole(high) };
}

/** The bounds of a positional aggregate or a string literal (RM 4.3.3(26), 4.2(10)). */
export function positionalBounds(cx: Context, index: Subtype, length: Code, applicable?: BoundsCode): BoundsCode {
  const limits = subtypeBounds(cx, index);
  const first = applicable?.first ?? limits.first;
  return { first, last: `lastOf(${first}, ${length}, ${limits.first}, ${limits.last}, ${cx.site()})` };
}

export function arrayAggregate(cx: Context, aggregate: Aggregate, home: HomeSource, applicable?: BoundsCode[]): Code {
  const { type, positional, named } = aggregate;
  const { indexes, component } = arrayShapeOf(type);
  const storage = storageOf(type);
  if (named[0]?.iteration) return collected(cx, aggregate, home, applicable?.[0]);
  if (indexes.length === 1 && positional.length > 0 && named.length === 0 && !needsHome(cx, type)) {
    const { first, last } = positionalBounds(cx, indexes[0], `${positional.length}`, applicable?.[0]);
    const elements = positional.map((each) => initialValue(cx, each, component, home));
    return sequence(last, `arrayOf(${storage}, ${first}, [${elements.join(", ")}])`);
  }
  const uniform = applicable && uniformValueOf(aggregate, indexes.length);
  const element = uniform && isElementary(component.type) && initialValue(cx, uniform, component, home);
  if (element && element === value(cx, uniform))
    return `filled(newArray(${storage}, ${boundsArguments(applicable)}), ${element})`;
  return cx.inline((inner) => new Construction(inner, type, home, applicable).of(aggregate));
}

/** The static value of every component, in an aggregate of nothing but `others`. */
function uniformValueOf(aggregate: Expression, dimensions: number): Expression | undefined {
  if (dimensions === 0) return aggregate.value !== undefined || aggregate.kind === "null" ? aggregate : undefined;
  if (aggregate.kind !== "array" || aggregate.positional.length > 0 || aggregate.named.length !== 1) return undefined;
  const [association] = aggregate.named;
  return isOthers(association) && association.value ? uniformValueOf(association.value, dimensions - 1) : undefined;
}

/** An aggregate of iterators, whose length is known only when they are done. */
function collected(cx: Context, { type, named, at }: Aggregate, home: HomeSource, applicable?: BoundsCode): Code {
  const { indexes, component } = arrayShapeOf(type);
  if (indexes.length > 1) return cx.refuse(at, "an iterator in an aggregate of several dimensions");
  return cx.inline((inner) => {
    const list = inner.routine.temporary();
    const loops = named.map(({ iteration, value }) =>
      iterate(inner, iteration!, (body) => `${list}.push(${initialValue(body, value!, component, home)});\n`),
    );
    const { first, last } = positionalBounds(inner, indexes[0], `${list}.length`, applicable);
    return `${list} = [];\n${loops.join("")}${last};\nreturn arrayOf(${storageOf(type)}, ${first}, ${list});\n`;
  });
}

class Construction {
  private readonly indexes: Subtype[];
  private readonly effects: Code[] = [];
  private readonly bounds: BoundsCode[] = [];
  /** The values of the choices, each evaluated once. */
  private readonly ranges = new Map<ArrayAssociation, BoundsCode[]>();
  private readonly array: Code;

  constructor(
    private readonly cx: Context,
    private readonly type: Type,
    private readonly home: HomeSource,
    private readonly applicable: BoundsCode[] | undefined,
  ) {
    this.indexes = arrayShapeOf(type).indexes;
    this.array = cx.routine.temporary();
  }

  of(aggregate: Aggregate): Statements {
    this.measure(aggregate, 0);
    this.effects.push(`${this.array} = newArray(${storageOf(this.type)}, ${boundsArguments(this.bounds)})`);
    return `${statementsOf(...this.effects)}${this.fill(aggregate, 0, "0")}return ${this.array};\n`;
  }

  /** Finds the bounds of a subaggregate and of those within it. All of one dimension must agree (RM 4.3.3(30)). */
  private measure(aggregate: Expression | undefined, dimension: number): void {
    const { cx, effects } = this;
    if (dimension === this.indexes.length) return;
    const { first, last } = this.boundsOf(aggregate, dimension);
    const known = this.bounds[dimension];
    if (!known) this.bounds[dimension] = { first: cx.hold(first, effects), last: cx.hold(last, effects) };
    else
      effects.push(require(`(${first} === ${known.first} && ${last} === ${known.last})`, `indexError(${cx.site()})`));
    const inner =
      aggregate?.kind === "array" ? [...aggregate.positional, ...aggregate.named.map((each) => each.value)] : [];
    const isEmpty = inner.length === 0 && !this.bounds[dimension + 1];
    for (const each of isEmpty ? [undefined] : inner) this.measure(each, dimension + 1);
  }

  private boundsOf(aggregate: Expression | undefined, dimension: number): BoundsCode {
    const { cx, effects } = this;
    const [index, applicable] = [this.indexes[dimension], this.applicable?.[dimension]];
    if (aggregate?.kind === "string") return positionalBounds(cx, index, `${aggregate.positions.length}`, applicable);
    if (aggregate?.kind !== "array") return positionalBounds(cx, index, "0", applicable);
    const { positional, named } = aggregate;
    if (named.length === 0) return positionalBounds(cx, index, `${positional.length}`, applicable);
    for (const association of named)
      this.ranges.set(
        association,
        association.choices.flatMap((each) => this.evaluate(each)),
      );
    const ranges = named.flatMap((each) => this.ranges.get(each)!);
    if (!named.some(isOthers)) {
      const intervals = named.flatMap(({ choices }) => choices.flatMap((each) => staticIntervalsOf(each) ?? []));
      const bounds = ranges.length === 1 ? ranges[0] : boundsOfInterval(hullOf(intervals));
      effects.push(boundsCheck(cx, bounds, index));
      return bounds;
    }
    const bounds = applicable ?? subtypeBounds(cx, index);
    for (const { first, last } of ranges) {
      effects.push(`checkCompatible(${first}, ${last}, ${bounds.first}, ${bounds.last}, ${cx.site()})`);
    }
    if (positional.length > 0)
      effects.push(`lastOf(${bounds.first}, ${positional.length}, ${bounds.first}, ${bounds.last}, ${cx.site()})`);
    return bounds;
  }

  private evaluate(choice: Choice): BoundsCode[] {
    const { cx, effects } = this;
    const intervals = staticIntervalsOf(choice);
    if (intervals) return intervals.map(boundsOfInterval);
    if (choice.kind === "range") return [evaluateRange(cx, choice.range, effects)];
    const only = choice.kind === "value" ? cx.snapshot(value(cx, choice.value), effects) : "0";
    return [{ first: only, last: only }];
  }

  /** Stores a subaggregate, or in the last dimension a component. `row` counts those of the same dimension before it. */
  private fill(aggregate: Expression | undefined, dimension: number, row: Code): Statements {
    const { cx, array, type } = this;
    if (dimension === this.indexes.length) {
      const home = elementHome(cx, type, array, row, this.home);
      const { component } = arrayShapeOf(type);
      const element = (): Code =>
        aggregate
          ? initialValue(cx, aggregate, component, home)
          : cx.after(defaultElement(cx, type, home), (name) => defaultInvariantCheck(cx, name, component.type));
      return `${array}.data[${row}] = ${cx.routine.reusingTemporaries(element)};\n`;
    }
    const { first, last } = this.bounds[dimension];
    const start = cx.routine.temporary();
    const opening = `${start} = ${row === "0" ? row : `${row} * Number(rangeLength(${first}, ${last}))`};\n`;
    if (aggregate?.kind === "string")
      return `${opening}copyInto(${array}.data, ${start}, ${stringLiteral(cx, aggregate, this.bounds.slice(dimension))});\n`;
    if (aggregate?.kind !== "array") return "";
    const positional = aggregate.positional.map((each, at) => this.fill(each, dimension + 1, `(${start} + ${at})`));
    return (
      opening +
      [...positional, ...aggregate.named.map((each) => this.fillNamed(aggregate, each, dimension, start))].join("")
    );
  }

  private fillNamed(aggregate: Aggregate, association: ArrayAssociation, dimension: number, start: Code): Statements {
    const { cx } = this;
    const { first, last } = this.bounds[dimension];
    const index = association.parameter ? cx.variable(association.parameter) : cx.routine.temporary();
    const narrow = isNarrow(this.indexes[dimension].type);
    const offset = narrow ? `${index} - ${first}` : `Number(subtract(${index}, ${first}))`;
    const step = this.fill(association.value, dimension + 1, `(${start} + ${offset})`);
    const loop = (range: BoundsCode, body: Statements): Statements =>
      range.first === range.last
        ? `${index} = ${range.first};\n${body}`
        : `for (${index} = ${range.first}; ${index} <= ${range.last}; ${index} = ${narrow ? `${index} + 1` : `add(${index}, 1)`}) {\n${body}}\n`;
    if (!isOthers(association))
      return this.ranges
        .get(association)!
        .map((range) => loop(range, step))
        .join("");
    const covered = aggregate.named.flatMap((each) => this.ranges.get(each)!).map((range) => inBounds(index, range));
    const rest = { first: `add(${first}, ${aggregate.positional.length})`, last };
    return loop(rest, covered.length > 0 ? `if (${anyOf(covered)}) continue;\n${step}` : step);
  }
}

function hullOf(intervals: readonly Interval[]): Interval {
  return intervals.reduce((a, b) => ({ low: a.low < b.low ? a.low : b.low, high: a.high > b.high ? a.high : b.high }));
}
