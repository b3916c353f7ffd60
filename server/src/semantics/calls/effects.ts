/** The summary of one body: what it does by itself that may block or lead elsewhere (RM 9.5(53-60)). */
import type { Span } from "../../syntax/source";
import type {
  Block,
  Call,
  Callee,
  Declaration,
  Expression,
  ExpressionOf,
  Instance,
  ObjectEntity,
  Statement,
  Subprogram,
  SubprogramBody,
  Subtype,
  Type,
} from "../model";
import {
  componentsOf,
  designatedOf,
  discriminantsOf,
  hasPart,
  hasTasks,
  isClassWide,
  isConstrained,
  isControlled,
  isElementary,
  keyOf,
  predicatedSubtypesOf,
  shapeOf,
  specificOf,
} from "../queries";
import { definedNameOf } from "./language-defined";
import { Walker } from "./walk";

export type Effect = { readonly at: Span } &
  /** `what` goes on a sentence: "runs a delay statement". */
  (
    | { readonly kind: "blocks"; readonly what: string }
    | {
        readonly kind: "call";
        readonly callee: Callee;
        readonly arguments: readonly Expression[];
        readonly dispatching: boolean;
        /** It heads an alternative of a select, so it need not wait for ever. */
        readonly cancellable?: boolean;
        /** Why the language makes a call that is not written: "to finalize Lock". */
        readonly purpose?: string;
      }
    | { readonly kind: "requeue"; readonly callee: Callee }
  );

/** A body is analysed anew when it or what it depends on changes, so a summary is good as long as its body. */
const summaries = new WeakMap<Block, readonly Effect[]>();

/** Those of the barrier, the declarations and the statements, but not of the bodies nested in it. */
export function effectsOf(body: Block & Partial<Pick<SubprogramBody, "barrier" | "subprogram">>): readonly Effect[] {
  let effects = summaries.get(body);
  if (!effects) {
    const collector = new EffectCollector();
    if (body.barrier) collector.expression(body.barrier);
    // The conditions of a protected operation are not part of its protected action.
    if (body.subprogram && !body.subprogram.concurrentType) collector.conditions(body.subprogram);
    collector.block(body);
    summaries.set(body, (effects = collector.effects));
  }
  return effects;
}

const condensed = new WeakMap<Block, readonly Effect[]>();

/** For a body that is being condensed. */
export function keepOnly(body: Block, effects: readonly Effect[]): void {
  summaries.delete(body);
  condensed.set(body, effects);
}

/** At least those that lead somewhere, without reading a body that has been condensed. */
export function leadingEffectsOf(body: SubprogramBody): readonly Effect[] {
  return condensed.get(body) ?? effectsOf(body);
}

type Hook = "initialize" | "adjust" | "finalize";

const BLOCKING_STATEMENTS: Partial<Record<Statement["kind"], string>> = {
  delay: "runs a delay statement",
  abort: "runs an abort statement",
  accept: "runs an accept statement",
  selectiveAccept: "runs a select statement",
  timedCall: "runs a select statement",
  asynchronousSelect: "runs a select statement",
};

class EffectCollector extends Walker {
  readonly effects: Effect[] = [];
  /** Set while code that is written elsewhere, such as a default, is taken to run here. */
  private site: Span | undefined;
  private selected: Call | Statement | undefined;
  private readonly defaulting = new Set<Type>();
  private readonly checking = new Set<Expression>();

  /** An aggregate that initializes an object is that object, and no temporary one (RM 7.6(17.1)). */
  private readonly builtInPlace = new Set<Expression>();

  conditions({ aspects }: Subprogram): void {
    for (const key of aspects.size > 0 ? ["pre", "post", "pre'class", "post'class"] : []) {
      const condition = aspects.get(key)?.value;
      if (condition) this.expression(condition);
    }
  }

  override declaration(declaration: Declaration): void {
    switch (declaration.kind) {
      case "type":
        // The defaults of components are evaluated for each object, not here.
        return declaration.type.shape.kind === "array" || declaration.type.shape.kind === "derived"
          ? this.type(declaration.type)
          : undefined;
      case "object":
      case "subtype":
      case "package":
      case "packageBody":
      case "instance":
      case "pragma":
        return super.declaration(declaration);
      default:
        return;
    }
  }

