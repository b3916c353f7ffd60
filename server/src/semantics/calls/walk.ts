/**
 * The one walker over the resolved model. Extend it, override the methods you care about, and call `super` to go on
 * into the children.
 *
 * It visits what is written, in the order of the text, and never follows a name to its entity. Two things that are not
 * written where they take effect have hooks that do nothing until overridden: `defaulted` and `expansion`.
 */
import type {
  ArrayAssociation,
  Aspects,
  AttributePrefix,
  Block,
  Call,
  Callee,
  Choice,
  ComponentList,
  ComponentValue,
  Declaration,
  Entity,
  Expression,
  HandledStatements,
  Instance,
  Iteration,
  ObjectEntity,
  Package,
  PragmaUse,
  Profile,
  Range,
  Statement,
  Subprogram,
  Subtype,
  Type,
} from "../model";

export class Walker {
  declarations(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) this.declaration(declaration);
  }

  declaration(declaration: Declaration): void {
    switch (declaration.kind) {
      case "object":
        return this.object(declaration.object);
      case "type":
        return this.type(declaration.type);
      case "subtype":
        this.constraint(declaration.subtype);
        return this.aspects(declaration.subtype.aspects);
      case "subprogram":
        return this.subprogram(declaration.subprogram);
      case "package":
        return this.package(declaration.package);
      case "generic":
        if (declaration.generic.renames) return;
        for (const formal of declaration.generic.formals) this.formal(formal);
        return this.unit(declaration.generic.template);
      case "genericBody":
        return this.declaration(declaration.body);
      case "subprogramBody":
        if (isOwnDeclaration(declaration.subprogram, declaration)) this.subprogram(declaration.subprogram);
        this.optional(declaration.barrier);
        return this.block(declaration);
      case "packageBody":
      case "concurrentBody":
        return this.block(declaration);
      case "instance":
        this.declarations(declaration.actuals);
        return this.expansion(declaration);
      case "stub":
        return declaration.body && this.declaration(declaration.body);
      case "pragma":
        return this.pragma(declaration);
      case "exception":
      case "inert":
        return;
    }
  }

  /** The text of the generic, as the instance has it. To walk it, override this to call `instanceContents`. */
  expansion(_instance: Instance): void {}

  instanceContents(instance: Instance): void {
    this.unit(instance.unit);
    const body = instance.body();
    if (body) this.declaration(body);
  }

  /** A declared object, a parameter or a return object. */
  object(object: ObjectEntity): void {
    this.indication(object.subtype);
    this.optional(object.renames ?? object.initial);
    this.aspects(object.aspects);
  }

  type(type: Type): void {
    const { shape } = type;
    for (const discriminant of type.discriminants) if (discriminant.of === type) this.optional(discriminant.initial);
    if (type.parent) this.indication(type.parent);
    if (type.firstSubtype.constraint !== type.parent?.constraint) this.constraint(type.firstSubtype);
    this.aspects(type.aspects);
    switch (shape.kind) {
      case "array":
        return this.indication(shape.component);
      case "record":
        return this.components(shape.list);
      case "access":
        return this.indication(shape.designated);
      case "accessSubprogram":
        return this.profile(shape.profile);
      case "task":
      case "protected":
        for (const operation of shape.operations) this.subprogram(operation);
        return this.components(shape);
      default:
        return;
    }
  }

  components({ components, variantPart }: ComponentList): void {
    for (const component of components) {
      this.indication(component.subtype);
      this.optional(component.initial);
    }
    for (const variant of variantPart?.variants ?? []) this.components(variant.list);
  }

  /** The declaration of a subprogram or entry, without its body. */
  subprogram(subprogram: Subprogram): void {
    if (subprogram.family) this.indication(subprogram.family);
    this.profile(subprogram);
    if (subprogram.implementation.kind === "renaming") this.callee(subprogram.implementation.target);
    this.aspects(subprogram.aspects);
  }

  package(entity: Package): void {
    if (entity.renames) return;
    this.declarations(entity.visible);
    this.declarations(entity.privatePart);
  }

  aspects(aspects: Aspects): void {
    if (aspects.size > 0) for (const aspect of aspects.values()) this.optional(aspect.value);
  }

  /** A pragma that sets an aspect shares its expression with that aspect, which is therefore visited twice. */
  pragma(pragma: PragmaUse): void {
    for (const argument of pragma.arguments) this.optional(argument.value);
  }

  block(block: Block): void {
    this.declarations(block.declarations);
    this.handled(block);
  }

  handled({ statements, handlers }: HandledStatements): void {
    this.statements(statements);
    for (const handler of handlers) this.statements(handler.statements);
  }

  statements(statements: readonly Statement[] | undefined): void {
    if (statements) for (const statement of statements) this.statement(statement);
  }

  statement(statement: Statement): void {
    switch (statement.kind) {
      case "assignment":
        this.expression(statement.target);
        return this.expression(statement.value);
      case "call":
        return this.call(statement);
      case "if":
        for (const branch of statement.branches) {
          this.expression(branch.condition);
          this.statements(branch.statements);
        }
        return this.statements(statement.otherwise);
      case "case":
        this.expression(statement.selector);
        for (const alternative of statement.alternatives) {
          this.choices(alternative.choices);
          this.statements(alternative.statements);
        }
        return;
      case "loop":
        this.optional(statement.condition);
        if (statement.iteration) this.iteration(statement.iteration);
        return this.statements(statement.statements);
      case "block":
        return this.block(statement);
      case "exit":
        return this.optional(statement.condition);
      case "return":
        return this.optional(statement.value);
      case "extendedReturn":
        this.object(statement.object);
        return this.handled(statement);
      case "raise":
        return this.optional(statement.message);
      case "accept":
        this.optional(statement.index);
        return this.handled(statement);
      case "requeue":
        return this.callee(statement.callee);
      case "delay":
        return this.expression(statement.time);
      case "abort":
        return this.expressions(statement.tasks);
      case "selectiveAccept":
        for (const alternative of statement.alternatives) {
          this.optional(alternative.guard);
          if (alternative.head.kind !== "terminate") this.statement(alternative.head);
          this.statements(alternative.statements);
        }
        return this.statements(statement.otherwise);
      case "timedCall":
        this.statement(statement.call);
        this.statements(statement.statements);
        if (statement.delay) this.statement(statement.delay);
        return this.statements(statement.otherwise);
      case "asynchronousSelect":
        this.statement(statement.trigger);
        this.statements(statement.statements);
        return this.statements(statement.abortable);
      case "pragma":
        return this.pragma(statement);
      case "unknown":
        this.expressions(statement.parts);
        return this.statements(statement.statements);
      case "null":
      case "label":
      case "goto":
        return;
    }
  }

  expressions(expressions: readonly Expression[]): void {
    for (const expression of expressions) this.expression(expression);
  }

  expression(expression: Expression): void {
    switch (expression.kind) {
      case "literal":
      case "string":
      case "null":
      case "object":
      case "targetName":
        return;
      case "component":
      case "dereference":
        return this.expression(expression.prefix);
      case "index":
        this.expression(expression.prefix);
        return this.expressions(expression.indexes);
      case "slice":
        this.expression(expression.prefix);
        return this.range(expression.range);
      case "call":
        return this.call(expression);
      case "operator":
        return this.expressions(expression.operands);
      case "shortCircuit":
        this.expression(expression.left);
        return this.expression(expression.right);
      case "membership":
        this.expression(expression.tested);
        return this.choices(expression.choices);
      case "conversion":
      case "qualified":
        return this.expression(expression.operand);
      case "attribute":
        this.prefix(expression.prefix);
        return this.expressions(expression.arguments);
      case "allocator":
        return expression.initial ? this.expression(expression.initial) : this.indication(expression.subtype);
      case "record":
        if (expression.ancestor && expression.ancestor.kind !== "subtype") this.expression(expression.ancestor);
        return this.componentValues(expression.components);
      case "array":
        this.expressions(expression.positional);
        return this.associations(expression.named);
      case "delta":
        this.expression(expression.base);
        this.componentValues(expression.components);
        return this.associations(expression.elements);
      case "container":
        this.expression(expression.empty);
        for (const step of expression.steps) {
          if (step.iteration) this.iteration(step.iteration);
          this.call(step.add);
        }
        return;
      case "if":
        for (const branch of expression.branches) {
          this.expression(branch.condition);
          this.expression(branch.result);
        }
        return this.optional(expression.otherwise);
      case "case":
        this.expression(expression.selector);
        for (const alternative of expression.alternatives) {
          this.choices(alternative.choices);
          this.expression(alternative.result);
        }
        return;
      case "quantified":
        this.iteration(expression.iteration);
        return this.expression(expression.predicate);
      case "declare":
        this.declarations(expression.declarations);
        return this.expression(expression.result);
      case "reduce":
        this.iteration(expression.iteration);
        this.expression(expression.initial);
        return "type" in expression.step ? this.expression(expression.step) : this.call(expression.step);
      case "raise":
        return this.optional(expression.message);
      case "unknown":
        return this.expressions(expression.parts);
    }
  }

  /** Every call of a procedure, function or entry. */
  call(call: Call): void {
    this.callee(call.callee);
    for (const { value, defaulted } of call.arguments) {
      if (defaulted) this.defaulted(value);
      else this.expression(value);
    }
  }

  /** A default expression, at a call that leaves its parameter out. */
  defaulted(_value: Expression): void {}

  /** What a call, a requeue, a renaming or an attribute names. */
  callee(callee: Callee): void {
    if (callee.kind === "access") this.expression(callee.pointer);
    if (callee.kind !== "subprogram") return;
    this.optional(callee.target);
    this.optional(callee.index);
  }

  iteration(iteration: Iteration): void {
    switch (iteration.kind) {
      case "range":
        this.range(iteration.range);
        break;
      case "array":
        this.expression(iteration.array);
        break;
      case "iterator":
        for (const object of [...iteration.setUp, iteration.cursor]) this.optional(object.renames ?? object.initial);
        this.expression(iteration.hasElement);
        this.optional(iteration.element);
        this.expression(iteration.next);
        break;
      case "unknown":
        this.expressions(iteration.parts);
    }
    this.optional(iteration.filter);
  }

  range(range: Range): void {
    if (range.kind === "subtype") return this.indication(range.subtype);
    if (range.kind === "arrayRange") return this.prefix(range.prefix);
    this.expression(range.low);
    this.expression(range.high);
  }

  /** A subtype indication: a bare subtype mark holds nothing to visit. */
  indication(subtype: Subtype): void {
    if (subtype.anonymous) this.constraint(subtype);
  }

  private constraint({ constraint }: Subtype): void {
    if (!constraint) return;
    if (constraint.kind === "discriminant") return this.expressions(constraint.values);
    if (constraint.kind === "index") return constraint.ranges.forEach((range) => this.range(range));
    if (constraint.kind !== "range") this.expression(constraint.accuracy);
    if (constraint.range) this.range(constraint.range);
  }

  private unit(unit: Package | Subprogram): void {
    if (unit.kind === "package") this.package(unit);
    else this.subprogram(unit);
  }

  private formal(formal: Entity): void {
    if (formal.kind === "object") this.optional(formal.initial);
    else if (formal.kind === "subprogram") this.profile(formal);
  }

  private profile({ parameters }: Profile): void {
    for (const parameter of parameters) this.optional(parameter.initial);
  }

  private prefix(prefix: AttributePrefix): void {
    if (prefix.kind === "value") this.expression(prefix.expression);
    else if (prefix.kind === "callee") this.callee(prefix.callee);
  }

  private choices(choices: readonly Choice[]): void {
    for (const choice of choices) {
      if (choice.kind === "value") this.expression(choice.value);
      else if (choice.kind === "range") this.range(choice.range);
    }
  }

  private componentValues(components: readonly ComponentValue[]): void {
    for (const { value } of components) this.optional(value);
  }

  private associations(associations: readonly ArrayAssociation[]): void {
    for (const association of associations) {
      if (association.iteration) this.iteration(association.iteration);
      this.choices(association.choices);
      this.optional(association.value);
    }
  }

  private optional(expression: Expression | undefined): void {
    if (expression) this.expression(expression);
  }
}

/** The expression and all that is written inside it, outermost first. */
export function expressionsIn(whole: Expression): Expression[] {
  const collector = new ExpressionCollector();
  collector.expression(whole);
  return collector.found;
}

class ExpressionCollector extends Walker {
  readonly found: Expression[] = [];

  override expression(expression: Expression): void {
    this.found.push(expression);
    super.expression(expression);
  }
}

/** Whether a body is the first declaration of its subprogram: it then holds the defining name. */
function isOwnDeclaration({ at }: Subprogram, body: Declaration): boolean {
  return at.source === body.at.source && body.at.start <= at.start && at.end <= body.at.end;
}
