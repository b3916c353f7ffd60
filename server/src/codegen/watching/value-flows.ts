// Follows where the values of the user's variables go. A value that can decide anything is `decisive`.
import type {
  Aspects,
  Call,
  Callee,
  Component,
  Declaration,
  Expression,
  ExpressionOf,
  ObjectEntity,
  Statement,
  Subprogram,
  Subtype,
  Type,
} from "../../semantics/model";
import { isArray, isProtected, isScalar, rangeOf, shapeOf } from "../../semantics/queries";
import { isFloating } from "../scalars/numbers";
import { nominalSubtypeOf } from "../subtypes/nominal";
import { fits, isTime, libraryNameOf, sourcesOf } from "./harmless-flows";
import { gainOf, isLargeStep, isNearLimit } from "./overflow";
import { exposedBy, followedPartsOf, inspectedBy, inspectedIn, isFollowed } from "./record-uses";
import { UserCodeWalker } from "./user-code";

/** What keeps a value: a variable with all its elements, a parameter, a component of all its type's objects, or a function's result. */
export type Holder = ObjectEntity | Component | Subprogram;

export type Sink = Holder | "output" | "delay" | "decisive";

export interface Flow {
  readonly value: Expression;
  readonly sink: Sink;
  /** The subtype that the sink gives the value. */
  readonly subtype?: Subtype;
}

export function holderOf(name: Expression): Holder | undefined {
  if (name.kind === "index") return isScalar(name.type) ? holderOf(name.prefix) : undefined;
  if (name.kind === "component") {
    const { component, prefix } = name;
    if (component.kind !== "component") return undefined;
    return (isProtected(prefix.type) ? !component.aliased : isFollowed(component)) ? component : undefined;
  }
  if (name.kind !== "object") return undefined;
  const { role, renames, aliased, subtype, at, aspects } = name.object;
  const shape = shapeOf(subtype.type);
  const isLent = role === "parameter" && shape.kind === "array" && name.object.mode !== "in";
  const isHeld = (role === "declared" || role === "parameter") && !renames && !aliased && !isLent;
  const isReferable = (shape.kind === "array" && shape.aliasedComponents) || aspects.has("address");
  return isHeld && !isReferable && !at.source.predefined ? name.object : undefined;
}

/** Whether every call of it names it, so that all its callers are seen. */
function isCalledByName(subprogram: Subprogram): boolean {
  const { implementation, controllingType, concurrentType, name, at, parameters } = subprogram;
  // An instance of a generic subprogram of the library stands in the user's text, but its body is not followed.
  if (parameters.some((each) => each.at.source.predefined)) return false;
  const isOwn = implementation.kind === "body" || implementation.kind === "accepted";
  const dispatches = controllingType !== undefined || concurrentType?.tagged === true;
  return isOwn && !dispatches && !name.startsWith('"') && !at.source.predefined;
}

const PUT = /^ada\.(\w+_)?text_io\.(\w+_io\.)?put(_line)?$/;

export class FlowFinder extends UserCodeWalker {
  /** From a holder to what its value reaches next. */
  readonly edges: [Holder, Sink][] = [];
  /** Each value that is stored in a holder. */
  readonly stores: Flow[] = [];
  /** The calls of the library, and the names of times, with what their values reach next. */
  readonly leaves: Flow[] = [];
  readonly calls: Call[] = [];
  /** By the target that `@` stands for. */
  private readonly targets = new Map<Expression, Holder | undefined>();
  private readonly entries: Subprogram[] = [];
  /** The floating point values that are converted to another kind of number. */
  private readonly rounded = new Set<Holder>();
  private requeues = false;
  private routine: Subprogram | undefined;
  private target: Holder | undefined;

  finish(): void {
    // A requeue passes the parameters on by position.
    if (this.requeues) for (const entry of this.entries) this.pin(...entry.parameters);
    this.pinShared();
    this.pinFastGrowing();
  }

  protected override runnable(declaration: Declaration): void {
    for (const type of exposedBy(declaration)) this.pinParts(type);
    const { routine } = this;
    if (declaration.kind === "subprogramBody") this.routine = declaration.subprogram;
    super.runnable(declaration);
    this.routine = routine;
  }

  override subprogram(subprogram: Subprogram): void {
    if (subprogram.form === "entry") this.entries.push(subprogram);
    if (!isCalledByName(subprogram)) this.pin(subprogram, ...subprogram.parameters);
    super.subprogram(subprogram);
  }