  override expansion(instance: Instance): void {
    if (instance.unit.kind === "package" && !instance.generic.at.source.predefined) {
      this.from(instance.at, () => this.instanceContents(instance));
    }
  }

  override object(object: ObjectEntity): void {
    if (!object.renames) this.buildsInPlace(object.initial);
    super.object(object);
    if (object.renames || object.aspects.has("import")) return;
    const { at, name, initial, subtype } = object;
    this.creation(subtype.type, initial, !isConstrained(subtype), at, name);
    if (initial) this.predicates(subtype, at);
    if (object.role !== "return") this.hooks("finalize", subtype.type, at, name);
  }

  override statement(statement: Statement): void {
    const { at, kind } = statement;
    const what = BLOCKING_STATEMENTS[kind];
    if (what) this.add({ kind: "blocks", at, what });
    if (statement.kind === "timedCall") this.selected = statement.call;
    if (statement.kind === "asynchronousSelect") this.selected = statement.trigger;
    if (statement.kind === "requeue") this.add({ kind: "requeue", at, callee: statement.callee });
    if (statement.kind === "assignment") {
      this.hooks("finalize", statement.target.type, at, "the target");
      this.hooks("adjust", statement.target.type, at, "the target");
      if (statement.target.kind === "object") this.predicates(statement.target.object.subtype, at);
    }
    if (statement.kind === "return") this.buildsInPlace(statement.value);
    super.statement(statement);
  }

  override expression(expression: Expression): void {
    const { at, type } = expression;
    if (expression.kind === "allocator") {
      const { subtype, initial } = expression;
      this.buildsInPlace(initial);
      this.creation(subtype.type, initial, !isConstrained(subtype), at, "the new object");
    }
    if (expression.kind === "record" || expression.kind === "array") this.aggregate(expression);
    if (expression.kind === "membership") {
      for (const choice of expression.choices) {
        if (choice.kind === "range" && choice.range.kind === "subtype") this.predicates(choice.range.subtype, at);
      }
    }
    if (expression.kind === "operator" && (expression.operator === "=" || expression.operator === "/=")) {
      this.equalities(expression.operands[0].type, at);
    }
    super.expression(expression);
    if (expression.kind === "call") this.hooks("finalize", type, at, "the result");
  }

  override call(call: Call): void {
    const { at, callee } = call;
    const values = call.arguments.map(({ value }) => value);
    const dispatching = call.dispatching !== undefined;
    this.add({ kind: "call", at, callee, arguments: values, dispatching, cancellable: call === this.selected });
    this.callee(callee);
    for (const { value, defaulted } of call.arguments) {
      if (defaulted) this.from(at, () => this.expression(value));
      else this.expression(value);
    }
    const isFree = callee.kind === "subprogram" && callee.subprogram.instance && isDeallocation(callee.subprogram);
    const freed = isFree && values.length > 0 ? designatedOf(values[0].type) : undefined;
    if (freed) this.hooks("finalize", freed.type, at, "the freed object");
  }

  private add(effect: Effect): void {
    this.effects.push(this.site ? { ...effect, at: this.site } : effect);
  }

  private from(site: Span, visit: () => void): void {
    const outer = this.site;
    this.site ??= site;
    visit();
    this.site = outer;
  }

  private buildsInPlace(value: Expression | undefined): void {
    if (value) this.builtInPlace.add(value.kind === "qualified" ? value.operand : value);
  }

