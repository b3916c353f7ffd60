// Resolves the variables of JavaScript functions, and finds what each function captures.
// What a module declares at its top level never changes, so it is left unresolved.
import type { AnyNode, Function as FunctionNode, Identifier, Pattern } from "acorn";
import { childrenOf, isFunction, isLoop, Unsupported } from "./trees";

export interface Binding {
  readonly name: string;
  readonly kind: "parameter" | "var" | "let" | "const" | "function" | "caught";
  readonly owner: Procedure;
  /** Where its declaration ends. */
  readonly end: number;
  readonly inLoop: boolean;
  readonly mentions: Identifier[];
  assigned: boolean;
  /** A lasting function mentions it. */
  captured: boolean;
  /** It has a value for good before any lasting function captures it. */
  settled: boolean;
  /** The function that it declares, and the mentions that do not just call it. */
  declares?: Procedure;
  readonly escapes: Identifier[];
}

export interface Procedure {
  readonly node: AnyNode & FunctionNode;
  readonly parent: Procedure | undefined;
  /** It may run after the expression that makes it has been evaluated. */
  readonly lasting: boolean;
  /** It is called where it stands. */
  readonly immediate: boolean;
  readonly bindings: Binding[];
  /** The variables of other functions that it mentions, or that a function in it does. */
  readonly free: Set<Binding>;
  usesThis: boolean;
}

interface Block {
  readonly names: Map<string, Binding>;
  readonly outer: Block | undefined;
  readonly procedure: Procedure;
  readonly inLoop: boolean;
}

/** The methods that call their callback before they return. */
const AT_ONCE = /^(some|every|map|flatMap|filter|find(Last)?(Index)?|forEach|reduce|sort|toSorted|replace(All)?|from)$/;

function isImmediate(node: AnyNode, parent: AnyNode | undefined): boolean {
  if (parent?.type !== "CallExpression") return false;
  const { callee } = parent;
  const method =
    callee.type === "MemberExpression" && callee.property.type === "Identifier" ? callee.property.name : "";
  return callee === node || AT_ONCE.test(method);
}

export function variablesIn(pattern: Pattern | null): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "AssignmentPattern":
      return variablesIn(pattern.left);
    case "RestElement":
      return variablesIn(pattern.argument);
    case "ArrayPattern":
      return pattern.elements.flatMap(variablesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => variablesIn(each.type === "Property" ? each.value : each));
    default:
      return [];
  }
}

class Resolver {
  /** Inner functions first. */
  readonly procedures: Procedure[] = [];
  private readonly mentions: { node: Identifier; block: Block; called: boolean }[] = [];
  private readonly targets = new Set<Identifier>();

  visit(node: AnyNode, parent: AnyNode | undefined, block: Block | undefined): void {
    if (node.type === "Property") node.shorthand = false;
    if (isFunction(node)) return this.visitFunction(node, parent, block);
    const inner = block && this.note(node, parent, block);
    for (const child of childrenOf(node)) this.visit(child, node, inner);
  }

  /** Gives the block of the node's children. */
  private note(node: AnyNode, parent: AnyNode | undefined, block: Block): Block {
    const opens = isLoop(node) || /^(BlockStatement|SwitchStatement|CatchClause)$/.test(node.type);
    const inner = opens ? { ...block, names: new Map(), outer: block, inLoop: block.inLoop || isLoop(node) } : block;
    const assign = (target: AnyNode): void => variablesIn(target as Pattern).forEach((each) => this.targets.add(each));
    switch (node.type) {
      case "Identifier":
        this.mentions.push({ node, block, called: parent?.type === "CallExpression" && parent.callee === node });
        break;
      case "ThisExpression":
        for (let each: Procedure | undefined = block.procedure; each; each = each.parent) {
          each.usesThis = true;
          if (each.node.type !== "ArrowFunctionExpression") break;
        }
        break;
      case "VariableDeclaration":
        for (const { id, end } of node.declarations) {
          for (const { name } of variablesIn(id)) this.declare(block, name, node.kind as Binding["kind"], end);
        }
        break;
      case "CatchClause":
        for (const { name } of variablesIn(node.param ?? null)) this.declare(inner, name, "caught", node.start);
        break;
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        assign(node.left);
        break;
      case "UpdateExpression":
        assign(node.argument);
        break;
      case "ClassDeclaration":
        throw new Unsupported("a class inside a function");
    }
    return inner;
  }

  private visitFunction(node: Procedure["node"], parent: AnyNode | undefined, outer: Block | undefined): void {
    const immediate = isImmediate(node, parent);
    const procedure: Procedure = {
      node,
      parent: outer?.procedure,
      lasting: node.generator || !immediate,
      immediate,
      bindings: [],
      free: new Set(),
      usesThis: false,
    };
    if (outer && node.type === "FunctionDeclaration" && node.id) {
      this.declare(outer, node.id.name, "function", 0).declares = procedure;
    }
    const block: Block = { names: new Map(), outer, procedure, inLoop: false };
    for (const { name } of node.params.flatMap(variablesIn)) this.declare(block, name, "parameter", 0);
    for (const child of [...node.params, node.body]) this.visit(child, node, block);
    this.procedures.push(procedure);
  }

  private declare(at: Block, name: string, kind: Binding["kind"], end: number): Binding {
    let block = at;
    while (kind === "var" && block.outer?.procedure === block.procedure) block = block.outer;
    const known = block.names.get(name);
    if (known) return Object.assign(known, { assigned: true });
    const { procedure: owner, inLoop } = block;
    const state = { assigned: false, captured: false, settled: kind === "parameter" || kind === "const" };
    const binding: Binding = { name, kind, owner, end, inLoop, mentions: [], escapes: [], ...state };
    block.names.set(name, binding);
    owner.bindings.push(binding);
    return binding;
  }

  resolve(): void {
    for (const { node, block, called } of this.mentions) {
      let holder: Block | undefined = block;
      while (holder && !holder.names.has(node.name)) holder = holder.outer;
      const binding = holder?.names.get(node.name);
      if (!binding) continue;
      binding.mentions.push(node);
      if (!called) binding.escapes.push(node);
      if (this.targets.has(node)) binding.assigned = true;
      for (let each = block.procedure; each !== binding.owner; each = each.parent!) {
        each.free.add(binding);
        binding.captured ||= each.lasting;
        const early = each.node.type === "FunctionDeclaration" || each.node.start < binding.end;
        if (each.lasting && binding.kind === "const" && early) binding.settled = false;
      }
    }
  }
}

/** Every function of the tree, the inner ones first. */
export function resolveProcedures(tree: AnyNode): Procedure[] {
  const resolver = new Resolver();
  resolver.visit(tree, undefined, undefined);
  resolver.resolve();
  return resolver.procedures;
}
