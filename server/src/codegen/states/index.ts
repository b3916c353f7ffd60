// Rewrites JavaScript so that all its state is data, which the search of states can hash, change and put back.
// It is applied to generated code, and by the build to the runtime. runtime/src/values/saved-frames.ts has the result.
//
// - A variable that is captured and may change moves into a record of its function, its scope.
// - A closure is described by the scopes and the unchanging variables that it captures.
// - A generator becomes a function that resumes at a numbered place.
import { type AnyNode, type Expression, parse, type Statement } from "acorn";
import { type Binding, type Procedure, resolveProcedures } from "./bindings";
import { Expressions } from "./expressions";
import { Listing } from "./listing";
import { Statements } from "./statements";
import {
  assignmentOf,
  become,
  blockOf,
  callOf,
  childrenOf,
  isFunction,
  leavingWith,
  print,
  sequenceOf,
  statementOf,
  Unsupported,
  verbatim,
} from "./trees";

/** The exports of saved-frames.ts. Rewritten code needs each under its name with a `$` before it. */
export const SUPPORT = ["SavedFrame", "SUSPENDED", "resumeInner", "listOf", "closures", "describe", "bind"];

function isInScope({ captured, kind, settled, assigned, owner }: Binding): boolean {
  if (!captured || kind === "function") return false;
  // The constants of a generator are gone after a yield.
  return !settled || assigned || (owner.node.generator && kind !== "parameter");
}

function needsRestructuring({ node: { generator, body }, bindings }: Procedure): boolean {
  // An empty generator has nothing to save, and is how the kernel finds the prototype of real ones.
  return (generator && childrenOf(body).length > 0) || bindings.some(isInScope);
}

/** Where the variables of a function go: into its scope, or to its top. */
interface Homes {
  readonly fields: readonly string[];
  readonly variables: Set<string>;
}

class Rewriting {
  private readonly numbers: Map<Procedure, number>;

  constructor(
    private readonly tree: AnyNode,
    private readonly procedures: readonly Procedure[],
    private readonly firstNumber: number,
  ) {
    this.numbers = new Map(procedures.map((each, at) => [each, at]));
  }

  rewrite(): void {
    this.prepare(this.tree);
    for (const procedure of this.procedures) {
      for (const { declares, escapes } of procedure.bindings) {
        if (declares) for (const mention of escapes) this.describe(mention, declares);
      }
    }
    // An inner generator becomes text, so the names of all the functions around it have to be final by then.
    const homes = new Map(this.procedures.filter(needsRestructuring).map((each) => [each, this.rename(each)]));
    for (const procedure of this.procedures) {
      const { node, parent, immediate, usesThis } = procedure;
      if (homes.has(procedure)) this.restructure(procedure, homes.get(procedure)!);
      const isClosure = parent !== undefined || (usesThis && node.type === "ArrowFunctionExpression");
      if (isClosure && !immediate && node.type !== "FunctionDeclaration") this.describe(node, procedure);
    }
  }