  override type(type: Type): void {
    this.aspects(type.firstSubtype.aspects);
    super.type(type);
  }

  override aspects(aspects: Aspects): void {
    for (const { entities = [] } of aspects.values())
      for (const each of entities) if (each.kind === "subprogram") this.pin(each, ...each.parameters);
    super.aspects(aspects);
  }

  override object(object: ObjectEntity): void {
    const { initial, subtype, at } = object;
    const holder = holderOf({ kind: "object", object, type: subtype.type, at });
    if (!holder || !initial || (isArray(subtype.type) && !object.constant)) return super.object(object);
    this.indication(subtype);
    this.store(initial, holder, subtype);
    this.aspects(object.aspects);
  }

  override statement(statement: Statement): void {
    const { routine } = this;
    if (statement.kind === "delay") return this.flow(statement.time, "delay");
    if (statement.kind === "return" && statement.value && routine?.result)
      return this.store(statement.value, routine, routine.result);
    if (statement.kind === "assignment") {
      const { target, value } = statement;
      this.target = isScalar(target.type) ? holderOf(target) : undefined;
      if (!this.target) return super.statement(statement);
      this.indexesOf(target);
      return this.store(value, this.target, nominalSubtypeOf(target)!);
    }
    if (statement.kind === "accept") {
      statement.entry?.parameters.forEach((formal, at) => {
        this.edges.push([formal, statement.parameters[at]], [statement.parameters[at], formal]);
      });
    }
    this.requeues ||= statement.kind === "requeue";
    super.statement(statement);
  }

  override expression(expression: Expression): void {
    this.flow(expression, "decisive");
  }

  override call(call: Call): void {
    this.calls.push(call);
    for (const { type } of inspectedIn(call)) this.pinParts(type);
    const { callee, arguments: operands } = call;
    if (callee.kind !== "subprogram") return super.call(call);
    const { subprogram, target, index } = callee;
    const { parameters } = subprogram;
    if (PUT.test(libraryNameOf(call)) && isOnTerminal(call, subprogram)) {
      return operands.forEach(({ value }, at) =>
        this.flow(value, parameters[at].name === "Item" && fits(value, parameters[at].subtype) ? "output" : "decisive"),
      );
    }
    if (!isCalledByName(subprogram)) return super.call(call);
    for (const part of [target, index]) if (part) this.expression(part);
    operands.forEach(({ value, defaulted }, at) => defaulted || this.pass(value, parameters[at]));
  }

  /** Any mention but a call by name lets others call it. */
  override callee(callee: Callee): void {
    for (let each = callee.kind === "subprogram" ? callee.subprogram : undefined; each;) {
      this.pin(each, ...each.parameters);
      each = each.implementation.kind === "inherited" ? each.implementation.from : undefined;
    }
    super.callee(callee);
  }

  private pass(actual: Expression, formal: ObjectEntity): void {
    const { mode = "in", subtype, aliased } = formal;
    if (mode === "in" && !aliased) return this.store(actual, formal, subtype);
    const holder = isScalar(subtype.type) && !aliased ? holderOf(actual) : undefined;
    const nominal = nominalSubtypeOf(actual);
    const copy: Expression = { kind: "object", object: formal, type: subtype.type, at: actual.at };
    if (
      !holder ||
      !nominal ||
      rangeOf(nominal) !== rangeOf(subtype) ||
      !fits(copy, nominal) ||
      !fits(actual, subtype)
    ) {
      this.pin(formal);
      return this.expression(actual);
    }
    this.indexesOf(actual);
    // An out parameter that is never set is passed back as it came.
    this.edges.push([formal, holder], [holder, formal]);
  }

  private store(value: Expression, holder: Holder, subtype: Subtype): void {
    if (!fits(value, subtype)) return this.expression(value);
    if (isNearLimit(value)) this.pin(holder);
    this.stores.push({ value, sink: holder, subtype });
    this.flow(value, holder);
  }

