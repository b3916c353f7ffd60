/** Which subprograms an access-to-subprogram value may designate, as far as the text of some files tells. */
import type { Span } from "../../syntax/source";
import type {
  AnalyzedFile,
  Call,
  Component,
  Declaration,
  Discriminant,
  Expression,
  Iteration,
  ObjectEntity,
  Package,
  Statement,
  Subprogram,
  SubprogramCallee,
  Subtype,
  Type,
} from "../model";
import { discriminantsOf, fullName, hasPart, isAnonymousAccess, shapeOf, ultimateSubprogramOf } from "../queries";
import { isAccessAttribute } from "./targets";
import { expressionsIn, Walker } from "./walk";

/**
 * What keeps a value. All the elements of an array are one holder, and so are that component of all records, and all
 * the containers of one instance.
 */
export type Holder = ObjectEntity | Component | Discriminant | Subprogram | Package;

type Flows = Map<Holder, Expression[]>;

const flowsByFile = new WeakMap<AnalyzedFile, Flows>();

export function designatesSubprograms(type: Type): boolean {
  return shapeOf(type).kind === "accessSubprogram";
}

export function holderOf(value: Expression): Holder | undefined {
  switch (value.kind) {
    case "object":
      return value.object.renames ? holderOf(value.object.renames) : value.object;
    case "component":
      return value.component;
    case "index":
    case "slice":
      return holderOf(value.prefix);
    case "conversion":
    case "qualified":
      return holderOf(value.operand);
    case "call":
      return containersOf(value) ?? (value.callee.kind === "subprogram" ? value.callee.subprogram : undefined);
    case "dereference": {
      // The indexing of a container (RM 4.1.6).
      const reference = value.prefix.kind === "component" ? value.prefix.prefix : undefined;
      return reference?.kind === "call" ? containersOf(reference) : undefined;
    }
    default:
      return undefined;
  }
}

/** The instance of a predefined container package that declares what is called. */
function containersOf({ callee }: Call): Package | undefined {
  const owner = callee.kind === "subprogram" ? ultimateSubprogramOf(callee.subprogram).owner : undefined;
  const generic = owner?.kind === "package" ? owner.instance?.generic : undefined;
  return owner?.kind === "package" && generic && /^ada\.containers\./i.test(fullName(generic)) ? owner : undefined;
}

/** A call through an access value is an external one, even on the object that made the value (RM 9.5(4)). */
function asExternal(callee: SubprogramCallee, at: Span): SubprogramCallee {
  const object = callee.target ? undefined : callee.subprogram.concurrentType?.currentInstance;
  return object ? { ...callee, target: { kind: "object", object, type: object.subtype.type, at } } : callee;
}

/** `filesFor` gives the files in which to look for what is stored in a holder. The order of statements is ignored. */
export function designatedBy(pointer: Expression, filesFor: (holder: Holder) => AnalyzedFile[]): SubprogramCallee[] {
  const found: SubprogramCallee[] = [];
  const values = new Set([pointer]);
  for (const value of values) {
    if (value.kind === "attribute" && isAccessAttribute(value.name) && value.prefix.kind === "callee") {
      if (value.prefix.callee.kind === "subprogram") found.push(asExternal(value.prefix.callee, value.at));
      continue;
    }
    const holder = holderOf(value);
    const stored = holder ? storedIn(holder, filesFor(holder)) : expressionsIn(value).slice(1);
    for (const each of stored) if (holdsSubprograms(each.type)) values.add(each);
  }
  return found;
}

function storedIn(holder: Holder, files: readonly AnalyzedFile[]): Expression[] {
  const initial = "initial" in holder && holder.initial ? [holder.initial] : [];
  return [...initial, ...files.flatMap((file) => flowsOf(file).get(holder) ?? [])];
}

function holdsSubprograms(type: Type): boolean {
  return shapeOf(type).kind === "array" ? hasPart(type, designatesSubprograms) : designatesSubprograms(type);
}

export function flowsOf(file: AnalyzedFile): Flows {
  let flows = flowsByFile.get(file);
  if (!flows) {
    const collector = new FlowCollector();
    for (const { declaration } of file.units) collector.declaration(declaration);
    flowsByFile.set(file, (flows = collector.flows));
  }
  return flows;
}

class FlowCollector extends Walker {
  readonly flows: Flows = new Map();
  private returning: Subprogram | undefined;

  override declaration(declaration: Declaration): void {
    const outer = this.returning;
    if (declaration.kind === "subprogramBody") this.returning = declaration.subprogram;
    super.declaration(declaration);
    this.returning = outer;
  }

  override statement(statement: Statement): void {
    if (statement.kind === "assignment") this.store(holderOf(statement.target), statement.value);
    if (statement.kind === "return") this.store(this.returning, statement.value);
    super.statement(statement);
  }

  override expression(expression: Expression): void {
    if (expression.kind === "record")
      for (const { component, value } of expression.components) this.store(component, value);
    super.expression(expression);
  }

  override iteration(iteration: Iteration): void {
    if (iteration.kind === "array") this.store(iteration.parameter, iteration.array);
    if (iteration.kind === "iterator") this.store(iteration.parameter, iteration.element);
    super.iteration(iteration);
  }

  override indication(subtype: Subtype): void {
    if (subtype.constraint?.kind === "discriminant") {
      const discriminants = discriminantsOf(subtype.type);
      subtype.constraint.values.forEach((value, index) => this.store(discriminants[index], value));
    }
    super.indication(subtype);
  }

  override call(call: Call): void {
    const parameters = call.callee.kind === "subprogram" ? call.callee.subprogram.parameters : [];
    call.arguments.forEach(({ value }, index) => {
      if (!holdsSubprograms(value.type)) return;
      // An anonymous access parameter is a callback of the operation, and is not kept.
      const isElement = parameters[index] && !isAnonymousAccess(parameters[index].subtype.type);
      this.store((isElement && containersOf(call)) || parameters[index], value);
    });
    super.call(call);
  }

  private store(holder: Holder | undefined, value: Expression | undefined): void {
    if (!holder || !value || !holdsSubprograms(value.type)) return;
    const stored = this.flows.get(holder);
    if (stored) stored.push(value);
    else this.flows.set(holder, [value]);
  }
}