  private prepare(node: AnyNode, nested = false): void {
    if (node.type === "Property" && nested) {
      if (node.kind !== "init") throw new Unsupported("an accessor inside a function");
      node.method = false;
    }
    if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      const [{ object, property }, [receiver, ...rest]] = [node.callee, node.arguments as Expression[]];
      const binds = property.type === "Identifier" && property.name === "bind";
      if (binds && receiver?.type === "Literal") become(node, callOf("$bind", object as Expression, ...rest));
    }
    for (const child of childrenOf(node)) this.prepare(child, nested || isFunction(node));
  }

  private scopeOf(procedure: Procedure): string {
    return `$scope${this.numbers.get(procedure)}`;
  }

  /** The properties that say which function it is, and all that it can reach but through its parameters. */
  private environmentOf(procedure: Procedure): string[] {
    const parts = new Set([`$in: ${this.firstNumber + this.numbers.get(procedure)!}`]);
    const free = new Set(procedure.free);
    for (const binding of free) {
      if (binding.declares) binding.declares.free.forEach((each) => free.add(each));
      else parts.add(isInScope(binding) ? this.scopeOf(binding.owner) : binding.name);
    }
    if (procedure.usesThis && procedure.node.type === "ArrowFunctionExpression") parts.add("$this: this");
    return [...parts];
  }

  private describe(node: AnyNode, procedure: Procedure): void {
    const environment = verbatim(`$closures.described && { ${this.environmentOf(procedure).join(", ")} }`);
    become(node, callOf("$describe", { ...node } as Expression, environment));
  }

  private rename(procedure: Procedure): Homes {
    const { node, bindings } = procedure;
    const scope = this.scopeOf(procedure);
    const [fields, variables] = [[] as string[], new Set<string>()];
    bindings.forEach((binding, at) => {
      const { name, kind, captured, inLoop, mentions } = binding;
      if (kind === "function") return;
      if (captured && (inLoop || kind === "caught"))
        throw new Unsupported(`a closure over ${name}, which is made anew`);
      // Blocks may use one name for different variables.
      const own = kind === "parameter" || kind === "var" || captured ? name : `${name}$${at}`;
      const field = bindings.some((other) => other !== binding && other.name === name) ? `${name}$${at}` : name;
      const inBody = mentions.filter(({ start }) => start >= node.body.start);
      for (const mention of inBody) mention.name = isInScope(binding) ? `${scope}.${field}` : own;
      if (isInScope(binding)) fields.push(`${field}: ${kind === "parameter" ? name : "undefined"}`);
      else if (kind !== "parameter" || (node.generator && !captured)) variables.add(own);
    });
    return { fields, variables };
  }

  private restructure(procedure: Procedure, { fields, variables }: Homes): void {
    const { node } = procedure;
    const { body } = node;
    const block = body.type === "BlockStatement" ? body : blockOf([leavingWith("ReturnStatement", body)]);
    const opening: Statement[] = [];
    if (fields.length > 0)
      opening.push(statementOf(verbatim(`const ${this.scopeOf(procedure)} = { ${fields.join(", ")} }`)));
    hoist(block, opening);
    if (node.generator) {
      node.body = blockOf([...opening, statementOf(verbatim(`return ${this.frameOf(procedure, block, variables)}`))]);
    } else {
      if (variables.size > 0) opening.push(statementOf(verbatim(`var ${[...variables].join(", ")}`)));
      node.body = blockOf([...opening, block]);
    }
    node.generator = node.expression = false;
  }

  private frameOf(procedure: Procedure, body: Statement, variables: Set<string>): string {
    const { bindings, usesThis } = procedure;
    const parameters = bindings.filter(({ kind }) => kind === "parameter");
    const environment = [
      ...this.environmentOf(procedure),
      ...(bindings.some(isInScope) ? [this.scopeOf(procedure)] : []),
      ...parameters.filter((each) => each.captured && !isInScope(each)).map(({ name }) => name),
      ...(usesThis ? ["$this: this"] : []),
    ];
    const unchanging = new Set(parameters.filter(({ assigned }) => !assigned).map(({ name }) => name));
    const varies = (name: string): boolean => name.includes(".") || (variables.has(name) && !unchanging.has(name));
    const listing = new Listing(variables, [...new Set(environment)].join(", "));
    new Statements(listing, new Expressions(listing, varies)).add(body);
    return listing.frame(new Set(parameters.map(({ name }) => name)));
  }
}

/** Turns the declarations of a function's variables into assignments, and moves its functions to `opening`. */
function hoist(node: AnyNode, opening: Statement[], parent?: AnyNode): void {
  if (node.type === "FunctionDeclaration") {
    opening.push({ ...node } as Statement);
    return become(node, blockOf([]));
  }
  if (isFunction(node)) return;
  for (const child of childrenOf(node)) hoist(child, opening, node);
  if (node.type !== "VariableDeclaration") return;
  if ((parent?.type === "ForOfStatement" || parent?.type === "ForInStatement") && parent.left === node) {
    return become(node, node.declarations[0].id);
  }
  const given = node.declarations.filter(({ init }) => init || node.kind !== "var");
  const assignments = given.map(({ id, init }) => assignmentOf(id, init ?? verbatim("undefined")));
  const effect = assignments.length > 0 ? sequenceOf(assignments) : verbatim("undefined");
  become(node, parent?.type === "ForStatement" && parent.init === node ? effect : statementOf(effect));
}

/** @param firstNumber functions are numbered from here on, and no two that run together may have the same number */
export function withFramesAsData(code: string, sourceType: "script" | "module", firstNumber = 0): string {
  const tree = parse(code, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true });
  new Rewriting(tree, resolveProcedures(tree), firstNumber).rewrite();
  return print(tree);
}