  private flow(value: Expression, sink: Sink): void {
    const isName = value.kind === "object" || value.kind === "component" || value.kind === "index";
    if (value.kind === "call" || (isName && isTime(value.type))) this.leaves.push({ value, sink });
    if (value.kind === "operator") this.operation(value);
    if (value.kind === "targetName") this.targets.set(value, this.target);
    if (value.kind === "record" && !value.ancestor) return this.aggregate(value);
    if (value.kind === "conversion" && isFloating(value.operand.type) && !isFloating(value.type))
      this.noteRounded(value.operand);
    for (const { type } of inspectedBy(value)) this.pinParts(type);
    const holder = this.targets.get(value) ?? holderOf(value);
    if (holder) {
      this.edges.push([holder, sink]);
      return this.indexesOf(value);
    }
    const sources = sourcesOf(value);
    if (sources && value.kind === "if") this.expressions(value.branches.map(({ condition }) => condition));
    if (sources) return sources.forEach((each) => this.flow(each, sink));
    if (value.kind === "call" && value.callee.kind === "subprogram") this.edges.push([value.callee.subprogram, sink]);
    super.expression(value);
  }

  private aggregate({ components }: ExpressionOf<"record">): void {
    for (const { component, value } of components) {
      if (!value) continue;
      const isAlone = components.filter((each) => each.value === value).length === 1 && value !== component.initial;
      if (isAlone && component.kind === "component" && isFollowed(component))
        this.store(value, component, component.subtype);
      else this.expression(value);
    }
  }

  /** For whoever wants to see each use of a predefined operator. */
  protected operation(_operation: ExpressionOf<"operator">): void {}

  /** What is evaluated in the name of a holder. */
  private indexesOf(name: Expression): void {
    if (name.kind === "component") this.expression(name.prefix);
    if (name.kind !== "index") return;
    this.indexesOf(name.prefix);
    this.expressions(name.indexes);
  }

  /** One expression may be the initial value of several objects, and is then blank for all or none. */
  private pinShared(): void {
    const sinks = new Map<Expression, Sink>();
    for (const { value, sink } of this.stores) {
      const other = sinks.get(value) ?? sink;
      sinks.set(value, sink);
      if (other !== sink) this.edges.push([sink as Holder, other], [other as Holder, sink]);
    }
  }

  /** What feeds on itself more than once, or grows by large steps, overflows within a few rounds. */
  private pinFastGrowing(): void {
    const next = new Map<Sink, Set<Sink>>();
    for (const [holder, sink] of this.edges) next.set(holder, (next.get(holder) ?? new Set<Sink>()).add(sink));
    const reachedFrom = (starts: Sink[]): Set<Sink> => {
      const reached = new Set(starts);
      for (const each of reached) for (const further of next.get(each) ?? []) reached.add(further);
      return reached;
    };
    const large = reachedFrom(this.stores.filter(({ value }) => isLargeStep(value)).map(({ sink }) => sink));
    for (const { value, sink } of this.stores) {
      const gainFrom = (test: (holder: Holder) => boolean): number =>
        gainOf(value, (name) => [this.originOf(name)].some((each) => each && test(each)), sourcesOf);
      if (gainFrom(() => true) < 2) continue;
      const fed = reachedFrom([sink]);
      // A floating point number grows to infinity without an exception, unless it is converted.
      if (isFloating(value.type) && ![...this.rounded].some((each) => fed.has(each))) continue;
      const gain = gainFrom((each) => fed.has(each));
      if (gain >= 2 || (gain >= 1 && gainFrom((each) => large.has(each) && !fed.has(each)) > 0))
        this.pin(sink as Holder);
    }
  }

  private originOf(value: Expression): Holder | undefined {
    const callee = value.kind === "call" ? value.callee : undefined;
    return callee?.kind === "subprogram" ? callee.subprogram : (this.targets.get(value) ?? holderOf(value));
  }

  private noteRounded(value: Expression): void {
    const origin = this.originOf(value);
    if (origin) this.rounded.add(origin);
    for (const source of sourcesOf(value) ?? []) this.noteRounded(source);
  }

  private pinParts(type: Type): void {
    if (!isScalar(type)) this.pin(...followedPartsOf(type));
  }

  private pin(...holders: Holder[]): void {
    for (const holder of holders) this.edges.push([holder, "decisive"]);
  }
}

function isOnTerminal({ arguments: [{ value }] }: Call, { parameters: [{ name }] }: Subprogram): boolean {
  return (
    name === "Item" || (value.kind === "call" && /\.(standard|current)_(output|error)$/.test(libraryNameOf(value)))
  );
}