  /** Each part is made from its value, or by default for `<>` (RM 4.3.1(19.1), 4.3.2(7), 4.3.3(23.1)). */
  private aggregate(aggregate: ExpressionOf<"record" | "array">): void {
    const { at, type } = aggregate;
    const part = (subtype: Subtype, value: Expression | undefined, name: string): void => {
      this.buildsInPlace(value);
      this.creation(subtype.type, value, !isConstrained(subtype), at, name);
    };
    if (aggregate.kind === "record") {
      const { ancestor, components } = aggregate;
      if (ancestor?.kind === "subtype") part(ancestor, undefined, "the ancestor part");
      for (const { component, value } of components) {
        const { initial } = component;
        if (!value && initial) this.from(at, () => this.expression(initial));
        part(component.subtype, value ?? initial, component.name);
      }
    } else {
      const shape = shapeOf(type);
      const values = [...aggregate.positional, ...aggregate.named.map(({ value }) => value)];
      if (shape.kind !== "array" || isElementary(shape.component.type)) return;
      for (const value of values) part(shape.component, value, "a component");
    }
    if (!this.builtInPlace.has(aggregate)) this.hooks("finalize", type, at, "the aggregate");
  }

  private predicates(subtype: Subtype, at: Span): void {
    for (const { aspects } of predicatedSubtypesOf(subtype)) {
      const predicate = (aspects.get("dynamic_predicate") ?? aspects.get("predicate"))?.value;
      if (!predicate || this.checking.has(predicate)) continue;
      this.checking.add(predicate);
      this.from(at, () => this.expression(predicate));
      this.checking.delete(predicate);
    }
  }

  private creation(type: Type, initial: Expression | undefined, isMutable: boolean, at: Span, name: string): void {
    if (isElementary(type)) return;
    if (hasTasks(type)) this.add({ kind: "blocks", at, what: "creates a task" });
    if (!initial) this.hooks("initialize", type, at, name);
    else if (!isAggregate(initial)) this.hooks("adjust", type, at, name);
    if (initial || this.defaulting.has(type)) return;
    this.defaulting.add(type);
    const defaults = partsOf(type).flatMap(componentsOf);
    for (const { initial: value } of isMutable ? [...discriminantsOf(type), ...defaults] : defaults) {
      if (value) this.from(at, () => this.expression(value));
    }
    this.defaulting.delete(type);
  }

  /** The calls of Initialize, Adjust or Finalize for an object and its parts (RM 7.6). */
  private hooks(hook: Hook, type: Type, at: Span, name: string): void {
    for (const part of partsOf(type)) {
      const subprogram = isControlled(part) ? primitiveOf(part, hook, 1) : undefined;
      if (subprogram) this.implicitCall(subprogram, part, at, `to ${hook} ${name}`);
    }
  }

  /** RM 4.5.2(24): the equality of a composite type uses those of its record components. */
  private equalities(type: Type, at: Span): void {
    for (const part of partsOf(type)) {
      const subprogram = part.shape.kind === "array" ? undefined : primitiveOf(part, '"="', 2);
      if (subprogram && part !== type) this.implicitCall(subprogram, part, at, "to compare a component");
    }
  }

  private implicitCall(subprogram: Subprogram, type: Type, at: Span, purpose: string): void {
    const callee = { kind: "subprogram", subprogram } as const;
    this.add({ kind: "call", at, callee, arguments: [], dispatching: isClassWide(type), purpose });
  }
}

function isAggregate(value: Expression): boolean {
  return value.kind === "qualified" ? isAggregate(value.operand) : value.kind === "record" || value.kind === "array";
}

function isDeallocation(subprogram: Subprogram): boolean {
  return definedNameOf(subprogram).endsWith("unchecked_deallocation");
}

/** The composite ones among the type and the types of its subcomponents. */
function partsOf(type: Type): readonly Type[] {
  if (isElementary(type)) return [];
  const known = knownParts.get(type);
  if (known?.shape === type.shape) return known.parts;
  const all = new Set<Type>();
  hasPart(type, () => false, all);
  const parts = [...all].filter((part) => !isElementary(part));
  knownParts.set(type, { shape: type.shape, parts });
  return parts;
}

/** An incomplete type gets a new shape from each analysis of the body that completes it. */
const knownParts = new WeakMap<Type, { readonly shape: Type["shape"]; readonly parts: readonly Type[] }>();

function primitiveOf(type: Type, key: string, arity: number): Subprogram | undefined {
  const specific = specificOf(type);
  return specific.primitives.find(
    ({ name, parameters }) =>
      keyOf(name) === key &&
      parameters.length === arity &&
      parameters.every(({ subtype }) => subtype.type === specific),
  );
}
