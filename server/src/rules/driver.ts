/** Walks a file once and calls the rules' hooks. */
import { type CallGraph, Walker } from "../semantics/calls";
import type {
  AnalyzedFile,
  Call,
  Callee,
  Declaration,
  Expression,
  Instance,
  ObjectEntity,
  Package,
  PragmaUse,
  Statement,
  Subprogram,
  Type,
} from "../semantics/model";
import { fullName } from "../semantics/queries";
import type { WorkspaceApi } from "../semantics/workspace-api";
import type { Diagnostic } from "../syntax/diagnostic";
import { contains, type Span } from "../syntax/source";
import { RULE_CODES, type RuleCode } from "./catalog";
import type { Body, Construct, Details, Place, Rule } from "./rule";
import { headOf } from "./wording";

export interface RuleSet {
  readonly rules: readonly Rule[];
  /** Those that hold again in the declaration of an instance (RM 12.3(11)). */
  readonly instanceRules: readonly Rule[];
}

type Hooks = { [Name in keyof Rule]-?: NonNullable<Rule[Name]>[] };

export function applyRules(
  workspace: WorkspaceApi,
  file: AnalyzedFile,
  calls: CallGraph,
  ruleSet: RuleSet,
): Diagnostic[] {
  const driver = new Driver(workspace, file, calls, ruleSet);
  for (const unit of file.units) {
    for (const hook of driver.hooks.unit) hook(unit, driver);
    driver.declaration(unit.declaration);
  }
  return driver.diagnostics;
}

function hooksOf(rules: readonly Rule[]): Hooks {
  const all = <Name extends keyof Rule>(name: Name): NonNullable<Rule[Name]>[] =>
    rules.map((rule) => rule[name]).filter((hook) => hook !== undefined);
  return {
    unit: all("unit"),
    declaration: all("declaration"),
    body: all("body"),
    object: all("object"),
    type: all("type"),
    concurrentType: all("concurrentType"),
    subprogram: all("subprogram"),
    pragma: all("pragma"),
    statement: all("statement"),
    expression: all("expression"),
    call: all("call"),
    callee: all("callee"),
  };
}

class Driver extends Walker implements Place {
  readonly diagnostics: Diagnostic[] = [];
  readonly hooks: Hooks;
  /** The innermost declaration, statement or expression. A callee has no span of its own. */
  private at: Span;

  constructor(
    readonly workspace: WorkspaceApi,
    readonly file: AnalyzedFile,
    readonly calls: CallGraph,
    private readonly ruleSet: RuleSet,
    readonly enclosing: Construct[] = [],
  ) {
    super();
    this.hooks = hooksOf(ruleSet.rules);
    this.at = { source: file.syntax.source, start: 0, end: 0 };
  }

  report(code: RuleCode, at: Span, message: string, details: Details = {}): void {
    const { severity, rm } = RULE_CODES[code];
    this.diagnostics.push({ code, severity, at, message, ...details, rm: details.rm ?? rm });
  }

  override declaration(declaration: Declaration): void {
    this.at = declaration.at;
    for (const hook of this.hooks.declaration) hook(declaration, this);
    switch (declaration.kind) {
      case "subprogramBody":
      case "packageBody":
      case "concurrentBody":
        return this.body(declaration);
      case "generic":
        // The formal part belongs to the unit too.
        return this.within(declaration.generic.template, () => super.declaration(declaration));
      case "genericBody":
        return this.within({ kind: "genericBody" }, () => super.declaration(declaration));
      case "stub":
        // The subunit is a unit of its own file.
        return;
      default:
        return super.declaration(declaration);
    }
  }

  /** A fault that the generic does not have by itself is reported at the instantiation. */
  override expansion(instance: Instance): void {
    const { generic, unit } = instance;
    if (this.ruleSet.instanceRules.length === 0 || unit.kind !== "package" || generic.template.kind !== "package")
      return;
    const faults = this.faultsOfInstance(unit);
    if (faults.length === 0) return;
    const inherent = this.faultsOfInstance(generic.template);
    const fault = faults.find(({ at, code }) => !inherent.some((each) => each.code === code && contains(each.at, at)));
    if (!fault) return;
    this.diagnostics.push({
      ...fault,
      at: headOf(instance.at),
      message: `in this instance of ${fullName(generic)}, ${fault.message}`,
      related: [{ at: fault.at, message: "in the generic" }, ...(fault.related ?? [])],
      fixes: undefined,
    });
  }

  override object(object: ObjectEntity): void {
    for (const hook of this.hooks.object) hook(object, this);
    super.object(object);
  }

  override type(type: Type): void {
    const { shape } = type;
    for (const hook of this.hooks.type) hook(type, this.at, this);
    if (shape.kind === "task" || shape.kind === "protected") {
      for (const hook of this.hooks.concurrentType) hook(type, shape, this);
    }
    this.within(type, () => super.type(type));
  }

  override subprogram(subprogram: Subprogram): void {
    for (const hook of this.hooks.subprogram) hook(subprogram, this);
    this.within(subprogram, () => super.subprogram(subprogram));
  }

  override package(entity: Package): void {
    this.within(entity, () => super.package(entity));
  }

  override pragma(pragma: PragmaUse): void {
    for (const hook of this.hooks.pragma) hook(pragma, this);
    super.pragma(pragma);
  }

  override statement(statement: Statement): void {
    this.at = statement.at;
    for (const hook of this.hooks.statement) hook(statement, this);
    const encloses =
      statement.kind === "accept" || statement.kind === "asynchronousSelect" || statement.kind === "block";
    if (encloses) this.enclosing.push(statement);
    super.statement(statement);
    if (encloses) this.enclosing.pop();
  }

  override expression(expression: Expression): void {
    this.at = expression.at;
    for (const hook of this.hooks.expression) hook(expression, this);
    // These two name an entry without calling it.
    if (expression.kind === "attribute" && (expression.name === "count" || expression.name === "caller")) return;
    super.expression(expression);
  }

  override call(call: Call): void {
    for (const hook of this.hooks.call) hook(call, this);
    super.call(call);
  }

  override callee(callee: Callee): void {
    if (callee.kind === "subprogram") for (const hook of this.hooks.callee) hook(callee, this.at, this);
    super.callee(callee);
  }

  private body(body: Body): void {
    if (body.kind === "subprogramBody" && contains(body.at, body.subprogram.at)) this.subprogram(body.subprogram);
    for (const hook of this.hooks.body) hook(body, this);
    this.within(body, () => {
      const barrier = body.kind === "subprogramBody" && body.barrier;
      if (barrier) this.within({ kind: "barrier" }, () => this.expression(barrier));
      this.block(body);
    });
  }

  private within(construct: Construct, visit: () => void): void {
    this.enclosing.push(construct);
    visit();
    this.enclosing.pop();
  }

  private faultsOfInstance(unit: Package): Diagnostic[] {
    const { instanceRules } = this.ruleSet;
    const ruleSet = { rules: instanceRules, instanceRules };
    const driver = new Driver(this.workspace, this.file, this.calls, ruleSet, [...this.enclosing]);
    driver.package(unit);
    return driver.diagnostics;
  }
}
