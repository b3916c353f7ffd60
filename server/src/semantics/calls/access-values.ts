/** Which subprograms an access-to-subprogram value may designate, as far as the text of some files tells. */
import type {
  AnalyzedFile,
  Call,
  Component,
  Declaration,
  Discriminant,
  Expression,
  Iteration,
  ObjectEntity,
  Statement,
  Subprogram,
  SubprogramCallee,
  Subtype,
  Type,
} from "../model";
import { discriminantsOf, hasPart, shapeOf } from "../queries";
import { isAccessAttribute } from "./targets";
import { expressionsIn, Walker } from "./walk";

/** What keeps a value. All the elements of an array, and that component of all records, are one holder. */
export type Holder = ObjectEntity | Component | Discriminant | Subprogram;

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
      return value.callee.kind === "subprogram" ? value.callee.subprogram : undefined;
    default:
      return undefined;
  }
}

/** `filesFor` gives the files in which to look for what is stored in a holder. The order of statements is ignored. */
export function designatedBy(pointer: Expression, filesFor: (holder: Holder) => AnalyzedFile[]): SubprogramCallee[] {
  const found: SubprogramCallee[] = [];
  const values = new Set([pointer]);
  for (const value of values) {
    if (value.kind === "attribute" && isAccessAttribute(value.name) && value.prefix.kind === "callee") {
      if (value.prefix.callee.kind === "subprogram") found.push(value.prefix.callee);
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

function flowsOf(file: AnalyzedFile): Flows {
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
    call.arguments.forEach(({ value }, index) => this.store(parameters[index], value));
    super.call(call);
  }

  private store(holder: Holder | undefined, value: Expression | undefined): void {
    if (!holder || !value || !holdsSubprograms(value.type)) return;
    const stored = this.flows.get(holder);
    if (stored) stored.push(value);
    else this.flows.set(holder, [value]);
  }
}
